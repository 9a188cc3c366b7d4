// One small shop, in each version of Vue and of Svelte, before and after its migration, in a real browser.
import { chromium } from 'playwright-core';
import { afterAll, expect, test } from 'vitest';
import { migrate, translate } from '../js/support.js';
import { scratchProject } from '../support/project.js';
import { findTool, needTools } from '../support/tools.js';
import { bundle, MANIFESTS } from '../templates/support.js';

const SHARED = {
  'src/menu.js': `export const SIZES = ['Small cup', 'Large cup'];
export const PRICES = { 'Small cup': 2, 'Large cup': 3 };
export function greeting(name) {
  return \`Welcome back, \${name}\`;
}
`,
};

const VUE_TEMPLATE = `<template>
  <main>
    <h1>
      The tea shop
    </h1>
    <p id="greeting">{{ welcome }}</p>
    <size-list :sizes="SIZES" @pick="add" />
    <p id="total" title="What you owe">{{ count }} cup{{ count === 1 ? '' : 's' }} for {{ total }} coins</p>
    <p id="terms">
      Read the <a href="#terms">
        terms
      </a> before you pay <input size="2"> coins, {{ name }}.
    </p>
    <p><span> Open </span><span> Today only </span></p>
  </main>
</template>
`;
const VUE_LIST = `<template>
  <ul>
    <li v-for="size in sizes" :key="size" @click="$emit('pick', size)">{{ size }}</li>
  </ul>
</template>

<script>
export default {
  props: ['sizes'],
};
</script>
`;
const OPTIONS_API = `<script>
import { greeting, PRICES, SIZES } from './menu.js';
import SizeList from './SizeList.vue';

export default {
  components: { SizeList },
  data() {
    return { SIZES, name: '<b>Ann</b>', count: 0, total: 0 };
  },
  computed: {
    welcome() {
      return greeting(this.name);
    },
  },
  methods: {
    add(size) {
      this.count++;
      this.total += PRICES[size];
    },
  },
};
</script>
`;
const SCRIPT_SETUP = `<script setup lang="ts">
import { computed, ref } from 'vue';
import { greeting, PRICES, SIZES } from './menu.js';
import SizeList from './SizeList.vue';

const name = '<b>Ann</b>';
const count = ref(0);
const total = ref(0);
const welcome = computed(() => greeting(name));
function add(size: string) {
  count.value++;
  total.value += PRICES[size];
}
</script>
`;

const svelteTemplate = (list) => `<main>
  <h1>
    The tea shop
  </h1>
  <p id="greeting">{greeting(name)}</p>
  ${list}
  <p id="total" title="What you owe">{count} cup{#if count !== 1}s{/if} for {total} coins</p>
  <p id="terms">
    Read the <a href="#terms">
      terms
    </a> before you pay <input size="2"> coins, {name}.
  </p>
  <p><span> Open </span><span> Today only </span></p>
</main>
`;
const svelteScript = (state) => `<script>
  import { greeting, PRICES, SIZES } from './menu.js';
  import SizeList from './SizeList.svelte';

  const name = '<b>Ann</b>';
  let count = ${state};
  let total = ${state};
  function add(size) {
    count++;
    total += PRICES[size];
  }
</script>
`;

const VUE_3 = {
  framework: 'vue',
  files: { 'src/App.vue': SCRIPT_SETUP + VUE_TEMPLATE, 'src/SizeList.vue': VUE_LIST },
  start: "import { createApp } from 'vue'; import App from './src/App.vue'; createApp(App).mount('#app');",
};
const SVELTE_4 = {
  framework: 'svelte4',
  files: {
    'src/App.svelte':
      svelteScript('0') + svelteTemplate('<SizeList sizes={SIZES} on:pick={({ detail }) => add(detail)} />'),
    'src/SizeList.svelte': `<script>
  import { createEventDispatcher } from 'svelte';
  export let sizes;
  const dispatch = createEventDispatcher();
</script>
<ul>{#each sizes as size}<li on:click={() => dispatch('pick', size)}>{size}</li>{/each}</ul>
`,
  },
  start: "import App from './src/App.svelte'; new App({ target: document.body });",
  // Without runes, a call runs again only when its arguments change.
  redrawsCalls: false,
};
const SVELTE_5_START =
  "import { mount } from 'svelte'; import App from './src/App.svelte'; mount(App, { target: document.body });";
const APPLICATIONS = {
  'Vue 3 with <script setup>': VUE_3,
  'Vue 3 built for production': { ...VUE_3, isProduction: true },
  'Vue 2 with the options API': {
    framework: 'vue2',
    files: { 'src/App.vue': VUE_TEMPLATE + OPTIONS_API, 'src/SizeList.vue': VUE_LIST },
    start: "import Vue from 'vue'; import App from './src/App.vue'; new Vue(App).$mount('#app');",
  },
  'Svelte 5 with runes': {
    framework: 'svelte',
    files: {
      'src/App.svelte': svelteScript('$state(0)') + svelteTemplate('<SizeList sizes={SIZES} onpick={add} />'),
      'src/SizeList.svelte': `<script>
  let { sizes, onpick } = $props();
</script>
<ul>{#each sizes as size}<li onclick={() => onpick(size)}>{size}</li>{/each}</ul>
`,
    },
    start: SVELTE_5_START,
  },
  'Svelte 5 without runes': { ...SVELTE_4, framework: 'svelte', start: SVELTE_5_START },
  'Svelte 4': SVELTE_4,
};

let browser;
afterAll(() => browser?.close());

async function open(code, complaints) {
  browser ??= await chromium.launch({ executablePath: findTool('chromium') });
  const page = await browser.newPage({ locale: 'en-US' });
  page.on('pageerror', (error) => complaints.push(error.message));
  page.on('console', (message) => /^(warning|error)$/.test(message.type()) && complaints.push(message.text()));
  await page.setContent('<div id="app"></div>');
  await page.addScriptTag({ content: code, type: 'module' });
  await page.locator('li').last().click();
  return page;
}

test.for(Object.keys(APPLICATIONS))(
  '%s is the same in English, and redraws in another language',
  async (name, context) => {
    needTools(context, 'chromium');
    const { framework, files, start, isProduction, redrawsCalls = true } = APPLICATIONS[name];
    const project = scratchProject({ 'package.json': MANIFESTS[framework], ...SHARED, ...files });
    const complaints = [];
    const original = await open(await bundle(project, framework, start, { isProduction }), complaints);
    await migrate(project);
    // The translation moves the field to the front, and tries to add an element.
    translate(project, (text) => `«${text.replace(/(.*)(<input\/>)/, '$2$1')} <img src="x">»`);
    const switcher = "import { setLanguage } from './src/i18n.js'; window.setLanguage = setLanguage;";
    const page = await open(await bundle(project, framework, switcher + start, { isProduction }), complaints);
    const english = await original.locator('main').innerText();
    expect(english).toContain('1 cup for 3 coins');
    expect(await page.locator('main').innerText()).toBe(english);

    await page.locator('input').fill('7');
    await page.evaluate("setLanguage('xx')");
    await page.locator('li').first().click();
    const inXx = (text) => `«${text} <img src="x">»`;
    expect(await page.locator('li').allInnerTexts()).toEqual([inXx('Small cup'), inXx('Large cup')]);
    expect(await page.locator('#total').innerText()).toBe(inXx('2 cups for 5 coins'));
    expect(await page.locator('#total').getAttribute('title')).toBe(inXx('What you owe'));
    expect(await page.locator('#terms').innerText()).toBe(inXx('Read the terms before you pay coins, <b>Ann</b>.'));
    expect(await page.locator('#terms > input + a').innerText()).toBe('terms');
    if (redrawsCalls) expect(await page.locator('#greeting').innerText()).toBe(inXx('Welcome back, <b>Ann</b>'));
    expect(await page.locator('input').inputValue()).toBe('7');
    expect(await page.locator('img, b').count()).toBe(0);
    expect(complaints).toEqual([]);
  },
);
