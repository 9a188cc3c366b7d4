import { expect, test } from 'vitest';
import { migrate, translate } from '../js/support.js';
import { scratchProject } from '../support/project.js';
import { seededRandom } from '../support/random.js';
import { MANIFESTS, rendered } from './support.js';

const WORDS = [
  'Green tea',
  'is ready',
  "it's hot",
  'say "when"',
  'salt &amp; pepper',
  'a &lt; b',
  'Done.',
  'café',
  'C:\\tea',
];
const SPACES = [' ', ' ', ' ', '', '\n  ', '&nbsp;', ' | '];
const VALUES = [
  'name',
  'n',
  'nothing',
  'list',
  "n === 1 ? 'cup' : 'cups'",
  "name ? 'Hot pot' : 'Cold pot'",
  '`No. ${n}`',
];
const SCRIPT = "const name = '<b>{n}</b>', n = 2, nothing = null, list = [1, 2], SIZES = ['Small cup', 'Large cup'];";
const DIALECTS = {
  vue: {
    value: (code) => `{{ ${code} }}`,
    when: (test, content) => `<template v-if="${test}">${content}</template>`,
    each: (content) => `<i v-for="size in SIZES" :key="size">{{ size }}${content}</i>`,
    file: (template, index) =>
      index % 2
        ? `<script setup>\n${SCRIPT}\n</script>\n<template><div>${template}</div></template>\n`
        : `<template><div>${template}</div></template>\n<script>\n${SCRIPT}
export default { data: () => ({ name, n, nothing, list, SIZES }) };\n</script>\n`,
  },
  svelte: {
    value: (code) => `{${code}}`,
    when: (test, content) => `{#if ${test}}${content}{/if}`,
    each: (content) => `{#each SIZES as size}<i>{size}${content}</i>{/each}`,
    file: (template) => `<script>\n${SCRIPT}\n</script>\n<div>${template}</div>\n`,
  },
};

function templateOf(random, dialect, depth = 0) {
  const inner = () => templateOf(random, dialect, depth + 1);
  const element = (tag) => `<${tag}${random.chance(0.2) ? ' title="A hot tip"' : ''}>${inner()}</${tag}>`;
  const leaves = [() => random.pick(WORDS), () => random.pick(WORDS), () => dialect.value(random.pick(VALUES))];
  const branches = [
    () => element(random.pick(['b', 'span', 'em', 'code', 'section'])),
    () => element('span'),
    () => random.pick(['<br>', '<input>', '<!-- a note -->']),
    () => dialect.when(random.pick(['n !== 1', 'nothing']), random.chance(0.5) ? 's' : inner()),
    () => dialect.each(inner()),
  ];
  const kinds = depth > 1 ? leaves : [...leaves, ...leaves, ...branches];
  const pieces = Array.from({ length: 1 + random.below(4) }, () => random.pick(SPACES) + random.pick(kinds)());
  return pieces.join('') + random.pick(SPACES);
}

/** The tags, and the text as a browser lays it out. */
function seen(html) {
  const text = html
    .replace(/<\/?(div|section|br)[^>]*>/g, '\0')
    .replace(/<input[^>]*>/g, '[]')
    .replace(/<[^>]*>/g, '')
    .replace(/&(quot|#39|gt);/g, (_all, name) => ({ quot: '"', '#39': "'", gt: '>' })[name]);
  return { tags: html.match(/<[^>]*>/g), text: text.replace(/[ \n]+/g, ' ').replace(/ ?\0 ?/g, '\n') };
}

test.each(['vue', 'svelte', 'svelte4'])(
  'in %s, any template looks the same in English, and a translation adds no markup',
  async (framework) => {
    const extension = framework.replace(/\d/, '');
    const dialect = DIALECTS[extension];
    const first = Number(process.env.SEED ?? 0);
    const files = Array.from({ length: 60 }, (_, index) => [
      `src/Page${index}.${extension}`,
      dialect.file(templateOf(seededRandom(first + index), dialect), index),
    ]);
    const names = files.map(([name]) => name);
    const project = scratchProject({ 'package.json': MANIFESTS[framework], ...Object.fromEntries(files) });
    const before = await rendered(project, framework, names);
    expect((await migrate(project)).changes.length).toBeGreaterThan(100);
    translate(project, (text) => `«${text}<img src="x">»`);
    const [english, translated] = [
      await rendered(project, framework, names, 'en'),
      await rendered(project, framework, names, 'xx'),
    ];
    names.forEach((name, index) => {
      expect(seen(english[index]), `${files[index][1]}\n${project.read(name)}`).toEqual(seen(before[index]));
      expect(translated[index].replace(/ title="[^"]*"/g, '').match(/<\w+/g), project.read(name)).toEqual(
        before[index].match(/<\w+/g),
      );
    });
    expect(translated.join().match(/«/g).length).toBeGreaterThan(100);
  },
);
