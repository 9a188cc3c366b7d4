'use client'

import { Button } from '@mui/material'
import { _ } from './i18n.js'

export const Form = ({ busy }) => (
  <form id="Sidebar" className="Main Panel">
    <h2 title={_('Try C:\\new')}>{_("Q&A isn't\u00a0open")}</h2>
    <Button variant="Text Only" loadingText={_('Please wait')}><svg /> {_('Save draft')}</Button>
    <p>
      {_('Two lines of text')}
    </p>
    <title>{` ${_('Padded title')} `}</title>
    <code>npm run build</code><span translate="no">Blue Heron</span>
    <select><option>Every day</option><option value="w">{_('Every week')}</option></select>
    {busy ? _('Working') : _('Idle')}
  </form>
)
