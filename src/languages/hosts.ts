// JavaScript, with the kinds of file that hold some. A host loads its parser when it first meets such a file.
import type { Language } from '../changes/language.ts';
import { withHosts } from './templates/host.ts';

export const javascriptWithHosts = withHosts({}) as Language;
