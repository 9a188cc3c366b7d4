// Each preset, from unmarked sources to a translated run of the real library.
import fs from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { apply, isAtLeast, scan } from '../../dist/index.js';
import { writePo } from '../../src/catalog/po-write.ts';
import { REPOSITORY } from '../support/project.js';
import { needTools } from '../support/tools.js';
import { appProject, catalogOf, localeOf, outputOf } from './support.js';

const PROGRAM = `const COLORS = ['Dark red', '', null];
export function main(name, n, when) {
  print('Welcome back');
  print("It's a \`quoted\` word\\n");
  print('Hello ' + name + ', 100% done');
  print(\`Seen by \${name} on \${when}\`);
  print('Saved on ' + when + ' already');
  print(\`\${n} file\${n === 1 ? '' : 's'} removed\`);
  print(n === 1 ? 'One job is left\\n' : \`\${n} jobs are left\\n\`);
  for (const color of COLORS) print(color);
}
`;
const CALLS = "for (const n of [1, 5]) main('Ann', n, { valueOf: () => 7, toString: () => 'Monday' });";
const polish = (converted) =>
  [
    '«Welcome back»',
    "«It's a `quoted` word»\n",
    '«Hello Ann, 100% done»',
    '«Seen by Ann on Monday»',
    `«Saved on ${converted} already»`,
    '«««5 files removed»»»',
    '«««5 jobs are left»»»\n',
    '«Dark red»',
    '',
    'null',
    '',
  ].join('\n');

/** Migrates, translates each message into itself between « and », one pair more for each plural form, and compiles. */
async function migrate(settings, start, run, { tweaks, converted = 7 } = {}) {
  const project = appProject(
    {
      'package.json': '{ "type": "module" }',
      'src/app.js': PROGRAM,
      'start.js': `import { main } from './src/app.js';\n${start}\n${CALLS}`,
    },
    { displays: ['print'], ...settings },
  );
  fs.symlinkSync(path.join(REPOSITORY, 'node_modules'), project.path('node_modules'));
  const english = run(project, false);
  const found = await scan({ directory: project.root, paths: ['src'] });
  apply(
    found,
    found.changes.filter(({ level }) => isAtLeast(level, 'likely')).map((change) => ({ change, tweaks })),
  );
  const migrated = project.read('src/app.js');
  expect(run(project, false), migrated).toBe(english);
  outputOf(project.gettextify('apply', 'src'));
  expect([project.read('src/app.js'), fs.readdirSync(project.path('src'))]).toEqual([migrated, ['app.js']]);

  expect(project.gettextify('extract', 'src')).toMatchObject({ status: 0, stderr: '' });
  outputOf(project.gettextify('add-language', 'pl'));
  const catalog = catalogOf(project, 'po/pl.po');
  for (const entry of catalog.entries) {
    entry.translations = entry.translations.map((_empty, form) =>
      (form === 0 ? entry.id : entry.plural).replace(/^.+/, `${'«'.repeat(form + 1)}$&${'»'.repeat(form + 1)}`),
    );
  }
  project.write('po/pl.po', writePo(catalog));
  outputOf(project.gettextify('compile'));
  expect(run(project, true).slice(-polish(converted).length), migrated).toBe(polish(converted));
  return migrated;
}

const LOAD_JSON =
  "import fs from 'node:fs'; globalThis.print = console.log; const json = process.argv[2] && JSON.parse(fs.readFileSync('locale/pl/LC_MESSAGES/app.json', 'utf8'));";
const underNode = (project, isTranslated) =>
  outputOf(project.run('node', ['start.js', ...(isTranslated ? ['pl'] : [])]));

const WORDPRESS = `${LOAD_JSON} import { setLocaleData } from '@wordpress/i18n'; if (json) setLocaleData(json.locale_data.app, 'app');`;
const TTAG = `${LOAD_JSON} import { addLocale, useLocale } from 'ttag'; if (json) { addLocale('pl', json); useLocale('pl'); }`;
const IN_CONTEXT = { context: 'home' };

test('@wordpress/i18n', async () => {
  const migrated = await migrate({ preset: 'wordpress' }, WORDPRESS, underNode);
  expect(migrated).toContain("__('Welcome back', 'app')");
  expect(migrated).toContain("sprintf(__('Seen by %1$s on %2$s', 'app'), `${name}`, `${when}`)");
  expect(migrated).toContain("sprintf(_n('%s file removed', '%s files removed', n, 'app'), n)");
});

test('@wordpress/i18n, with a context', async () => {
  expect(await migrate({ preset: 'wordpress' }, WORDPRESS, underNode, { tweaks: IN_CONTEXT })).toContain(
    "_nx('%s file removed', '%s files removed', n, 'home', 'app')",
  );
});

test("@wordpress/i18n's sprintf gets neither an array to spread nor a null to hide", async () => {
  const start = `${WORDPRESS} main(['Ann', 'Bob'], 2, null);`;
  await migrate({ preset: 'wordpress' }, start, (project, isTranslated) => {
    const output = underNode(project, isTranslated);
    expect(output).toContain('Seen by Ann,Bob on null');
    return output;
  });
});

// ttag converts a value with + in English, and with String() in a translation.
test('ttag', async () => {
  const migrated = await migrate({ preset: 'ttag' }, TTAG, underNode, { converted: 'Monday' });
  expect(migrated).toContain('t`Welcome back`');
  expect(migrated).toContain('t`Hello ${name}, 100% done`');
  expect(migrated).toContain('ngettext(msgid`${n} file removed`, `${n} files removed`, Number(n))');
});

test('ttag, with a context', async () => {
  expect(await migrate({ preset: 'ttag' }, TTAG, underNode, { converted: 'Monday', tweaks: IN_CONTEXT })).toContain(
    "c('home').t`Welcome back`",
  );
});

test('GJS', async (context) => {
  needTools(context, 'gjs');
  const start =
    "import { bindtextdomain, textdomain } from 'gettext'; bindtextdomain('app', 'locale'); textdomain('app');";
  const underGjs = (project, isTranslated) =>
    outputOf(project.run('gjs', ['-m', 'start.js'], isTranslated ? localeOf(context, project) : {}));
  expect(await migrate({ preset: 'gjs' }, start, underGjs)).toContain(
    "import { gettext as _, ngettext } from 'gettext'",
  );
});
