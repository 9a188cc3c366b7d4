import { css, html } from 'lit';

export const styles = () => css`p::before { content: "Not for people"; }`;
export const view = (user) => html`<p title="Your account">Signed in as ${user.badge}</p><button @click=${user.leave}>Sign out</button>`;
