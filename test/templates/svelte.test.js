import { describe, expect, test } from 'vitest';
import { migrated, proposed, scanOf, translate } from '../js/support.js';
import { scratchProject } from '../support/project.js';
import { MANIFESTS, rendered } from './support.js';

const inSvelte = (files, manifest = MANIFESTS.svelte) => ({ 'package.json': manifest, ...files });
const component = (script, template) => `<script>\n\t${script}\n</script>\n\n${template}\n`;
const SIZES = { 'src/sizes.js': "export const SIZES = ['Small cup', 'Large cup'];\n" };

async function edited(text) {
  return (await migrated(inSvelte({ 'src/App.svelte': text }))).read('src/App.svelte');
}

test.each([
  ['<p>Your basket is empty</p>', "<p>{$_('Your basket is empty')}</p>"],
  ['<img alt="A &quot;big&quot; cup" class="big cup">', `<img alt={$_('A "big" cup')} class="big cup">`],
  ['<p title="Sold by {user.name}"></p>', "title={formatText($_('Sold by {name}'), { name: user.name })}"],
  ['<p>{n} cup{#if n !== 1}s{/if} left</p>', "$ngettext('{n} cup left', '{n} cups left', n)"],
  ['<p>{#if n === 1}\n One cup\n{:else}\n {n} cups\n{/if}</p>', "$ngettext('One cup', '{n} cups', n)"],
  ['<p>Read the <a href="/">terms</a> first.</p>', `{#if piece.tag === 'a'}<a href="/">{piece.text}</a>{:else}`],
  ['{#each user as _}<p>Sold out</p>{/each}', "{$__('Sold out')}"],
  ['{#await user}Please wait{:then name}<p>Hello, {name}</p>{/await}', "{$_('Please wait')}{:then name}"],
  ['<svelte:head><title>Tea shop</title></svelte:head>', "<title>{$_('Tea shop')}</title>"],
  ['<p>Sold out</p><style lang="scss">$a: 1; p { // x\n}</style>', "{$_('Sold out')}"],
])('in a template: %s', async (template, expected) => {
  expect(await edited(component('let { n, user } = $props();', template))).toContain(expected);
});

test('the module script calls the marker, and the instance subscribes to it', async () => {
  const text = await edited(
    '<script lang="ts" module>\n\texport const warn = () => alert(\'Too hot\');\n</script>\n\n' +
      '<script lang="ts">\n\tconst go = (n: number) => alert(\'Time for tea\');\n</script>\n',
  );
  expect(text).toMatch(
    /module>\n\timport \{ _ \} from '[^']+i18n-svelte[^']*';\n\n\texport const warn = \(\) => alert\(_\('Too hot'\)\)/,
  );
  expect(text).toContain("alert($_('Time for tea'))");
});

test('a snippet that the module exports subscribes to no store', async () => {
  const text = await edited('<script module>\n\texport { row };\n</script>\n{#snippet row()}Sold out{/snippet}\n');
  expect(text).toContain("{#snippet row()}{_('Sold out')}");
});

test('a marker with a configured name is a store too, beside those of svelte-i18n', async () => {
  const project = await migrated(
    inSvelte({
      'gettextify.config.json': '{ "version": 1, "domain": "app", "markers": { "translate": "tr" } }',
      'src/App.svelte': component("import { _ } from 'svelte-i18n';", "<p>Sold out</p><p>{$_('Old key')}</p>"),
    }),
  );
  expect(project.read('src/App.svelte')).toContain("<p>{$tr('Sold out')}</p><p>{$_('Old key')}</p>");
  expect(project.gettextify('extract', 'src').status).toBe(0);
  expect(project.read('po/app.pot').match(/^msgid ".+"/gm)).toEqual(['msgid "Sold out"']);
});

test('a component with no script gets one', async () => {
  expect(await edited('<p>\n\tSold out\n</p>\n')).toMatch(
    /^<script>\n\timport \{ _ \} from '[^']+';\n<\/script>\n\n<p>\n/,
  );
});

describe.each([
  {
    framework: 'svelte',
    rows: component('let { rows, row } = $props();', '{#each rows as size}<li>{@render row(size)}</li>{/each}'),
    use: "<Rows rows={SIZES}>{#snippet row(size)}{#if size === 'Large cup'}*{/if}<i {...{}} title={size}>{size}</i>{/snippet}</Rows>",
  },
  {
    framework: 'svelte4',
    rows: component('export let rows;', '{#each rows as size}<li><slot title={size} /></li>{/each}'),
    use: "<Rows rows={SIZES} let:title>{#if title === 'Large cup'}*{/if}<i {title}>{title}</i></Rows>",
  },
])('in $framework', ({ framework, rows, use }) => {
  test('a table is followed through a prop, a loop and a slot, and the compared value stays English', async () => {
    const script = "import Rows from './Rows.svelte';\n\timport { SIZES } from './sizes.js';";
    const project = await migrated(
      inSvelte({ ...SIZES, 'src/Rows.svelte': rows, 'src/App.svelte': component(script, use) }, MANIFESTS[framework]),
    );
    translate(project);
    expect(await rendered(project, framework, ['src/App.svelte'], 'xx')).toEqual([
      '<li><i title="«Small cup»">«Small cup»</i></li><li>*<i title="«Large cup»">«Large cup»</i></li>',
    ]);
  });
});

test.each([
  ['a store', component("import { state } from './state.js';", '<p id={$state}>{$state}</p>')],
  [
    'a reactive statement',
    component("export let n;\n\t$: state = n ? 'On its way' : '';", '<p id={state}>{state}</p>'),
  ],
  ['a rune', component("const state = $derived.by(() => 'On its way');", '<p id={state}>{state}</p>')],
  [
    'a context',
    component("import { getState } from './context.js';\n\tconst state = getState();", '<p id={state}>{state}</p>'),
  ],
  [
    'a binding',
    component("import Pick from './Pick.svelte';\n\tlet picked;", '<Pick bind:name={picked} /><p id={picked}></p>'),
  ],
  ['an event', component("import Pick from './Pick.svelte';", '<Pick on:pick={(event) => MARKS[event.detail]++} />')],
  [
    'a constant',
    component("const name = () => 'On its way';", '{#if name}{@const state = name()}<p id={state}>{state}</p>{/if}'),
  ],
])('text that is also data through %s is not translated where it stands', async (kind, text) => {
  const pick = component(
    "export let name;\n\tconst dispatch = createEventDispatcher();\n\tconst go = () => dispatch('pick', (name = 'On its way'));",
    '<p>{name}</p>',
  );
  const others = {
    'a store': {
      'src/state.js':
        "import { writable } from 'svelte/store';\nexport const state = writable('');\nexport const go = () => state.set('On its way');\n",
    },
    'a context': {
      'src/context.js':
        "import { createContext } from 'svelte';\nexport const [getState, setState] = createContext();\nexport const go = () => setState('On its way');\n",
    },
    'a binding': { 'src/Pick.svelte': pick },
    'an event': { 'src/Pick.svelte': pick },
  };
  const result = await scanOf(scratchProject(inSvelte({ 'src/App.svelte': text, ...others[kind] })));
  expect(proposed(result).flatMap(({ entries }) => entries)).toMatchObject([
    { message: 'On its way', action: 'defer' },
  ]);
});

test("what SvelteKit's load returns is looked up in the page", async () => {
  const project = await migrated(
    inSvelte({
      ...SIZES,
      'src/routes/+page.js': "import { SIZES } from '../sizes.js';\nexport const load = () => ({ sizes: SIZES });\n",
      'src/routes/+page.svelte': component(
        'let { data } = $props();',
        '{#each data.sizes as size}<p>{size}</p>{/each}',
      ),
    }),
  );
  expect(project.read('src/routes/+page.svelte')).toContain('{$_(size)}');
});

test('extract takes comments for translators, and bake writes the translations', async () => {
  const project = await migrated(
    inSvelte({
      'src/App.svelte': component(
        'let n = 2;',
        '<!-- TRANSLATORS: the drink -->\n<p>Tea</p>\n<p>{n} <b>cup{#if n !== 1}s{/if}</b> of tea</p>',
      ),
    }),
  );
  translate(project, (text) => `«${text} <script x> {»`);
  expect(project.read('po/app.pot')).toMatch(/#\. TRANSLATORS: the drink\n#: src\/App\.svelte:\d+\nmsgid "Tea"/);
  expect(project.gettextify('bake', '--language', 'xx', '--out', 'baked').stderr).toBe('');
  expect(project.read('baked/src/App.svelte')).not.toMatch(/\$_|ngettext/);
  const baked = await rendered(project, 'svelte', ['baked/src/App.svelte']);
  expect(baked[0]).toContain('«2 <b>cups</b> of tea &lt;script x> {»');
  expect(baked).toEqual(await rendered(project, 'svelte', ['src/App.svelte'], 'xx'));
});

test('a component that does not parse is named, and one in Pug is reported', async () => {
  const result = await scanOf(
    scratchProject(
      inSvelte({
        'src/Open.svelte': '<p>\n{#if a}\n</p>\n',
        'src/Pug.svelte': '<template lang="pug">\n+if("a < b")\n  p Good day\n</template>\n',
        'src/Left.svelte': '<!-- gettextify-ignore-file -->\n<p>Good day</p>\n',
      }),
    ),
  );
  expect(result.failed).toMatchObject([
    { file: 'src/Open.svelte', line: 3, message: expect.stringContaining('does not parse') },
  ]);
  expect(result.warnings).toMatchObject([
    { file: 'src/Pug.svelte', message: 'the template is in pug, and is not read' },
  ]);
  expect(result.skipped).toEqual([{ file: 'src/Left.svelte', reason: 'ignore comment' }]);
});
