import { _, N_ } from './i18n.js';

const COLORS = [N_('Red'), N_('Blue'), ''];
const ACTIONS = [{ id: 'Save', label: N_('Save file'), keys: 'Ctrl+S' }];
const STATES = new Map([['open', N_('Still open')]]);
const PAIRS = [['Hour', N_('Every hour')]];
const EMPTY = N_('Nothing here');

export function show(element, id) {
  alert(_(COLORS[id]));
  alert(COLORS.map((text) => _(text)).join(', '));
  for (const { label } of ACTIONS) element.append(new Option(label));
  alert(_(ACTIONS.find((action) => action.id === id).label));
  alert(_(STATES.get(id)) ?? _(EMPTY));
  PAIRS.forEach(([key, label]) => element.append(new Option(_(label), key)));
}
