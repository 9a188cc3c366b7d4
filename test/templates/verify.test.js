import { expect, test } from 'vitest';
import { scanOf } from '../js/support.js';
import { scratchProject } from '../support/project.js';

const VUE =
  '<template><p title="A cup">Buy <b id="x">{{ n }} cups</b> for {{ price }}</p></template>\n<script>\nexport default {};\n</script>\n';
const VUE_EDITED = `<template><p :title="gettext('A cup')"><I18nText :pieces="splitText(gettext('Buy <b>{n} cups</b> for {price}'), { n, price })">
<template #b="{ text }"><b id="x">{{ text }}</b></template></I18nText></p></template>
<script>
import { gettext, I18nText, splitText } from './i18n-vue.js';
export default { components: { I18nText }, methods: { gettext, splitText } };
</script>
`;
const SVELTE = '<p title="A cup">Buy <b id="x">{n} cups</b> for {price}</p>\n';
const SVELTE_EDITED = `<script>
import { _, splitText } from './i18n-svelte.js';
</script>
<p title={$_('A cup')}>{#each splitText($_('Buy <b>{n} cups</b> for {price}'), { n, price }) as piece (piece.key)}{#if piece.tag === 'b'}<b id="x">{piece.text}</b>{:else}{piece.text}{/if}{/each}</p>
`;
const MISTAKES = [
  ['A cup', 'A mug'],
  ['{n} cups</b> for {price}', '{price} cups</b> for {n}'],
  ['cups</b> for', 'cups for</b>'],
  ['{ n, price }', '{ n, price: n }'],
  ['id="x"', 'id="y"'],
  ['</script>', 'start();\n</script>'],
  ['</p>', '</div>'],
];

test.each([
  ['src/App.vue', VUE, VUE_EDITED],
  ['src/App.svelte', SVELTE, SVELTE_EDITED],
])('the check before a write passes a right edit of %s, and no wrong one', async (file, original, edited) => {
  const { languages, sources, facts } = await scanOf(scratchProject({ [file]: original }));
  const faultOf = (text) => languages.get('js').verify(sources.get(file), text, facts.get(file));
  expect(faultOf(edited)).toBeUndefined();
  for (const [right, wrong] of MISTAKES) expect(faultOf(edited.replace(right, wrong)), wrong).toMatch(/^the result /);
});
