// Plain HTML pages, as a host of the JS front end. docs/html.md says what it does.
import type { Host } from '../templates/host.ts';
import { link } from './link/pages.ts';
import { readFile } from './read/file.ts';
import { lookUp, markText } from './write/edits.ts';
import { setups, support } from './write/support.ts';
import { verify } from './write/verify.ts';

export const html: Host = { read: readFile, link, markText, lookUp, setups, support, verify };
