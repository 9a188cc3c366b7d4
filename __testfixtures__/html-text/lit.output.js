import { css, html } from 'lit';
import { _ } from './i18n.js';
const formatParts = function (message, values) { /* gettextify */ return message.split(/(\{\w+\})/).map(function (part, index) { return index % 2 && Object.keys(values).indexOf(part.slice(1, -1)) >= 0 ? values[part.slice(1, -1)] : part; }); };

export const styles = () => css`p::before { content: "Not for people"; }`;
export const view = (user) => html`<p title="${_('Your account')}">${formatParts(_('Signed in as {badge}'), { badge: user.badge })}</p><button @click=${user.leave}>${_('Sign out')}</button>`;
