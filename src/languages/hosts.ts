// JavaScript, with the kinds of file that hold some. A host loads its parser when it first meets such a file.
import type { Language } from '../changes/language.ts';
import { svelte } from './svelte/index.ts';
import { html } from './html/index.ts';
import { withHosts } from './templates/host.ts';
import { vue } from './vue/index.ts';

export const javascriptWithHosts = withHosts({ vue, svelte, html }) as Language;
