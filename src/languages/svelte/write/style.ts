// How an edit is spelled in a Svelte component.
import { hasOtherGettext } from '../../templates/syntax.ts';
import { unusedName, withContent, type Site, type Style } from '../../templates/write/spelling.ts';
import { COMPANION } from '../parse.ts';

/** The helpers that the runtime's companion makes stores of. */
const STORES = /^(_|C_|ngettext|npgettext)$/;

/** Preprocessors look for these tags in strings too. */
export function escapeInSvelte(literal: string): string {
  return literal.replace(/<(?=\/?(script|style)|!--)/gi, '\\u003c');
}

/** Only the instance and its template can subscribe to a store. A snippet that the module exports is not theirs. */
function canSubscribe({ source: { text }, script }: Site): boolean {
  if (script) return !/\bmodule\b/.test(text.slice(text.lastIndexOf('<script', script.start), script.start));
  const exported = [...text.matchAll(/\bexport\s*\{([^}]*)\}/g)].flatMap(([, names]) => names.split(/[\s,]+/));
  return ![...text.matchAll(/\{#snippet\s+([\w$]+)/g)].some(([, name]) => exported.includes(name));
}

export const SVELTE_STYLE: Style = {
  call(helper, site, inScript) {
    const name = inScript(helper);
    const { names } = site.facts.detail;
    const isStore = names[name]?.helper
      ? COMPANION.test(names[name].provider?.specifier ?? '')
      : !hasOtherGettext(site.facts);
    return STORES.test(helper) && isStore && canSubscribe(site) ? `$${name}` : name;
  },

  escape: escapeInSvelte,

  // All in one line, as Svelte 4 would show the white space between the blocks.
  sentence(pieces, elements, { facts, source: { text } }) {
    const piece = unusedName('piece', text.slice(elements[0].start, elements[elements.length - 1].end));
    const { quote } = facts.detail;
    const branches = elements.flatMap((element, index) => [
      `{${index === 0 ? '#if' : ':else if'} ${piece}.tag === ${quote}${element.name}${quote}}`,
      ...withContent(element, `{${piece}.text}`),
    ]);
    return ['{#each ', ...pieces, ` as ${piece} (${piece}.key)}`, ...branches, `{:else}{${piece}.text}{/if}{/each}`];
  },

  expand(shorthand) {
    const variable = shorthand.slice(1, -1).trim();
    return { variable, before: `${variable}={`, after: '}' };
  },

  space: "{' '}",
};
