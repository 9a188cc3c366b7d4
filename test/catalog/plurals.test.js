import { expect, test } from 'vitest';
import { formOf, parsePluralForms, ruleSource } from '../../src/catalog/plural-rule.ts';
import { PLURAL_FORMS, pluralFormsOf } from '../../src/catalog/plural-table.ts';
import { SourceError } from '../../src/base/errors.ts';
import { seededRandom } from '../support/random.js';
import { needTools } from '../support/tools.js';
import { appProject, localeOf, outputOf, poOf, runtimeFiles } from './support.js';

const NUMBERS = Array.from({ length: 201 }, (_item, n) => n);

function randomExpression(random, depth) {
  if (depth === 0) return random.chance(0.6) ? 'n' : String(random.below(12));
  const part = () =>
    random.chance(0.4) ? `(${randomExpression(random, depth - 1)})` : randomExpression(random, depth - 1);
  if (random.chance(0.15)) return `${part()} ? ${part()} : ${part()}`;
  if (random.chance(0.1)) return `!${part()}`;
  if (random.chance(0.3)) return `${part()} ${random.pick(['%', '/'])} ${1 + random.below(11)}`;
  return `${part()} ${random.pick(['||', '&&', '==', '!=', '<', '>', '<=', '>=', '+', '*'])} ${part()}`;
}

test('the runtime, the parser and baked code choose the form that glibc chooses, for every built-in rule and for random ones', (context) => {
  needTools(context, 'gcc');
  const random = seededRandom(3);
  const rules = [
    ...new Set(PLURAL_FORMS.values()),
    'nplurals=2; plural=n-2<3;',
    ...Array.from({ length: 60 }, () => `nplurals=4; plural=(${randomExpression(random, 3)}) % 4;`),
  ];
  const languages = rules.map(
    (_rule, index) => `x${String.fromCharCode(97 + (index % 26), 97 + Math.floor(index / 26))}`,
  );
  const project = appProject({
    ...runtimeFiles(),
    ...Object.fromEntries(
      rules.map((forms, index) => [`po/${languages[index]}.po`, poOf({ 'one//many': [...'012345'] }, { forms })]),
    ),
    'src/main.mjs': `import { ngettext, setLanguage } from './i18n.mjs';
      for (const language of process.argv.slice(2)) { setLanguage(language); console.log(Array.from({ length: 201 }, (_, n) => ngettext('one', 'many', n)).join('')); }`,
    'main.c': `#include <libintl.h>\n#include <locale.h>\n#include <stdio.h>
      int main(void) { setlocale(LC_ALL, ""); bindtextdomain("app", "locale"); for (int n = 0; n <= 200; n++) fputs(dngettext("app", "one", "many", n), stdout); }`,
  });
  outputOf(project.gettextify('compile'));
  outputOf(project.run('gcc', ['main.c', '-o', 'app']));
  const locale = localeOf(context, project);
  const byGlibc = languages.map((LANGUAGE) => outputOf(project.run('./app', [], { ...locale, LANGUAGE })));
  const trees = rules.map((forms) => parsePluralForms(forms).rule);

  expect(
    outputOf(project.run('node', ['src/main.mjs', ...languages]))
      .trimEnd()
      .split('\n'),
  ).toEqual(byGlibc);
  expect(trees.map((rule) => NUMBERS.map((n) => formOf(rule, n)).join(''))).toEqual(byGlibc);
  expect(trees.map((rule) => NUMBERS.map(new Function('n', `return ${ruleSource(rule, 'js')}`)).join(''))).toEqual(
    byGlibc,
  );
});

test('the built-in rules group whole numbers as CLDR does', () => {
  // For these, gettext's customary rule is older or simpler than CLDR's.
  const differing = ['br', 'fil', 'he', 'kab', 'lv', 'pt', 'tl'];
  const groups = (choose) =>
    NUMBERS.map(choose)
      .map((form, _n, forms) => forms.indexOf(form))
      .join();
  const disagreeing = [...PLURAL_FORMS].filter(([language, forms]) => {
    const [tag] = Intl.PluralRules.supportedLocalesOf(language.replace('_', '-'));
    if (!tag) return false;
    const [{ rule }, cldr] = [parsePluralForms(forms), new Intl.PluralRules(tag)];
    return groups((n) => formOf(rule, n)) !== groups((n) => cldr.select(n));
  });
  expect(disagreeing.map(([language]) => language).filter((language) => !differing.includes(language))).toEqual([]);
});

test('a region or a script takes the rule of its language, unless it has its own', () => {
  expect(
    ['pt_PT', 'pt_BR', 'zh_TW', 'sr@latin', 'tlh'].map((language) => pluralFormsOf(language)?.slice(0, 27)),
  ).toEqual([
    'nplurals=2; plural=(n != 1)',
    'nplurals=2; plural=(n > 1);',
    'nplurals=1; plural=0;',
    'nplurals=3; plural=(n%10==1',
    undefined,
  ]);
});

test.each([
  ['nplurals=2; plural=process.exit(1);', '"p" is not expected'],
  ['nplurals=2; plural=(n != 1;', 'ends too early'],
  ['nplurals=2; plural=n;', 'form 2 for n = 2'],
  ['nplurals=2; plural=1/n;', 'divides by zero'],
  ['nplurals=INTEGER; plural=EXPRESSION;', 'should look like'],
  ['nplurals=0; plural=0;', 'should look like'],
  [`nplurals=2; plural=${'('.repeat(100_000)}n`, 'more than 500 parts'],
])('refuses bad rule %#', (header, message) => {
  expect(() => parsePluralForms(header)).toThrow(message);
});

test('any header gives a rule within its forms, or a SourceError', () => {
  const random = seededRandom(4);
  const tokens = [
    'n',
    'n',
    'n',
    '0',
    '1',
    '2',
    '9'.repeat(20),
    '(',
    ')',
    '?',
    ':',
    '!',
    '==',
    '>',
    '&&',
    '||',
    '%',
    '/',
    '-',
    '=',
    ';',
    '`',
    'x',
  ];
  let accepted = 0;
  for (let round = 0; round < 5000; round++) {
    const header = `nplurals=3; plural=${Array.from({ length: 1 + random.below(6) }, () => random.pick(tokens)).join(' ')}`;
    let forms;
    try {
      forms = parsePluralForms(header);
    } catch (error) {
      expect(error, header).toBeInstanceOf(SourceError);
      continue;
    }
    accepted++;
    expect(formOf(forms.rule, random.below(1000)), header).toBeLessThan(3);
  }
  expect(accepted).toBeGreaterThan(50);
});
