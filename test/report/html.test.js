import { pathToFileURL } from 'node:url';
import { chromium } from 'playwright-core';
import { afterAll, expect, test } from 'vitest';
import { findTool, needTools } from '../support/tools.js';
import { AWKWARD_TEXTS, decide, MANIFEST, projectOf, SHOP, withAwkwardTexts } from './support.js';

let browser;
afterAll(() => browser?.close());

/** Opens a project's report. `troubles` gathers errors, and requests for anything but the page. */
async function open(context, project) {
  needTools(context, 'chromium');
  browser ??= await chromium.launch({ executablePath: findTool('chromium') });
  const address = pathToFileURL(projectOf({ 'report.html': project.scan('html') }).path('report.html')).href;
  const page = await browser.newPage();
  const troubles = [];
  page.on('pageerror', (error) => troubles.push(error.message));
  page.on('console', (message) => troubles.push(message.text()));
  page.on('request', (request) => request.url() === address || troubles.push(request.url()));
  await page.goto(address);
  return { page, troubles, titles: () => page.locator('article:not([hidden]) h3 span').allTextContents() };
}

test('filters and search narrow the page', async (context) => {
  const project = projectOf({
    ...SHOP,
    'src/wrong.js': "import { _ } from './i18n.js';\nexport const nothing = () => _('');\n",
  });
  await decide(project, 'rejected', 'Not for translation.');
  const { page, troubles, titles } = await open(context, project);
  const box = (name, value) => page.locator(`input[name=${name}][value="${value}"]`);
  expect(await page.textContent('#shown')).toBe('Showing 7 of 7');
  expect(await page.locator('article').first().locator('.new mark').allTextContents()).toEqual([
    "N_('Dark red')",
    "N_('Light blue')",
    '_(COLORS[id])',
  ]);

  await box('state', 'rejected').check();
  expect(await titles()).toEqual(['Not for translation.']);
  await box('state', 'misuse').check();
  expect(await titles()).toEqual(['Not for translation.', "_('')"]);
  expect(
    await page
      .locator('label', { has: box('state', 'proposed') })
      .locator('output')
      .textContent(),
  ).toBe('3');
  await box('kind', 'empty').check();
  expect(await page.locator('section:visible h2').allTextContents()).toEqual(['src/wrong.js']);

  for (const ticked of [box('state', 'rejected'), box('state', 'misuse'), box('kind', 'empty')]) await ticked.uncheck();
  await page.keyboard.type('/MAIN.js thank');
  expect(await titles()).toEqual(['Thank you, {name}!']);
  await page.keyboard.type(' zebra');
  expect(await page.isVisible('#nothing')).toBe(true);
  expect(troubles).toEqual([]);
});

test('source text stays text', async (context) => {
  const { page, troubles, titles } = await open(context, await withAwkwardTexts(projectOf()));
  expect((await titles()).slice(0, 5)).toEqual(AWKWARD_TEXTS.slice(0, 5));
  expect(await page.locator('h2').first().textContent()).toBe('src/a|b `c` @d, (e) <f>/show.c');
  expect([await page.title(), await page.locator('script').count(), troubles]).toEqual(['gettextify: shop', 1, []]);
});

test('an empty report says so', async (context) => {
  const { page, troubles } = await open(context, projectOf(MANIFEST));
  expect([await page.isVisible('#nothing'), troubles]).toEqual([true, []]);
});
