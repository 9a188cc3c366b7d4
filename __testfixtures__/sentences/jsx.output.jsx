import React from 'react';
import { _ } from './i18n.js';
import { formatJsx } from './i18n-jsx.js';

export const Page = ({ url, who, n, badge }) => (
  <main>
    <p>{formatJsx(_('Read <a>the <b>whole</b> guide</a> first.'), { a: <a href={url} title="Opens a new tab" />, b: <b /> })}</p>
    <p>{formatJsx(_('Shared by {who}'), { who })}{badge && <i>*</i>}</p>
    <p>
      {formatJsx(_('Slide {n} of {n2}'), { n, n2: n + 1 })}
    </p>
    <p>{formatJsx(_('Run <code/> again'), { code: <code>npm test</code> })}</p>
  </main>
);
