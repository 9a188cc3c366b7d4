import { useState } from 'react';

const TABS = [{ slug: 'Billing', caption: 'billing' }];
const Tab = ({ slug, caption }: { slug: string; caption: string }) => <a href={'#' + slug}>{caption}</a>;

export function App({ count }: { count: number }) {
  const [status, setStatus] = useState('');
  return (
    <nav onClick={() => setStatus('saved')}>
      {TABS.map((tab) => <Tab key={tab.slug} {...tab} />)}
      <p>You have {count} message{count === 1 ? '' : 's'}.</p>
      <output>{status}</output>
    </nav>
  );
}
