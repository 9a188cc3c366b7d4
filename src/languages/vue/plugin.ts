// A project that has vue3-gettext or vue-gettext keeps `$gettext`. Templates have it as it is, the options API on
// `this`, `<script setup>` from `useGettext()`, and any other code from the object that `createGettext()` made.
import type * as t from '@babel/types';
import { insert, type Edit } from '../../changes/edit.ts';
import type { Program } from '../../changes/language.ts';
import type { Project } from '../../config/config.ts';
import { packageOf } from '../../config/packages.ts';
import { LOAD_TIME } from '../../flow/facts.ts';
import { kindOf } from '../../sources/kinds.ts';
import { lineEndAt, type Source } from '../../workspace/source.ts';
import type { Conventions, JsFacts, Provider } from '../js/forms.ts';
import { entriesOf } from '../js/read/frameworks/vue-options.ts';
import { dottedName, isCall, rangeOf } from '../js/syntax.ts';
import { callTo } from '../js/write/dialects/operands.ts';
import type { Spelling } from '../js/write/edits.ts';
import { nodesIn } from '../templates/code.ts';
import { componentOf } from '../templates/syntax.ts';
import { indentAt } from '../templates/write/scripts.ts';
import type { Site } from '../templates/write/spelling.ts';
import type { PluginUse, Reach, VueDetail } from './detail.ts';
import type { ParsedVue } from './parse.ts';

const PLUGINS = ['vue3-gettext', '@jshmrtn/vue3-gettext', 'vue-gettext'];
export const PLUGIN_FUNCTIONS: Record<string, string> = {
  _: '$gettext',
  ngettext: '$ngettext',
  C_: '$pgettext',
  npgettext: '$npgettext',
};
/** The options whose functions have no `this`. */
const WITHOUT_THIS = /^(setup|props|filters|asyncData|beforeRouteEnter|components|directives|mixins|emits)$/;
const GROUPS = /^(methods|computed|watch)$/;
const CREATION = /(?:export\s+(default)\s+|(export\s+)?const\s+([\w$]+)\s*=\s*)createGettext\s*\(/;
/** A need that says which function of which package `<script setup>` has to take. */
const TAKE = 'take';
const OUT_OF_REACH = 'is where $gettext cannot be had; export what createGettext() returns from a module of its own';

export function gettextPluginOf(project: Project, file: string): string | undefined {
  const { dependencies } = packageOf(project, file);
  const ofRoot = packageOf(project, 'package.json').dependencies;
  return PLUGINS.find((name) => dependencies.includes(name) || ofRoot.includes(name));
}

function hasOwnThis(node: t.Node): boolean {
  return /^(Function(Expression|Declaration)|ObjectMethod|Class(Method|PrivateMethod|Property))$/.test(node.type);
}

export function pluginUseOf(
  name: string,
  { script, setup, code }: ParsedVue,
  definition: t.Node | undefined,
): PluginUse {
  const members = entriesOf(definition)
    .filter(({ name }) => !WITHOUT_THIS.test(name))
    .flatMap((entry) => (GROUPS.test(entry.name) ? entriesOf(entry.value) : entry))
    .flatMap(({ value }) => [value, ...entriesOf(value).map((accessor) => accessor.value)]);
  const own = new Set<t.Node>(definition?.type === 'ClassDeclaration' ? definition.body.body : members);
  const reaches = nodesIn(...(script ? [script.tree.program] : []))
    .filter(hasOwnThis)
    .map((node): Reach => ({ ...rangeOf(node), through: own.has(node) ? 'this' : undefined }));
  const taken: Record<string, number> = {};
  // The plugin for Vue 2 has no `useGettext`.
  if (setup && name !== 'vue-gettext') reaches.push({ start: setup.start, end: setup.end, through: 'composable' });
  for (const statement of setup?.tree.program.body ?? []) {
    const called = nodesIn(statement)
      .filter(isCall)
      .map(({ callee }) => dottedName(callee));
    // The compiler lifts these out of the component.
    if (called.some((callee) => /^define(Props|Model|Options|PageMeta)$/.test(callee)))
      reaches.push(rangeOf(statement));
    for (const { id } of statement.type === 'VariableDeclaration' ? statement.declarations : [])
      for (const node of nodesIn(id))
        if (node.type === 'Identifier' && /^\$n?p?gettext$/.test(node.name)) taken[node.name] = statement.end as number;
  }
  const first = setup?.tree.program.body.find(({ type }) => type !== 'ImportDeclaration')?.start ?? 0;
  const lastImport = setup?.tree.program.body.findLast(
    ({ type, end }) => type === 'ImportDeclaration' && (end as number) <= first,
  );
  const comment = code.comments.find(
    ({ start }) => (start as number) < first && (start as number) > (lastImport?.end ?? setup?.start ?? 0) + 1,
  );
  return {
    name,
    reaches,
    taken,
    setupCodeAt: comment?.loc?.start.line === lastImport?.loc?.end.line ? first : (comment?.start ?? first),
  };
}

function reachAt(facts: JsFacts, offset: number): Reach['through'] | 'template' {
  const { plugin, scripts } = componentOf<VueDetail>(facts);
  if (!scripts.some(({ start, end }) => start <= offset && offset < end)) return 'template';
  return plugin?.reaches.findLast(({ start, end }) => start <= offset && offset < end)?.through;
}

/** The module that exports the plugin's object, as the source of each marker. */
function providersIn({ files, sources }: Program<JsFacts>): Record<string, Provider> | undefined {
  for (const { file } of files.filter((facts) => kindOf(facts.file) === 'js')) {
    const { text } = sources.get(file) as Source;
    const [, isDefault, isNamed, name] = CREATION.exec(text) ?? [];
    const exported = isDefault || text.includes(`export default ${name}`) ? 'default' : isNamed && name;
    if (exported)
      return Object.fromEntries(
        Object.entries(PLUGIN_FUNCTIONS).map(([helper, member]) => [helper, { file, exported, member }]),
      );
  }
  return undefined;
}

/** Makes the plugin the gettext of the files that have no other, and holds what it cannot serve. */
export function linkPlugin(program: Program<JsFacts>): void {
  const files = program.files.filter(
    ({ file }) => /^(js|vue)$/.test(kindOf(file) ?? '') && gettextPluginOf(program, file),
  );
  const shared = files[0]?.detail.conventions as Conventions | undefined;
  if (!shared) return;
  const own = Object.keys(shared.providers).length > 0 ? shared.providers : undefined;
  const providers = own ?? providersIn(program);
  const config = own
    ? shared.config
    : { ...shared.config, markers: { ...shared.config.markers, translate: PLUGIN_FUNCTIONS._ } };
  const conventions = { ...shared, config, providers: providers ?? { _: { exported: PLUGIN_FUNCTIONS._ } } };
  for (const facts of files) {
    facts.detail.conventions = conventions;
    const component = kindOf(facts.file) === 'vue' ? componentOf<VueDetail>(facts) : undefined;
    const isOutOfReach = ({ start, owner }: { start: number; owner: number }): boolean => {
      const through = component && reachAt(facts, start);
      const isEarly = owner < 0 && Object.values(component?.plugin?.taken ?? {}).some((at) => start < at);
      return through === 'composable' ? isEarly : !through && !providers;
    };
    facts.spots = facts.spots.filter((spot) => !isOutOfReach(spot));
    // A table that is made while the program loads needs only `N_`.
    for (const text of facts.texts)
      if (isOutOfReach(text) && !(text.owner === LOAD_TIME && text.kind === 'plain' && text.table))
        text.held ??= OUT_OF_REACH;
  }
}

/** Undefined where the helper is imported as in any other project. */
export function pluginCall(helper: string, { facts, offset }: Site, needs: string[]): string | undefined {
  const { plugin } = componentOf<VueDetail>(facts);
  const name = PLUGIN_FUNCTIONS[helper];
  const through = plugin && name ? reachAt(facts, offset) : undefined;
  if (through === 'composable' && !plugin?.taken[name]) needs.push(`${TAKE} ${name}`);
  return through && (through === 'this' ? `this.${name}` : name);
}

/** The plugin's functions take only strings, and the guard cannot import them. */
export function withPluginLookups(spelling: Spelling, { facts }: Site): Spelling {
  if (!componentOf<VueDetail>(facts).plugin) return spelling;
  const lookUp: Spelling['dialect']['lookUp'] = (value, context, speller) =>
    context
      ? callTo(speller.call('pgettextOf'), [[speller.quote(context)], value, [speller.call('C_')]])
      : callTo(speller.call('gettextOf'), [value, [speller.call('_')]]);
  return { ...spelling, dialect: { ...spelling.dialect, lookUp } };
}

/** `const { $gettext } = useGettext()`, ahead of all the code of `<script setup>`. */
export function takingFromPlugin(needs: readonly string[], facts: JsFacts, { text }: Source): Edit[] {
  const names = needs.filter((need) => need.startsWith(`${TAKE} `)).map((need) => need.slice(TAKE.length + 1));
  const { plugin } = componentOf<VueDetail>(facts);
  if (names.length === 0 || !plugin) return [];
  const { name: specifier, setupCodeAt: at } = plugin;
  const { quote, layout } = facts.detail;
  const end = (layout.semicolons ? ';' : '') + lineEndAt(text, at);
  const indent = indentAt(text, at);
  const line = lineEndAt(text, at) + indent;
  const importing = /\buseGettext\b/.test(text)
    ? ''
    : `import { useGettext } from ${quote}${specifier}${quote}${end}${line}`;
  return [insert(at, `${importing}const { ${names.join(', ')} } = useGettext()${end}${line}`)];
}
