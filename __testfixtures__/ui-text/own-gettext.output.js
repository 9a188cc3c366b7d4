import core from 'core';

const __ = function () { /* gettextify */ return _.apply(null, arguments); };

const _ = core.gettext;
const SIZES = ['Small size', 'Large size'];

export function show(element, index) {
  element.title = _('Already marked');
  element.textContent = _('Not yet marked');
  [1].forEach((_) => alert(__('Shadowed here')));
  alert(SIZES[index]);
}
