// How an edit is spelled in a Vue component.
import { lineEndAt } from '../../../workspace/source.ts';
import { componentOf } from '../../templates/syntax.ts';
import { indentAt, indentUnitOf } from '../../templates/write/scripts.ts';
import { unusedName, withContent, type Site, type Style } from '../../templates/write/spelling.ts';
import { camelCase } from '../../js/read/frameworks/component-model.ts';
import type { VueDetail } from '../detail.ts';
import { pluginCall, withPluginLookups } from '../plugin.ts';

/** A need that says which name of the script the template calls under which: `expose gettext _`. */
export const EXPOSE = 'expose';

export function escapeInVue(literal: string, { script, quote }: Pick<Site, 'script' | 'quote'>): string {
  if (script) return literal.replace(/<(?=\/script)/gi, '<\\');
  // Entities are decoded before the code is parsed.
  const decodable = literal.replace(/&(?=#|[a-z]{2})/gi, '&amp;');
  if (quote) return decodable.replaceAll(quote, quote === '"' ? '&quot;' : '&#39;');
  return decodable.replace(/<(?=[\w/!?])/g, '&lt;').replace(/\}(?=\})/g, '\\u007d');
}

export const VUE_STYLE: Style = {
  call(helper, site, inScript, needs) {
    const { facts, script } = site;
    const ofPlugin = pluginCall(helper, site, needs);
    if (ofPlugin) return ofPlugin;
    const name = inScript(helper);
    const { exposure } = componentOf<VueDetail>(facts);
    if (script || exposure.through === 'setup') return name;
    const member = name.startsWith('_') ? 'gettext' : name;
    needs.push(`${EXPOSE} ${member} ${name}`);
    return member;
  },

  escape: escapeInVue,

  adapt: withPluginLookups,

  sentence(pieces, elements, { facts, source: { text }, offset }, call) {
    const [component, indent] = [call('I18nText'), indentAt(text, offset)];
    const line = lineEndAt(text, offset) + indent;
    const slots = elements.flatMap((element) => {
      const { name, content, start, end } = element;
      const variable = unusedName('text', text.slice(start, end));
      const parameter = `"{ ${variable === 'text' ? variable : `text: ${variable}`} }"`;
      const opening =
        componentOf(facts).version < 2.6
          ? `slot="${name}" slot-scope=${content ? parameter : '"{}"'}`
          : `#${name}${content ? `=${parameter}` : ''}`;
      return [
        `${line}${indentUnitOf(text)}<template ${opening}>`,
        ...withContent(element, `{{ ${variable} }}`),
        '</template>',
      ];
    });
    return [`<${component} :pieces="`, ...pieces, '">', ...slots, `${line}</${component}>`];
  },

  expand: (shorthand) => ({
    variable: camelCase(/:([\w-]+)/.exec(shorthand)?.[1] ?? ''),
    before: `${shorthand}="`,
    after: '"',
  }),

  space: "{{ ' ' }}",
};
