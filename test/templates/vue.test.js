import { describe, expect, test } from 'vitest';
import { apply, plan } from '../../dist/index.js';
import { migrated, proposed, scanOf, translate } from '../js/support.js';
import { scratchProject } from '../support/project.js';
import { MANIFESTS, rendered } from './support.js';

const inVue = (files, manifest = MANIFESTS.vue) => ({ 'package.json': manifest, ...files });
const setup = (script, template) => `<script setup>\n${script}\n</script>\n\n<template>\n  ${template}\n</template>\n`;
const options = (script, template) => `<template>\n  ${template}\n</template>\n\n<script>\n${script}\n</script>\n`;

async function edited(component, manifest) {
  return (await migrated(inVue({ 'src/App.vue': component }, manifest))).read('src/App.vue');
}

async function entriesOf(files, manifest) {
  const { changes } = await scanOf(scratchProject(inVue(files, manifest)));
  const shown = changes.filter(({ level }) => level !== 'doubtful');
  return Object.fromEntries(
    shown.flatMap(({ entries, level }) =>
      entries.map(({ message, action }) => [message, level === 'held' ? level : action]),
    ),
  );
}

describe('in a template', () => {
  test.each([
    ['<p>Your basket is empty</p>', "<p>{{ gettext('Your basket is empty') }}</p>"],
    ['<p>\n    Your basket\n    is empty\n  </p>', "<p>\n    {{ gettext('Your basket is empty') }}\n  </p>"],
    ['<p>&nbsp;Salt &amp; pepper | </p>', "<p>&nbsp;{{ gettext('Salt & pepper') }} | </p>"],
    ['<p>Type &lt;name&gt; or }}</p>', "{{ gettext('Type &lt;name> or \\u007d}') }}"],
    [`<img alt='The "big" cup' class="big cup">`, `<img :alt="gettext('The &quot;big&quot; cup')" class="big cup">`],
    ['<p :title="n &amp;&amp; \'Sold out\'" />', `:title="n &amp;&amp; gettext('Sold out')"`],
    ['<p>Hello, {{ user.name }}!</p>', "{{ formatText(gettext('Hello, {name}!'), { name: user.name }) }}"],
    ["<p>{{ n }} cup{{ n === 1 ? '' : 's' }} left</p>", "ngettext('{n} cup left', '{n} cups left', n)"],
    ['<p>{{ n }} cup<template v-if="n !== 1">s</template> left</p>', "ngettext('{n} cup left', '{n} cups left', n)"],
    ['<p>Read the <a title="Our terms">terms</a> first.</p>', `<a :title="gettext('Our terms')">{{ text }}</a>`],
    ['<p>Read the <a>terms</a> first.</p>', `splitText(gettext('Read the <a>terms</a> first.'))`],
    ['<p>No account? <a>Sign up</a></p>', "{{ gettext('No account?') }} <a>{{ gettext('Sign up') }}</a>"],
    ['<p><i> Tea time </i><b>{{ n }}</b></p>', "<i> {{ gettext('Tea time') }}{{ ' ' }} </i>"],
    ['<select><option>Green tea</option></select>', `<option value="Green tea">{{ gettext('Green tea') }}</option>`],
    [
      '<v-text-field hint="At least one" item-text="Full name" />',
      `:hint="gettext('At least one')" item-text="Full name"`,
    ],
    ['<p v-tooltip="\'Copy it\'" v-text="\'Copy\'" />', `v-tooltip="gettext('Copy it')" v-text="gettext('Copy')"`],
    ['<p v-html="\'Half price\'" />', `v-html="escapeHtml(gettext('Half price'))"`],
  ])('%s', async (template, expected) => {
    expect(await edited(setup("defineProps(['n', 'user']);", template))).toContain(expected);
  });

  test.each([
    '<code>Run the tests</code>',
    '<p translate="no">Green Leaf Tea</p>',
    '<p v-pre>Shown as {{ written }}</p>',
    '<v-icon>Arrow back</v-icon>',
    '<input value="Green tea" name="Tea kind">',
    '<el-radio label="Green tea" />',
    '<v-select v-model="n" :items="[\'Green tea\', \'Black tea\']" />',
    '<!-- gettextify-ignore --><div title="Left alone"><p>Left alone too</p></div>',
    '<p>{{ n }} cup<span v-if="n !== 1">s</span></p>',
    '<router-link :to="{ name: \'Tea List\' }" />',
  ])('%s is left as it is', async (template) => {
    const result = await scanOf(scratchProject(inVue({ 'src/App.vue': setup("defineProps(['n']);", template) })));
    expect(result.failed).toEqual([]);
    expect(proposed(result).flatMap(({ entries }) => entries.filter(({ action }) => action === 'translate'))).toEqual(
      [],
    );
  });
});

describe('the template gets its markers', () => {
  const template = '<p>Hello, {{ name }}!</p>';
  test.each([
    [
      'export default {\n  methods: {\n    go() {},\n  },\n};',
      'methods: {\n    formatText,\n    gettext,\n    go() {},',
    ],
    ["export default {\n  props: ['name']\n}", "props: ['name'],\n  methods: { formatText, gettext }\n}"],
    [
      "export default {\n  name: 'Page' // for tests\n}",
      "name: 'Page', // for tests\n  methods: { formatText, gettext }\n}",
    ],
    ['export default { methods: actions };', 'methods: { formatText, gettext, ...actions }'],
    [
      'const page = defineComponent({});\nexport default page;',
      'defineComponent({\n  methods: { formatText, gettext },\n});',
    ],
    ['export default asDialog({ methods: { go } });', 'methods: { formatText, gettext, go }'],
    ['export const SIZE = 2;', 'export default {\n  methods: { formatText, gettext },\n};'],
    ['export default class Page extends Vue {\n}', '{\n  formatText = formatText;\n  gettext = gettext;\n}'],
    ['export default { methods: { gettext() {} } };', 'gettext2'],
    ["import { _ } from 'some-gettext';\nexport default { name: _('Page') };", 'methods: { formatText, gettext: _ }'],
  ])('from %s', async (script, expected) => {
    expect(await edited(options(script, template))).toContain(expected);
  });

  test('from a new script, which keeps the line ends of the file', async () => {
    const component = '<template>\r\n  <p>Good day</p>\r\n</template>\r\n\r\n<style></style>\r\n';
    expect(await edited(component)).toMatch(
      /\r\n\r\n<script setup>\r\nimport \{ gettext \} from '[^']+';\r\n<\/script>\r\n\r\n<style>/,
    );
    expect(await edited(component, MANIFESTS.vue2)).toContain(
      'export default {\r\n  methods: { gettext },\r\n};\r\n</script>',
    );
  });

  test.each([
    ['<template functional><p>Good day</p></template>', 'functional'],
    ['<template><p>Good day</p></template><script src="./page.js"></script>', './page.js'],
    [options('export default { ...shared };', '<p>Good day</p>'), 'not written out'],
  ])('or its text is held: %s', async (component, reason) => {
    const { changes } = await scanOf(scratchProject(inVue({ 'src/App.vue': component }, MANIFESTS.vue2)));
    expect(changes).toMatchObject([{ level: 'held', reason: expect.stringContaining(reason) }]);
  });
});

describe('values are followed', () => {
  const SIZES = { 'src/sizes.js': "export const SIZES = ['Small cup', 'Large cup'];\n" };

  test('from a table through a prop, a loop and a slot, and the compared value stays English', async () => {
    const files = inVue({
      ...SIZES,
      'src/Rows.vue': setup(
        "defineProps(['allRows']);",
        '<li v-for="row in allRows" :key="row"><slot :size="row" /></li>',
      ),
      'src/App.vue': setup(
        "import Rows from './Rows.vue';\nimport { SIZES } from './sizes.js';",
        `<Rows v-slot="{ size }" :all-rows="SIZES"><b v-if="size === 'Large cup'">*</b>{{ size }}</Rows>`,
      ),
    });
    const project = await migrated(files);
    expect(project.read('src/sizes.js')).toContain("[N_('Small cup'), N_('Large cup')]");
    translate(project);
    expect(await rendered(project, 'vue', ['src/App.vue'], 'xx')).toEqual([
      '<li>«Small cup»</li><li><b>*</b>«Large cup»</li>',
    ]);
  });

  test.each([
    [
      'a ref',
      setup(
        "import { ref } from 'vue';\nconst state = ref('');\nconst go = () => (state.value = 'On its way');",
        '<p :class="MARKS[state]">{{ state }}</p>',
      ),
    ],
    ['a computed value', setup("const state = computed(() => 'On its way');", '<p :id="state">{{ state }}</p>')],
    [
      'data and a method',
      options(
        "export default { data: () => ({ state: 'On its way' }), methods: { go() { localStorage.setItem('a', this.state); } } };",
        '<p>{{ state }}</p>',
      ),
    ],
    [
      'a watcher',
      options(
        "export default { data: () => ({ state: '' }), watch: { state(now) { MARKS[now]++; } } };",
        '<p @click="state = \'On its way\'">{{ state }}</p>',
      ),
    ],
    [
      'a mixin',
      options(
        "import marks from './marks.js';\nexport default { mixins: [marks], data: () => ({ state: 'On its way' }) };",
        '<p>{{ state }}</p>',
      ),
    ],
    ['a prop', setup("import Mark from './Mark.vue';", '<Mark label="On its way" />')],
    ['a component that is not imported', setup('', '<mark-of-state label="On its way" />')],
    ['an event', setup("import Pick from './Pick.vue';", '<Pick @pick="MARKS[$event]++" />')],
    [
      'an injection',
      setup("import { inject } from 'vue';\nconst state = inject('state');", '<p :id="state">{{ state }}</p>'),
    ],
    [
      'a store',
      setup(
        "import { useCart } from './cart.js';\nconst { state } = storeToRefs(useCart());",
        '<p :id="state">{{ state }}</p>',
      ),
    ],
    ['the page', setup('const go = (event) => MARKS[event.target.innerText]++;', '<p @click="go">On its way</p>')],
    ['a bound field', setup("const state = ref('On its way');", '<input v-model="state"><p>{{ state }}</p>')],
    ['raw HTML', setup("const state = computed(() => 'On its way');", '<p v-html="state" />')],
  ])('so text that is also data through %s is not translated where it stands', async (kind, component) => {
    const mark = setup(
      "const props = defineProps(['label']);\nconst mark = () => MARKS[props.label];",
      '<p>{{ label }}</p>',
    );
    const others = {
      'a mixin': {
        'src/marks.js': 'export default { computed: { mark() { return MARKS[this.state]; } }, methods: {} };',
      },
      'a prop': { 'src/Mark.vue': mark },
      'a component that is not imported': { 'src/components/MarkOfState.vue': mark },
      'an event': {
        'src/Pick.vue': setup(
          "const emit = defineEmits(['pick']);\nconst name = () => 'On its way';",
          '<p @click="emit(\'pick\', name())">{{ name() }}</p>',
        ),
      },
      'an injection': {
        'src/Top.vue': setup(
          "import { provide } from 'vue';\nconst go = () => provide('state', 'On its way');",
          '<slot />',
        ),
      },
      'a store': {
        'src/cart.js':
          "import { defineStore } from 'pinia';\nexport const useCart = defineStore('cart', { state: () => ({ state: '' }), actions: { go() { this.state = 'On its way'; } } });",
      },
    };
    const entries = await entriesOf({ 'src/App.vue': component, ...others[kind] });
    expect(entries['On its way']).toBe(/raw HTML|the page/.test(kind) ? 'held' : 'defer');
  });

  test('from a module of a Vuex store, through its state and its getters', async () => {
    const project = await migrated(
      inVue(
        {
          'src/menu.js':
            "export default { state: { sizes: ['Small cup', 'Large cup'] }, getters: { first: (state) => state.sizes[0] } };\n",
          'src/store.js':
            "import Vuex from 'vuex';\nimport menu from './menu.js';\nexport default new Vuex.Store({ modules: { menu } });\n",
          'src/App.vue': options(
            "import { mapGetters } from 'vuex';\nexport default { computed: { ...mapGetters('menu', ['first']) } };",
            '<p :title="first"><i v-for="size in $store.state.menu.sizes">{{ size }}</i></p>',
          ),
        },
        MANIFESTS.vue2,
      ),
    );
    expect(project.read('src/App.vue')).toContain('{{ gettext(size) }}');
    expect(project.read('src/menu.js')).toContain('(state) => _(state.sizes[0])');
  });

  test('into a slot that names an icon', async () => {
    const entries = await entriesOf({
      'src/Glyph.vue': '<template><i class="material-icons"><slot /></i></template>',
      'src/App.vue': setup("import Glyph from './Glyph.vue';", '<Glyph>Arrow back</Glyph>'),
    });
    expect(entries['Arrow back']).not.toBe('translate');
  });

  test('from the routes to the page that shows their titles', async () => {
    const project = await migrated(
      inVue({
        'src/router.js':
          "import { createRouter } from 'vue-router';\nexport default createRouter({ routes: [{ path: '/', name: 'Tea List', meta: { title: 'All our teas' } }] });\n",
        'src/App.vue': '<template><h1>{{ $route.meta.title }}</h1></template>\n',
      }),
    );
    expect(project.read('src/router.js')).toContain("meta: { title: N_('All our teas') }");
    expect(project.read('src/App.vue')).toContain('{{ gettext($route.meta.title) }}');
  });

  test('into a shorthand prop, and ahead of a filter of Vue 2', async () => {
    const loop = (content) => ({ ...SIZES, 'src/App.vue': setup("import { SIZES } from './sizes.js';", content) });
    const shorthand = await migrated(inVue(loop('<p v-for="title in SIZES" :id="title" :title />')));
    expect(shorthand.read('src/App.vue')).toContain(':id="title" :title="gettext(title)"');
    const filtered = await migrated(
      inVue(
        {
          ...loop('<p v-for="size in SIZES">{{ size | trim | upper }}</p>'),
          'src/filters.js':
            "import Vue from 'vue';\nVue.filter('trim', (text) => text.trim());\nVue.filter('upper', (text) => text.toUpperCase());\n",
        },
        MANIFESTS.vue2,
      ),
    );
    expect(filtered.read('src/App.vue')).toContain('{{ gettext(size) | trim | upper }}');
  });

  test('and a template in Pug is reported, and is no proof of safety', async () => {
    const project = scratchProject(
      inVue({
        'src/status.js':
          "export function statusOf(n) {\n  const status = n ? 'On its way' : 'Not sent yet';\n  alert(status);\n  return status;\n}\n",
        'src/App.vue':
          '<template lang="pug">\np(:class="MARKS[statusOf(1)]")\n</template>\n<script setup>\nimport { statusOf } from \'./status.js\';\n</script>\n',
      }),
    );
    const result = await scanOf(project);
    expect(result.warnings).toEqual([
      { file: 'src/App.vue', line: 1, message: 'the template is in pug, and is not read' },
    ]);
    expect(proposed(result).flatMap(({ entries }) => entries.map(({ action }) => action))).toEqual(['defer', 'defer']);
  });
});

test('a project with vue3-gettext keeps $gettext', async () => {
  const project = await migrated({
    'package.json': '{ "name": "app", "dependencies": { "vue": "^3.5.0", "vue3-gettext": "^3.0.0" } }',
    'src/gettext.js': "import { createGettext } from 'vue3-gettext';\nexport default createGettext({});\n",
    'src/sizes.js':
      "export const SIZES = ['Small cup', 'Large cup'];\nexport const warn = () => alert('The pot is empty');\n",
    'src/A.vue': setup(
      "import { SIZES } from './sizes.js';\n\nconst go = () => alert('Time for tea');",
      '<p v-for="size in SIZES" title="A size">{{ size }}</p>',
    ),
    'src/B.vue': options("export default { methods: { go() { alert('Time for tea'); } } };", '<p>Good day</p>'),
  });
  expect(project.read('src/A.vue')).toContain(
    "const { $gettext } = useGettext();\n\nconst go = () => alert($gettext('Time for tea'));",
  );
  expect(project.read('src/A.vue')).toContain(`:title="$gettext('A size')">{{ gettextOf(size, $gettext) }}`);
  expect(project.read('src/B.vue')).toBe(
    options(
      "export default { methods: { go() { alert(this.$gettext('Time for tea')); } } };",
      "<p>{{ $gettext('Good day') }}</p>",
    ),
  );
  expect(project.read('src/sizes.js')).toContain("alert($gettext('The pot is empty'))");
  expect(project.exists('src/i18n.js')).toBe(false);
  expect(project.gettextify('extract', 'src').status).toBe(0);
  expect(project.read('po/app.pot').match(/^msgid ".+"/gm)).toHaveLength(6);
});

test("a reviewer's context, comment and names are spelled safely in an attribute, and extracted", async () => {
  const project = scratchProject(
    inVue({ 'src/App.vue': setup("defineProps(['n']);", '<p>Buy <b>{{ n }} more</b> today</p>') }),
  );
  const result = await scanOf(project);
  const tweaks = { context: 'the "shop"', comment: 'Keep it "short" }}', rename: { n: 'count' } };
  expect(apply(result, [{ change: result.changes[0], tweaks }]).dropped).toEqual([]);
  expect(project.gettextify('extract', 'src').status).toBe(0);
  expect(project.read('po/app.pot')).toMatch(
    /#\. TRANSLATORS: Keep it[^]*src\/App\.vue:8[^]*msgctxt "the \\"shop\\""\nmsgid "Buy <b>\{count\} more<\/b> today"/,
  );
});

test('bake writes the translations into the component', async () => {
  const project = await migrated(
    inVue({
      'src/App.vue': setup('const n = 2;', "<p title=\"A cup\">Tea time <br>{{ n }} cup{{ n === 1 ? '' : 's' }}</p>"),
    }),
  );
  translate(project, (text) => `«${text} "<i>' }}»`);
  expect(project.gettextify('bake', '--language', 'xx', '--out', 'baked').stderr).toBe('');
  expect(project.read('baked/src/App.vue')).not.toContain('gettext');
  const [baked] = await rendered(project, 'vue', ['baked/src/App.vue']);
  expect(baked).toContain('«A cup &quot;');
  expect([baked]).toEqual(await rendered(project, 'vue', ['src/App.vue'], 'xx'));
});

test('a component that does not parse is named, and a legacy encoding is kept', async () => {
  const latin = Buffer.from(
    '<template><p>Good day</p><p>Café noir</p><p>Caf&eacute; cr&egrave;me</p></template>\n',
    'latin1',
  );
  const result = await scanOf(
    scratchProject(
      inVue({
        'src/Open.vue': '<template>\n<div>\n</template>\n',
        'src/Code.vue': '<template>\n\n<p :title="a b" /></template>\n',
        'src/Deep.vue': `<template>${'<div>'.repeat(20_000)}${'</div>'.repeat(20_000)}</template>`,
        'src/Latin.vue': latin,
      }),
    ),
  );
  expect(result.failed).toMatchObject([
    { file: 'src/Code.vue', line: 3, message: expect.stringContaining('does not parse') },
    { file: 'src/Deep.vue', message: expect.stringContaining('nested too deeply') },
    { file: 'src/Open.vue', line: 2, message: expect.stringContaining('does not parse') },
  ]);
  const { after } = plan(result, proposed(result)).writes.find(({ file }) => file === 'src/Latin.vue');
  expect(after.toString('latin1')).toContain("<p>Café noir</p><p>{{ gettext('Caf\\u00e9 cr\\u00e8me') }}</p>");
});
