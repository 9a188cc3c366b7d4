// The check before a write passes our edits, and fails wrong ones.
import { expect, test } from 'vitest';
import { javascript } from '../../src/languages/js/index.ts';

const faultOf = (before, after) => javascript.verify({ file: 'page.tsx', text: before }, after);

/** The original, a right edit, and wrong ones. */
const EDITS = [
  [
    "say('Hello');",
    "import { _ } from './i18n.js';\nsay(_('Hello'));",
    "say(_('Hullo'));",
    "say(t2('Hello'));",
    "_(say('Hello'), 1); 2;",
  ],
  [
    "'use strict';\nsay('Hi');",
    "'use strict';\nconst { _ } = require('./i18n');\nsay(_('Hi'));",
    "const { _ } = require('./i18n');\n'use strict';\nsay(_('Hi'));",
  ],
  [
    "import { a } from 'a';\nrun(a);",
    "import { a, _ } from 'a';\nrun(_(a));",
    "import { _ } from 'a';\nrun(_(a));",
    "import { a, b } from 'a';\nrun(a);",
  ],
  [
    'show({ label });',
    "show({ label: C_('menu', label) });",
    'show({ title: _(label) });',
    "show({ label: C_(label, 'menu') });",
  ],
  ['show(tips)', 'show(tips.map((text) => _(text)))', 'show(tips.map((text) => _(text.trim())))'],
  ['a\n;[1].map(f)', 'a\n;[1].map(_(f))', 'a\n[1].map(_(f))'],
  [
    'say(`From ${a()} to ${b()}`);',
    "say(format(_('From {a} to {b}'), { a: a(), b: b() }));",
    "say(format(_('From {a} to {b}'), { b: b(), a: a() }));",
    "say(format(_('From {b} to {a}'), { a: a(), b: b() }));",
    "say(format(_('From {a} to {b}'), { a: a() }));",
    "say(format(_('From {a} to {a}'), { a: a(), b: b() }));",
    "say(format(_('From {a} to {b}'), { a: a(), b: b(), c: c() }));",
    "say(format(_('From {a}  to {b}'), { a: a(), b: b() }));",
  ],
  [
    "say(a + b + ' in all');",
    "say(format(_('{n} in all'), { n: a + b }));",
    "say(format(_('{a}{b} in all'), { a, b }));",
  ],
  [
    "say(`${n} file${n === 1 ? '' : 's'}`);",
    "say(format(ngettext('{n} file', '{n} files', n), { n }));",
    "say(format(ngettext('{n} files', '{n} file', n), { n }));",
    "say(format(ngettext('{n} file', '{n} files', m), { n }));",
  ],
  ["say(n > 1 ? 'Rows' : 'Row');", "say(ngettext('Row', 'Rows', n > 1 ? n : 1));", "say(ngettext('Row', 'Rows', n));"],
  [
    "say(`It is ${on ? 'on' : 'off'}`);",
    "say(on ? _('It is on') : _('It is off'));",
    "say(on ? _('It is off') : _('It is on'));",
  ],
  [
    "function f(n) { const s = n === 1 ? '' : 's'; say(`A book${s}`); }",
    "function f(n) { say(ngettext('A book', 'A books', n)); }",
    "function f(n) { say(_('A book')); }",
    'function f(n) { say(`A book${s}`); }',
  ],
  [
    "function f(n) { if (n === 1) return 'One row'; return `${n} rows`; }",
    "function f(n) { return format(ngettext('One row', '{n} rows', n), { n }); }",
    "function f(n) { return format(_('{n} rows'), { n }); }",
  ],
  [
    "say(`Gave ${who} ${plural(n, 'pear')}.`);",
    "say(format(ngettext('Gave {who} {n} pear.', 'Gave {who} {n} pears.', n), { who, n }));",
    "say(format(ngettext('Gave {n} pear.', 'Gave {n} pears.', n), { n }));",
    "say(format(ngettext('Gave {who} {m} pear.', 'Gave {who} {m} pears.', n), { who, m }));",
  ],
  [
    '<p>\n  Ask <a href={url}>the desk</a> for {n}\n</p>;',
    "<p>\n  {formatJsx(_('Ask <a>the desk</a> for {n}'), { a: <a href={url} />, n })}\n</p>;",
    "<p>{formatJsx(_('Ask <a>the desk</a> for {n}'), { a: <a />, n })}</p>;",
    "<p>{formatJsx(_('Ask the <a>desk</a> for {n}'), { a: <a href={url} />, n })}</p>;",
    "<p> {formatJsx(_('Ask <a>the desk</a> for {n}'), { a: <a href={url} />, n })}</p>;",
  ],
  [
    'html`<p>Wait\n    here&nbsp;${n}</p>`;',
    "html`<p>${formatParts(_('Wait here\\u00a0{n}'), { n })}</p>`;",
    "html`<p>${formatParts(_('Wait here\\u00a0{n}'), { n })}</b>`;",
  ],
  [
    'say(`${a} of ${b}%`);',
    "say(sprintf(__('%1$s of %2$s%%', 'app'), `${a}`, `${b}`));",
    "say(sprintf(__('%1$s of %2$s%%', 'app'), b, a));",
  ],
  [
    "if (b.text() !== 'Go') f();",
    "if (['Go', _('Go')].indexOf(b.text()) < 0) f();",
    "if (['Go', _('Go')].indexOf(b.text()) >= 0) f();",
  ],
  [
    "define(['a'], function (a) { a('Hi'); });",
    "define(['./i18n', 'a'], function (i18n, a) { var _ = i18n._; a(_('Hi')); });",
    "define(['a', './i18n'], function (i18n, a) { var _ = i18n._; a(_('Hi')); });",
  ],
];

test.each(EDITS)('%s', (original, right, ...wrong) => {
  expect(faultOf(original, right)).toBeUndefined();
  for (const edited of wrong) expect(faultOf(original, edited), edited).toMatch(/would not do what line \d+ does/);
});

test('a fault names its line, and a result that does not parse says so', () => {
  expect(faultOf("a('One');\nb(\n  'Two',\n);", "a(_('One'));\nb(\n  _('Too'),\n);")).toContain('line 3');
  expect(faultOf("a('One');", "a(_('One');")).toContain('does not parse');
});
