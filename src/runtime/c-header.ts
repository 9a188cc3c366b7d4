// Derives a project's i18n.h from c/i18n.h, which compiles as it stands.
import type { Config } from '../config/config.ts';
import { stamp } from '../sources/stamp.ts';
import { shippedFile } from './shipped.ts';

/** `#if VARIANT_X`, and an `#else` and `#endif` that each name it in a comment. */
const VARIANT = /^#if (VARIANT_\w+)\n([^]*?)(?:^#else \/\* \1 \*\/\n([^]*?))?^#endif \/\* \1 \*\/\n/gm;

/** The i18n.h of a project that has neither GLib nor a gettext header of its own. It is valid from C89 to C++20. */
export function cHeader({ markers: { translate, defer }, domain, library }: Config): string {
  const variants: Record<string, boolean> = { VARIANT_LIBRARY: library };
  const configured = [
    translate === '_' ? [] : [`${translate}(text) _(text)`],
    defer === 'N_' ? [] : [`${defer}(text) text`],
  ].flat();
  return stamp(
    shippedFile('i18n.h')
      .replace(VARIANT, (_whole, name: string, yes: string, no = '') => (variants[name] ? yes : no))
      .replace('"PACKAGE_NAME"', () => JSON.stringify(domain))
      .replace('/* CONFIGURED_MARKERS */\n', () => configured.map(unlessDefined).join('')),
  );
}

function unlessDefined(definition: string): string {
  return `#ifndef ${definition.split('(', 1)[0]}\n# define ${definition}\n#endif\n`;
}
