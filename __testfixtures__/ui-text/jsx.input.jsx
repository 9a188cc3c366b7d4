'use client'

import { Button } from '@mui/material'

export const Form = ({ busy }) => (
  <form id="Sidebar" className="Main Panel">
    <h2 title="Try C:\new">Q&amp;A isn&apos;t&nbsp;open</h2>
    <Button variant="Text Only" loadingText="Please wait"><svg /> Save draft</Button>
    <p>
      Two lines
      of text
    </p>
    <title> Padded title </title>
    <code>npm run build</code><span translate="no">Blue Heron</span>
    <select><option>Every day</option><option value="w">Every week</option></select>
    {busy ? 'Working' : 'Idle'}
  </form>
)
