import { useState } from 'react';
import { _, N_, ngettext } from './i18n.js';
import { formatJsx } from './i18n-jsx.js';

const TABS = [{ slug: 'Billing', caption: N_('billing') }];
const Tab = ({ slug, caption }: { slug: string; caption: string }) => <a href={'#' + slug}>{_(caption)}</a>;

export function App({ count }: { count: number }) {
  const [status, setStatus] = useState('');
  return (
    <nav onClick={() => setStatus(_('saved'))}>
      {TABS.map((tab) => <Tab key={tab.slug} {...tab} />)}
      <p>{formatJsx(ngettext('You have {count} message.', 'You have {count} messages.', count), { count })}</p>
      <output>{status}</output>
    </nav>
  );
}
