// Imports the markers, and lets the template call them.
import { groupBy } from '../../../base/groups.ts';
import type { Range } from '../../../base/location.ts';
import { insert, wrap, type Edit } from '../../../changes/edit.ts';
import type { Program, Support } from '../../../changes/language.ts';
import { lineEndAt, type Source } from '../../../workspace/source.ts';
import type { Conventions, JsFacts } from '../../js/forms.ts';
import { existingName, freeName } from '../../js/write/local-names.ts';
import { componentOf, hasOtherGettext, type ComponentDetail } from '../../templates/syntax.ts';
import {
  indentAt,
  indentUnitOf,
  linesOf,
  scriptElement,
  supportComponents,
  type Imports,
} from '../../templates/write/scripts.ts';
import type { Exposure, Registry, VueDetail } from '../detail.ts';
import { takingFromPlugin } from '../plugin.ts';
import { EXPOSE } from './style.ts';

const HELPERS = ['formatText', 'splitText', 'I18nText'];
/** By Vue's style guide, the options that come before `components`, and those that come after `methods`. */
const BEFORE_COMPONENTS = /^(el|name|key|parent|functional|delimiters|comments)$/;
const AFTER_METHODS = /^(template|render|renderError|head|metaInfo)$/;
const AFTER_OPTION = /^\s*(,)(?:[ \t]*\/\/.*)?|^[ \t]*\/\/.*/;

/** The entries to add, by the option that takes them. */
type Additions = Record<'components' | 'methods', string[]>;

export function support(needs: ReadonlyMap<string, ReadonlySet<string>>, program: Program<JsFacts>): Support {
  const factsByFile = new Map(program.files.map((facts) => [facts.file, facts]));
  const imports = new Map(
    [...needs].map(([file, own]) => [file, importsAmong(own, factsByFile.get(file) as JsFacts)] as const),
  );
  const hasTypes = program.files.some((facts) => (componentOf(facts) as ComponentDetail | undefined)?.isTyped);
  return supportComponents(imports, program, companionOf, (edits, facts, source) => {
    const { exposure, home } = componentOf<VueDetail>(facts);
    const own = [...(needs.get(facts.file) ?? [])].sort();
    const additions = additionsFor(
      own.filter((need) => need.startsWith(`${EXPOSE} `)),
      exposure,
    );
    if (home) return [...edits, ...takingFromPlugin(own, facts, source), ...exposing(additions, facts, source)];
    return edits.length > 0 ? [newScript(edits, additions, facts, source, hasTypes)] : [];
  });
}

/** The generated runtime has `_` under the name `gettext` too. */
function importsAmong(needs: ReadonlySet<string>, facts: JsFacts): Set<string> {
  const isGettext = !hasOtherGettext(facts) && freeName(facts, '_') === 'gettext' && !existingName(facts, '_', 0);
  return new Set(
    [...needs].filter((need) => !need.includes(' ')).map((need) => (need === '_' && isGettext ? 'gettext' : need)),
  );
}

/** `N_` is imported and never defined in the script, since the defaults of props may name only imports. */
function companionOf(facts: JsFacts): Imports {
  const { version, plugin } = componentOf<VueDetail>(facts);
  const { providers } = facts.detail.conventions as Conventions;
  const lacking = ['N_', 'NC_', ...(plugin ? ['gettextOf', 'pgettextOf'] : [])].filter((helper) => !providers[helper]);
  return { kind: { framework: 'vue', version: Math.floor(version) }, helpers: [...HELPERS, ...lacking] };
}

function additionsFor(exposed: readonly string[], exposure: Exposure): Additions {
  const additions: Additions = { components: [], methods: [] };
  for (const [, member, name] of exposed.map((need) => need.split(' '))) {
    const option = member.startsWith('I18nText') ? 'components' : 'methods';
    const present = exposure.through === 'class' ? exposure.names : [];
    if (exposure.through === 'options') present.push(...(exposure.registries[option]?.names ?? []));
    if (!present.includes(member)) additions[option].push(member === name ? name : `${member}: ${name}`);
  }
  return additions;
}

function optionsOf(additions: Additions): string[] {
  return Object.entries(additions).flatMap(([option, entries]) =>
    entries.length > 0 ? `${option}: { ${entries.join(', ')} }` : [],
  );
}

function definitionOf(additions: Additions, { detail }: JsFacts, text: string): string[] {
  const options = optionsOf(additions).map((option) => `${indentUnitOf(text)}${option},`);
  return ['export default {', ...options, detail.layout.semicolons ? '};' : '}'];
}

function newScript(imports: Edit[], additions: Additions, facts: JsFacts, { text }: Source, hasTypes: boolean): Edit {
  const { version, scriptAt } = componentOf<VueDetail>(facts);
  const lines = linesOf(imports);
  const element =
    version >= 3
      ? scriptElement(hasTypes ? ' setup lang="ts"' : ' setup', lines, '', text)
      : scriptElement('', [...lines, '', ...definitionOf(additions, facts, text)], '', text);
  const newline = lineEndAt(text, 0);
  if (scriptAt < text.length) return insert(scriptAt, element + newline + newline);
  return insert(scriptAt, text.endsWith('\n') ? newline + element + newline : newline + newline + element);
}

function exposing(additions: Additions, facts: JsFacts, { text }: Source): Edit[] {
  const { exposure, home } = componentOf<VueDetail>(facts);
  const newline = lineEndAt(text, home?.start ?? 0);
  if (optionsOf(additions).length === 0 || exposure.through === 'setup') return [];
  if (exposure.through === 'nothing')
    return [insert(home?.end ?? 0, ['', ...definitionOf(additions, facts, text), ''].join(newline))];
  if (exposure.through === 'class') {
    const indent = indentAt(text, exposure.at) + indentUnitOf(text);
    const fields = additions.methods
      .map((entry) => entry.split(': '))
      .map(([member, name = member]) => `${member} = ${name};`);
    return [insert(exposure.at, fields.map((field) => newline + indent + field).join(''))];
  }
  const { registries } = exposure;
  const lacking = { ...additions };
  const edits = (['components', 'methods'] as const).flatMap((option) => {
    if (!registries[option] || additions[option].length === 0) return [];
    lacking[option] = [];
    return extended(option, registries[option], additions[option], text);
  });
  return [...edits, ...withOptions(exposure, lacking, text)];
}

/** What parts the entries of an object: a line of its own for each, or a space. */
function separatorBefore(offset: number, text: string): string {
  const line = text.slice(text.lastIndexOf('\n', offset - 1) + 1, offset);
  return line.trim() === '' ? lineEndAt(text, offset) + line : ' ';
}

function extended(option: string, registry: Registry, entries: readonly string[], text: string): Edit {
  const { first, start, end, isShorthand } = registry;
  if (first === undefined)
    return wrap(registry, `${isShorthand ? `${option}: ` : ''}{ ${entries.join(', ')}, ...`, ' }');
  if (first === start + 1 && /^\{\s*\}$/.test(text.slice(start, end)))
    return { start, end, parts: [`{ ${entries.join(', ')} }`] };
  // Just after the brace, so that a comment stays with the entry that it is above.
  const separator = separatorBefore(first, text);
  return insert(start + 1, entries.map((entry) => `${separator}${entry},`).join(''));
}

function withOptions(
  { object, entries }: Exposure & { through: 'options' },
  additions: Additions,
  text: string,
): Edit[] {
  const options = optionsOf(additions);
  if (options.length === 0) return [];
  if (entries.length === 0) {
    const line = lineEndAt(text, object.start) + indentAt(text, object.start);
    const isEmpty = /^\{\s*\}$/.test(text.slice(object.start, object.end));
    const added = options.map((option) => `${line}${indentUnitOf(text)}${option},`).join('');
    return [isEmpty ? { ...object, parts: [`{${added}${line}}`] } : insert(object.start + 1, added)];
  }
  const separator = separatorBefore(entries[0].start, text);
  const previousOf = (option: string): Range | undefined =>
    option.startsWith('methods')
      ? entries.findLast(({ name }) => !AFTER_METHODS.test(name))
      : entries.findLast(({ name }) => BEFORE_COMPONENTS.test(name));
  return [...groupBy(options, previousOf)].map(([previous, group]) => {
    const added = group.map((option) => separator + option).join(',');
    if (!previous) return insert(object.start + 1, `${added},`);
    // A comment stays on the line of its option.
    const [tail = '', comma] = AFTER_OPTION.exec(text.slice(previous.end, object.end)) ?? [];
    return {
      start: previous.end,
      end: previous.end + tail.length,
      parts: [comma ? `${tail}${added},` : `,${tail}${added}`],
    };
  });
}
