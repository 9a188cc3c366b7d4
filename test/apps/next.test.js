// A small Next application is migrated, wired up as `apply` advises, built, and driven in a browser in two languages.
import { spawn } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { chromium } from 'playwright-core';
import { expect, onTestFinished, test } from 'vitest';
import { outputOf } from '../catalog/support.js';
import { linkPackages, translate } from '../js/support.js';
import { REPOSITORY, scratchProject } from '../support/project.js';
import { findTool, needTools } from '../support/tools.js';

const NEXT = path.join(REPOSITORY, 'node_modules/next/dist/bin/next');
const QUIET = { NEXT_TELEMETRY_DISABLED: '1', NODE_ENV: 'production' };
const MINUTES = 60_000;

const APPLICATION = {
  'package.json':
    '{ "name": "library", "private": true, "dependencies": { "next": "16", "react": "19", "react-dom": "19" } }',
  'jsconfig.json': '{ "compilerOptions": { "paths": { "@/*": ["./src/*"] } } }',
  // The packages are linked from outside the project.
  'next.config.mjs': "export default { turbopack: { root: '/' }, experimental: { cpus: 1 } };\n",
  'src/app/layout.jsx': `export default function Layout({ children }) {
  return <html lang="en"><body>{children}</body></html>;
}
`,
  'src/app/page.jsx': `import { Basket } from '@/ui/basket';

export default function Page() {
  return <main><h1>Welcome to <b>the library</b></h1><Basket /></main>;
}
`,
  'src/ui/basket.jsx': `'use client';
import { useState } from 'react';

export function Basket() {
  const [n, setN] = useState(1);
  return <div><p>You have {n} book{n === 1 ? '' : 's'}</p><button onClick={() => setN(n + 1)}>Borrow another</button></div>;
}
`,
};

/** What the advice and the manual say: a language for each visitor, and a redraw on `setLanguage`. */
function wireUp(project) {
  project.write(
    'src/instrumentation.js',
    "import { followRequests } from './i18n';\nexport const register = () => followRequests();\n",
  );
  project.write('src/app/layout.jsx', `${project.read('src/app/layout.jsx')}export const dynamic = 'force-dynamic';\n`);
  project.write(
    'src/app/switch/page.jsx',
    `'use client';
import { useSyncExternalStore } from 'react';
import { getLanguage, onLanguageChange, setLanguage } from '@/i18n';
import { Basket } from '@/ui/basket';
export default function Page() {
  const language = useSyncExternalStore(onLanguageChange, getLanguage, getLanguage);
  return <div key={language}><Basket /><a onClick={() => setLanguage('xx')}>xx</a></div>;
}
`,
  );
}

async function start(project) {
  const server = spawn(process.execPath, [NEXT, 'start', '-H', '127.0.0.1', '-p', '0'], {
    cwd: project.root,
    env: { ...process.env, ...QUIET, LANGUAGE: '', LC_ALL: 'C.UTF-8' },
  });
  onTestFinished(() => server.kill());
  return new Promise((listening, failed) => {
    let log = '';
    server.on('exit', () => failed(new Error(log)));
    server.stdout.on('data', (chunk) => {
      log += chunk;
      if (log.includes('Ready')) listening(/http:\/\/127\.0\.0\.1:\d+/.exec(log)[0]);
    });
  });
}

test(
  'server and browser agree on the language, and React redraws on a switch',
  { timeout: 6 * MINUTES },
  async (context) => {
    needTools(context, 'chromium');
    const project = scratchProject(APPLICATION);
    linkPackages(project);
    const { stdout, stderr } = project.gettextify('apply');
    expect(stdout + stderr).toContain('followRequests()');
    expect(fs.readdirSync(project.path('src/app')).sort()).toEqual(['layout.jsx', 'page.jsx']);
    translate(project);
    wireUp(project);
    outputOf(project.run(process.execPath, [NEXT, 'build'], QUIET));

    const address = await start(project);
    const browser = await chromium.launch({ executablePath: findTool('chromium') });
    onTestFinished(() => browser.close());
    const errors = [];
    const visit = async (route, options) => {
      const page = await browser.newPage(options);
      page.on('pageerror', (error) => errors.push(error.message));
      await page.goto(address + route, { waitUntil: 'networkidle' });
      return page;
    };
    const borrow = async (page) => {
      await page.click('button');
      await page.waitForSelector('p:has-text("2")');
      return [await page.getAttribute('html', 'lang'), ...(await page.locator('h1, p, button').allTextContents())];
    };
    const english = ['en', 'Welcome to the library', 'You have 2 books', 'Borrow another'];
    expect(await borrow(await visit('/', { locale: 'xx' }))).toEqual([
      'xx',
      ...english.slice(1).map((text) => `«${text}»`),
    ]);

    // This browser's own list differs from what its requests ask for.
    const page = await visit('/', { locale: 'en-GB' });
    await page.addInitScript("Object.defineProperty(navigator, 'languages', { value: ['xx'] })");
    await page.reload({ waitUntil: 'networkidle' });
    expect(await borrow(page)).toEqual(english);

    const switching = await visit('/switch', { locale: 'en-GB' });
    await switching.click('a');
    await switching.waitForSelector('button:has-text("«Borrow another»")');
    expect(errors).toEqual([]);
  },
);
