// A plain-HTML application, before and after its migration, in Chromium.
import fs from 'node:fs';
import http from 'node:http';
import { chromium } from 'playwright-core';
import { expect, onTestFinished, test } from 'vitest';
import { appProject, outputOf, poOf } from '../catalog/support.js';
import { findTool, needTools } from '../support/tools.js';

const PAGE = `<!doctype html>
<html lang="en">
  <head>
    <meta charset="utf-8">
    <title>Seed library</title>
  </head>
  <body>
    <h1>Seed   library</h1>
    <p id="intro">Borrow <b id="count">0</b> packets, or <a href="#" id="help">read the <em>rules</em></a>.</p>
    <p id="owner">Loading</p>
    <form>
      <label><input name="rare" type="checkbox"> Rare seeds</label>
      <input id="search" placeholder="Search by name">
      <select name="season"><option>Spring</option></select>
    </form>
    <button id="borrow" onclick="note.textContent = 'It\\'s &quot;yours&quot;'">Borrow</button>
    <p id="note"></p>
    <table><thead><tr><th>Plant</th></tr></thead><tbody></tbody></table>
    <template><tr><td class="plant"></td><td>In stock</td></tr></template>
    <script src="plants.js"></script>
    <script>
      function draw() {
        document.querySelector('tbody').replaceChildren(...PLANTS.map((plant) => {
          const row = document.querySelector('template').content.cloneNode(true);
          row.querySelector('.plant').textContent = plant.label;
          return row;
        }));
      }
      draw();
      document.getElementById('count').textContent = PLANTS.length;
      document.getElementById('owner').textContent = location.hash.slice(1);
      document.getElementById('help').addEventListener('click', () => { window.clicked = true; });
    </script>
  </body>
</html>
`;
const FILES = {
  'web/index.html': PAGE,
  'web/plants.js': "var PLANTS = [{ id: 1, label: 'Sweet pea' }, { id: 2, label: 'Runner bean' }];\n",
};
const FINNISH = poOf(
  {
    'Seed library': 'Siemenkirjasto',
    'Borrow {count} packets, or <a>read the <em>rules</em></a>.':
      '<a><em>Säännöt</em> täällä</a>: {count} pussia & <img>',
    Loading: 'Ladataan',
    'Rare seeds': 'Harvinaiset',
    'Search by name': 'Hae "nimellä"',
    Spring: 'Kevät',
    Borrow: 'Lainaa',
    'It\'s "yours"': "Se on 'sinun'",
    Plant: 'Kasvi',
    'In stock': 'Varastossa',
    'Sweet pea': 'Tuoksuherne',
    'Runner bean': 'Ruusupapu',
  },
  { language: 'fi' },
);

async function browserFor(context, project) {
  needTools(context, 'chromium');
  const server = http.createServer(({ url }, response) => {
    const file = url.slice(1);
    response.writeHead(project.exists(file) ? 200 : 404, {
      'content-type': /js$/.test(url) ? 'text/javascript' : 'text/html',
    });
    response.end(project.exists(file) ? fs.readFileSync(project.path(file)) : '');
  });
  await new Promise((listening) => server.listen(0, '127.0.0.1', listening));
  onTestFinished(() => server.close());
  const browser = await chromium.launch({ executablePath: findTool('chromium') });
  onTestFinished(() => browser.close());
  const errors = [];
  onTestFinished(() => expect(errors).toEqual([]));
  return async (file, options = {}) => {
    const page = await browser.newPage({ locale: 'en-US', ...options });
    page.on('pageerror', (error) => errors.push(error.message));
    await page.goto(`http://127.0.0.1:${server.address().port}/${file}`);
    return page;
  };
}

function migrate(project, po) {
  for (const command of ['apply', 'extract']) outputOf(project.gettextify(command));
  project.write('po/fi.po', po);
  outputOf(project.gettextify('compile'));
}

const cells = (page) => page.locator('th, td').allTextContents();

test('the English page is unchanged, and switching language changes its text', async (context) => {
  const project = appProject(FILES);
  const open = await browserFor(context, project);
  const looks = async () => [
    await (await open('web/index.html#Plant')).screenshot(),
    await (await open('web/index.html', { javaScriptEnabled: false })).screenshot(),
  ];
  const before = await looks();
  migrate(project, FINNISH);
  expect((await looks()).map((image, index) => image.equals(before[index]))).toEqual([true, true]);

  const page = await open('web/index.html#Plant');
  const english = await page.locator('body').innerHTML();
  await page.evaluate("i18nRuntime.setLanguage('fi'); draw()");
  expect(await cells(page)).toEqual(['Kasvi', 'Tuoksuherne', 'Varastossa', 'Ruusupapu', 'Varastossa']);
  expect(await page.locator('#intro').innerHTML()).toBe(
    '<a href="#" id="help"><em>Säännöt</em> täällä</a>: <b id="count">2</b> pussia &amp; &lt;img&gt;',
  );
  expect([await page.title(), await page.getAttribute('#search', 'placeholder')]).toEqual([
    'Siemenkirjasto',
    'Hae "nimellä"',
  ]);
  expect([await page.getAttribute('html', 'lang'), await page.textContent('#owner')]).toEqual(['fi', 'Plant']);
  expect([await page.textContent('option'), await page.inputValue('select')]).toEqual(['Kevät', 'Spring']);
  await page.evaluate("i18nRuntime.setLanguage('en'); draw()");
  expect(await page.locator('body').innerHTML()).toBe(english);

  // What a script writes while the page loads is the user's own, though the catalog has such a text.
  const finnish = await open('web/index.html#Plant', { locale: 'fi' });
  await finnish.click('#help');
  await finnish.click('#borrow');
  expect(await finnish.evaluate('[window.clicked, owner.textContent, note.textContent]')).toEqual([
    true,
    'Plant',
    "Se on 'sinun'",
  ]);
  expect(await cells(finnish)).toEqual(['Kasvi', 'Tuoksuherne', 'Varastossa', 'Ruusupapu', 'Varastossa']);

  outputOf(project.gettextify('bake', '--language', 'fi', '--out', 'out'));
  const still = await open('out/web/index.html', { javaScriptEnabled: false });
  expect(await still.textContent('#intro')).toBe('Säännöt täällä: 0 pussia & <img>');
  expect(await cells(await open('out/web/index.html'))).toEqual(await cells(finnish));
});

test('a page of modules shares their runtime', async (context) => {
  const project = appProject({
    'index.html':
      '<!doctype html><meta charset="utf-8"><script type="module" src="/js/main.js"></script><h1>Plant</h1><p></p>',
    'js/main.js': "export function draw() {\n  document.querySelector('p').textContent = 'In stock';\n}\ndraw();\n",
  });
  const open = await browserFor(context, project);
  migrate(project, poOf({ Plant: 'Kasvi', 'In stock': 'Varastossa' }));
  expect(await (await open('index.html', { locale: 'fi' })).locator('h1, p').allTextContents()).toEqual([
    'Kasvi',
    'Varastossa',
  ]);
});
