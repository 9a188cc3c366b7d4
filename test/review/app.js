/** Three alerts, two confirmations, a table with uses in two files, a sentence, a doubtful text and a held one. */
export const APP = {
  'package.json': '{ "name": "shop", "type": "module" }\n',
  'src/cart.js': `export function check(cart) {
  if (cart.isEmpty) alert('Your cart is empty');
  if (cart.isOld) alert('Your cart has expired');
  return confirm('Place the order?');
}
`,
  'src/user.js': `export function leave(user, field) {
  alert('You are signed out');
  field.title = \`Goodbye, \${user.name}!\`;
  return confirm('Sign in again?');
}
`,
  'src/sizes.js': `export const SIZES = ['Extra small', 'Very large', 'Acme Jumbo'];
export function showSize(label, id) {
  label.textContent = SIZES[id];
}
`,
  'src/tip.js': `import { SIZES } from './sizes.js';
export function showTip(input, id) {
  input.placeholder = SIZES[id];
}
`,
};
