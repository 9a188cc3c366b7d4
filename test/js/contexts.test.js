// A table that is marked in a context is found there, and what only looks like its texts is not.
import { expect, test } from 'vitest';
import { apply } from '../../dist/index.js';
import { scratchProject } from '../support/project.js';
import { linkPackages, output, proposed, scanOf, translate } from './support.js';

const PROGRAM = `const TIPS = ['Zoom in'];
function show(given) { alert(given === 0 ? TIPS[0] : given); }
function greet() { alert('Good morning'); }
globalThis.run = (typed) => { greet(); [0, typed, '', null, 7].forEach(show); };
`;
const JSON_FILE = "JSON.parse(fs.readFileSync('locale/xx/LC_MESSAGES/app.json', 'utf8'))";
const OWN_GETTEXT = 'export const _ = (text) => globalThis.messages[text] ?? text;\n';
const MODULE = "await import('./src/page.js');";

test.each([
  ['the runtime', {}, {}, MODULE],
  [
    'a plain script',
    {},
    { 'package.json': '{}' },
    "for (const name of ['i18n-catalogs', 'i18n', 'page']) vm.runInThisContext(fs.readFileSync(`src/${name}.js`, 'utf8'));",
  ],
  [
    "the project's own _ alone",
    {},
    { 'src/l10n.js': OWN_GETTEXT },
    `globalThis.messages = ${JSON_FILE}.messages; ${MODULE}`,
  ],
  [
    'WordPress',
    { preset: 'wordpress' },
    {},
    `(await import('@wordpress/i18n')).setLocaleData(${JSON_FILE}.locale_data.app, 'app'); ${MODULE}`,
  ],
  [
    'ttag',
    { preset: 'ttag' },
    {},
    `const ttag = await import('ttag'); ttag.addLocale('xx', ${JSON_FILE}); ttag.useLocale('xx'); ${MODULE}`,
  ],
])('with %s', async (_dialect, settings, files, load) => {
  const project = scratchProject({
    'gettextify.config.json': JSON.stringify({ version: 1, domain: 'app', ...settings }),
    'package.json': '{ "type": "module" }',
    'src/page.js': PROGRAM + (files['package.json'] ? '' : 'export {};\n'),
    'start.mjs': `import fs from 'node:fs'; import vm from 'node:vm'; globalThis.alert = console.log; ${load} run('Good morning');`,
    ...files,
  });
  linkPackages(project);
  const result = await scanOf(project);
  const choices = proposed(result).map((change) => ({ change, tweaks: change.table ? { context: 'tip' } : {} }));
  expect(apply(result, choices).dropped).toEqual([]);
  translate(project);
  expect(project.read('po/app.pot')).toContain('msgctxt "tip"\nmsgid "Zoom in"');
  expect(output(project, 'xx', 'start.mjs')).toBe('«Good morning»\n«Zoom in»\nGood morning\n\nnull\n7\n');
});
