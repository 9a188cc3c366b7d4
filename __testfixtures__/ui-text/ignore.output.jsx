import { _ } from './i18n.js';

export function Page() {
  alert('Ignored on this line'); // gettextify-ignore
  // gettextify-ignore-next-line
  alert('Ignored on the next line');
  // gettextify-ignore
  if (window.debug) {
    alert('Ignored in a block');
  }
  /* gettextify-ignore-start */
  alert('Ignored in a range');
  /* gettextify-ignore-end */
  return (
    <div>
      {/* gettextify-ignore */}
      <p title="Ignored title">Ignored element</p>
      <p>{_('Marked text')}</p>
    </div>
  );
}
