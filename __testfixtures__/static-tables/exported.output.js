import { _, N_ } from './i18n.js';

export const SHARED = ['Seen by other files'];
const LOCAL = [N_('Seen only here')];

export function show(index) {
  alert(SHARED[index]);
  alert(_(LOCAL[index]));
}
