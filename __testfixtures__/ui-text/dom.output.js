import { find } from './dom.js';
import { _, escapeHtml } from './i18n.js';

export function render(button, field) {
  button.textContent = _('Save draft');
  button.className = 'Primary Button';
  button.setAttribute('aria-label', _('Save the draft'));
  button.setAttribute('data-role', 'Save Button');
  field.placeholder = _('search');
  find('#status').innerHTML = escapeHtml(_('Nothing to save'));
  if (field.value === 'New note' && !confirm(_('Keep the default title?'))) return;
  console.log('Rendered the toolbar');
  toast.success(_('Draft saved'), { id: 'Saved Toast' });
}
