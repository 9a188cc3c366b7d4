import { _, N_ } from './i18n.js';

export const SHARED = [N_('Seen by other files')];
const LOCAL = [N_('Seen only here')];

export function show(index) {
  alert(_(SHARED[index]));
  alert(_(LOCAL[index]));
}
