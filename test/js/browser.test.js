import http from 'node:http';
import { chromium } from 'playwright-core';
import { expect, onTestFinished, test } from 'vitest';
import { findTool, needTools } from '../support/tools.js';
import { migrated, translate } from './support.js';

test('a migrated page switches language, and a catalog cannot add markup to it', async (context) => {
  needTools(context, 'chromium');
  const project = await migrated({
    'src/index.html':
      '<!doctype html><meta charset="utf-8"><ul></ul><div></div><script type="module" src="main.js"></script>',
    'src/colors.js': "export const COLORS = ['Red', 'Blue'];\n",
    'src/main.js': `import { COLORS } from './colors.js';
export function draw() {
  document.querySelector('ul').replaceChildren(...COLORS.map((color) => {
    const item = document.createElement('li');
    item.textContent = color;
    return item;
  }));
  document.querySelector('div').innerHTML = '<p title="Some tip">Pick one</p>';
}
draw();
`,
  });
  translate(project, (text) => `«${text}" id="x <img»`);

  const server = http.createServer(({ url }, response) => {
    const file = `src${url}`;
    response.writeHead(project.exists(file) ? 200 : 404, {
      'content-type': url.endsWith('.js') ? 'text/javascript' : 'text/html',
    });
    response.end(project.exists(file) ? project.read(file) : '');
  });
  await new Promise((listening) => server.listen(0, '127.0.0.1', listening));
  onTestFinished(() => server.close());
  const browser = await chromium.launch({ executablePath: findTool('chromium') });
  onTestFinished(() => browser.close());
  const page = await browser.newPage({ locale: 'en-US' });
  await page.goto(`http://127.0.0.1:${server.address().port}/index.html`);
  expect(await page.locator('li').allTextContents()).toEqual(['Red', 'Blue']);

  await page.evaluate(
    "import('./i18n.js').then((i18n) => i18n.setLanguage('xx')).then(() => import('./main.js')).then((main) => main.draw())",
  );
  expect(await page.locator('li').allTextContents()).toEqual(['«Red" id="x <img»', '«Blue" id="x <img»']);
  expect(await page.locator('p').textContent()).toBe('«Pick one" id="x <img»');
  expect(await page.locator('p').getAttribute('title')).toBe('«Some tip" id="x <img»');
  expect(await page.locator('img, #x').count()).toBe(0);
});
