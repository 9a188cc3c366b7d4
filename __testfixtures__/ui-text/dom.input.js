import { find } from './dom.js';

export function render(button, field) {
  button.textContent = 'Save draft';
  button.className = 'Primary Button';
  button.setAttribute('aria-label', 'Save the draft');
  button.setAttribute('data-role', 'Save Button');
  field.placeholder = 'search';
  find('#status').innerHTML = 'Nothing to save';
  if (field.value === 'New note' && !confirm('Keep the default title?')) return;
  console.log('Rendered the toolbar');
  toast.success('Draft saved', { id: 'Saved Toast' });
}
