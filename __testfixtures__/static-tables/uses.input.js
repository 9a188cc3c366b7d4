const COLORS = ['Red', 'Blue', ''];
const ACTIONS = [{ id: 'Save', label: 'Save file', keys: 'Ctrl+S' }];
const STATES = new Map([['open', 'Still open']]);
const PAIRS = [['Hour', 'Every hour']];
const EMPTY = 'Nothing here';

export function show(element, id) {
  alert(COLORS[id]);
  alert(COLORS.join(', '));
  for (const { label } of ACTIONS) element.append(new Option(label));
  alert(ACTIONS.find((action) => action.id === id).label);
  alert(STATES.get(id) ?? EMPTY);
  PAIRS.forEach(([key, label]) => element.append(new Option(label, key)));
}
