import core from 'core';

const _ = core.gettext;
const SIZES = ['Small size', 'Large size'];

export function show(element, index) {
  element.title = _('Already marked');
  element.textContent = 'Not yet marked';
  [1].forEach((_) => alert('Shadowed here'));
  alert(SIZES[index]);
}
