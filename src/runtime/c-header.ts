// Derives a project's i18n.h from c/i18n.h, which compiles as it stands.
import type { Config } from '../config/config.ts';
import { stamp } from '../sources/stamp.ts';
import { shippedFile } from './shipped.ts';

/** What a scan found out about the project. The header records it, since an upgrade does not scan. */
export interface HeaderOptions {
  /** The project builds a library, which must not look its texts up in the catalog of its host. */
  hasOwnDomain?: boolean;
  /** The names of markers that mean something else in the project. */
  keptNames?: readonly string[];
  /** The project runs clang-format, which would break the stamp in two. */
  shunsFormatter?: boolean;
}

/** `#if VARIANT_X`, and an `#else` and `#endif` that each name it in a comment. */
const VARIANT = /^#if (VARIANT_\w+)\n([^]*?)(?:^#else \/\* \1 \*\/\n([^]*?))?^#endif \/\* \1 \*\/\n/gm;
const UNFORMATTED = '/* clang-format off */ ';
const OWN_DOMAIN = '/* The project builds a library, so the markers name its domain. */\n';
const KEPT_NAMES = '/* The program has its own use for these names, and gets them back at the end. */\n';

/** The i18n.h of a project that has neither GLib nor a gettext header of its own. It is valid from C89 to C++20. */
export function cHeader(config: Config, options: HeaderOptions = {}): string {
  const { hasOwnDomain = false, keptNames = [], shunsFormatter } = options;
  const variants: Record<string, boolean> = { VARIANT_LIBRARY: config.library || hasOwnDomain };
  const { translate, defer } = config.markers;
  const configured = [
    translate === '_' ? [] : [`${translate}(text) i18n_text(I18N_DOMAIN, text)`],
    defer === 'N_' ? [] : [`${defer}(text) text`],
  ].flat();
  const notes = (hasOwnDomain ? OWN_DOMAIN : '') + (keptNames.length > 0 ? KEPT_NAMES : '');
  const body = shippedFile('i18n.h')
    .replace(VARIANT, (_whole, name: string, yes: string, no = '') => (variants[name] ? yes : no))
    .replace(/^#include "(.+)"\n/gm, (_line, part: string) => shippedFile(part))
    .replace('"PACKAGE_NAME"', () => JSON.stringify(config.domain))
    .replace('/* KEPT_NAMES_START */\n', () => notes + keptNames.map(setAside).join(''))
    .replace('/* KEPT_NAMES_END */\n', () => keptNames.map((name) => `#pragma pop_macro("${name}")\n`).join(''))
    .replace('/* CONFIGURED_MARKERS */\n', () => configured.map(unlessDefined).join(''));
  if (!shunsFormatter) return stamp(body);
  // The stamp sums up all the text but itself.
  const [stampLine] = stamp(`${UNFORMATTED}\n${body}`).split('\n', 1);
  return `${UNFORMATTED}${stampLine}\n${body}`;
}

export function optionsOfHeader(text: string): HeaderOptions {
  return {
    hasOwnDomain: text.includes(OWN_DOMAIN.trim()),
    shunsFormatter: text.includes(UNFORMATTED),
    keptNames: [...text.matchAll(/^#pragma push_macro\("(\w+)"\)/gm)].map(([, name]) => name),
  };
}

/** <libintl.h> declares its own function under a name that nothing uses. */
function setAside(name: string): string {
  const renamed = /^n?gettext$/.test(name) ? `#define ${name} i18n_system_${name}\n` : '';
  return `#pragma push_macro("${name}")\n#undef ${name}\n${renamed}`;
}

function unlessDefined(definition: string): string {
  return `#ifndef ${definition.split('(', 1)[0]}\n# define ${definition}\n#endif\n`;
}
