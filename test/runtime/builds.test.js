// The runtime under a type checker, a bundler and a browser.
import fs from 'node:fs';
import http from 'node:http';
import path from 'node:path';
import { build } from 'esbuild';
import { chromium } from 'playwright-core';
import { expect, onTestFinished, test } from 'vitest';
import { appProject, outputOf, poOf, runtimeFiles } from '../catalog/support.js';
import { REPOSITORY } from '../support/project.js';
import { findTool, needTools } from '../support/tools.js';

const STRICTEST = {
  strict: true,
  noEmit: true,
  noUnusedLocals: true,
  noUnusedParameters: true,
  noUncheckedIndexedAccess: true,
  noImplicitReturns: true,
  noPropertyAccessFromIndexSignature: true,
  exactOptionalPropertyTypes: true,
  noFallthroughCasesInSwitch: true,
  skipLibCheck: true,
};
const USES = `
const step: 'Done' = _(N_('Done' as const));
const missing: string | undefined = C_('menu', undefined as string | undefined);
// @ts-expect-error The types are not just any.
const wrong: number = ngettext('one', 'many', null);
export const all = [step, missing, wrong, format('{a}', { a: 1 }), loadLanguage(['fi']).then((found: boolean) => found)];
`;

function typeCheck(files, options) {
  const project = appProject({
    ...files,
    'po/pl.po': poOf({ Open: 'Otwórz' }),
    'tsconfig.json': JSON.stringify({ compilerOptions: { ...STRICTEST, ...options }, include: ['src'] }),
  });
  fs.symlinkSync(path.join(REPOSITORY, 'node_modules'), project.path('node_modules'));
  outputOf(project.gettextify('compile'));
  return project.run('node', ['node_modules/typescript/bin/tsc']);
}

test('the runtime and its declarations are strict-clean with the least of libraries', () => {
  const names = '{ _, C_, format, loadLanguage, N_, ngettext }';
  const files = {
    ...runtimeFiles({ extension: '.ts' }),
    ...runtimeFiles({ directory: 'src/lib', extension: '.ts' }, { library: true }),
    ...runtimeFiles({ directory: 'src/js', moduleSystem: 'umd', extension: '.cjs', declarations: true }),
    'src/a.ts': `import ${names} from './i18n.js';${USES}`,
    'src/b.ts': `import ${names} from './js/i18n.cjs';${USES}`,
  };
  expect(outputOf(typeCheck(files, { lib: ['es5'], types: [], module: 'nodenext', skipLibCheck: false }))).toBe('');
});

test('formatJsx gives its callbacks a type, beside the DOM and Node.js', () => {
  const files = {
    ...runtimeFiles({ extension: '.ts', jsxLibrary: 'react' }),
    'src/page.tsx': `import { formatJsx } from './i18n-jsx.js';
      export const Page = ({ who }: { who: string | null }) => <p title={formatJsx('a', {})}>{formatJsx('<a>b</a> {who}', { a: (text) => <a>{text}</a>, who, n: 1, br: <br /> })}</p>;`,
  };
  expect(
    outputOf(typeCheck(files, { lib: ['es2022', 'dom'], types: ['node'], module: 'nodenext', jsx: 'react-jsx' })),
  ).toBe('');
});

test('a bundler for old browsers takes it without a warning, and drops what is not used', async () => {
  const project = appProject({
    ...runtimeFiles(),
    'src/main.mjs': "import { _ } from './i18n.mjs'; console.log(_('Open'));",
  });
  const {
    outputFiles: [{ text }],
    warnings,
  } = await build({
    entryPoints: [project.path('src/main.mjs')],
    bundle: true,
    minify: true,
    write: false,
    target: 'es2015',
  });
  expect(warnings).toEqual([]);
  expect(text).not.toMatch(/fetch|async_hooks|&lt;/);
  expect(text.length).toBeLessThan(5000);
});

test('a browser is translated into its own language: as a module, a script and a bundle, and on demand', async (context) => {
  needTools(context, 'chromium');
  const show = "document.title = _('Open')";
  const project = appProject({
    ...runtimeFiles(),
    ...runtimeFiles({ moduleSystem: 'umd', extension: '.js' }),
    'po/pl.po': poOf({ Open: 'Otwórz' }),
    'src/main.mjs': `import { _ } from './i18n.mjs'; ${show}`,
    'module.html': '<script type="module" src="src/main.mjs"></script>',
    'script.html': `<meta charset="windows-1252"><script src="src/i18n.js"></script><script>const { _ } = i18nRuntime; ${show}</script>`,
    'bundle.html': '<meta charset="utf-8"><script src="bundle.js"></script>',
    'lazy.html': `<script type="module">import { _, bindtextdomain, loadLanguage } from './empty/i18n.mjs';
      bindtextdomain('app', '/locale'); loadLanguage().then(() => { ${show} });</script>`,
  });
  outputOf(project.gettextify('compile'));
  for (const [file, text] of Object.entries(runtimeFiles({ directory: 'empty' }))) project.write(file, text);
  await build({ entryPoints: [project.path('src/main.mjs')], bundle: true, outfile: project.path('bundle.js') });

  const server = http.createServer(({ url }, response) => {
    if (!project.exists(url)) response.writeHead(404).end();
    else
      response
        .writeHead(200, { 'Content-Type': url.endsWith('.html') ? 'text/html' : 'text/javascript' })
        .end(project.read(url));
  });
  await new Promise((listening) => server.listen(0, '127.0.0.1', listening));
  onTestFinished(() => server.close());
  const browser = await chromium.launch({ executablePath: findTool('chromium') });
  onTestFinished(() => browser.close());
  const page = await browser.newPage({ locale: 'pl-PL' });
  for (const name of ['module', 'script', 'bundle', 'lazy']) {
    await page.goto(`http://127.0.0.1:${server.address().port}/${name}.html`);
    await page.waitForFunction('document.title !== ""');
    expect(await page.title(), name).toBe('Otwórz');
  }
});
