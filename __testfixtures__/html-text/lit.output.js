import { css, html } from 'lit';
import { _, formatParts } from './i18n.js';

export const styles = () => css`p::before { content: "Not for people"; }`;
export const view = (user) => html`<p title="${_('Your account')}">${formatParts(_('Signed in as {badge}'), { badge: user.badge })}</p><button @click=${user.leave}>${_('Sign out')}</button>`;
