import React from 'react';

export const Page = ({ url, who, n, badge }) => (
  <main>
    <p>Read <a href={url} title="Opens a new tab">the <b>whole</b> guide</a> first.</p>
    <p>Shared by {who}{badge && <i>*</i>}</p>
    <p>
      Slide {n} of{' '}
      {n + 1}
    </p>
    <p>Run <code>npm test</code> again</p>
  </main>
);
