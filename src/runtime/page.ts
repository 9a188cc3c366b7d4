// The companion of the JS runtime that translates the static text of a page.
import { stamp } from '../sources/stamp.ts';
import type { Source } from '../workspace/source.ts';
import { preamble } from './js.ts';
import { shippedFile } from './shipped.ts';

const NAME = /(^|\/)i18n-page\.[cm]?js$/;
const RUNTIME_IMPORT = /^import \* as runtime from ['"](.+)['"]/m;
/** The page's inline code finds the runtime under this name. */
const MODULE_START = `
window.i18nRuntime = window.i18nRuntime || runtime;
translatePage(window, runtime);
`;

/** A module that imports `runtime`, or without one a plain script that uses the global `i18nRuntime`. */
export function pageRuntime(runtime: string | undefined): string {
  if (runtime === undefined) return stamp(preamble('umd.js', {}) + shippedFile('i18n-page.umd.js'));
  const head = `${preamble('mjs', {})}import * as runtime from '${runtime}';\n\n`;
  return stamp(head + shippedFile('i18n-page.mjs') + MODULE_START);
}

/** Today's text of that file. Undefined for any other. */
export function regeneratedPage({ file, text }: Source): string | undefined {
  return NAME.test(file) ? pageRuntime(RUNTIME_IMPORT.exec(text)?.[1]) : undefined;
}
