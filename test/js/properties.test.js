// Random programs send texts by random ways to displays and to logic. Migration must change neither their English nor their logic.
import { expect, test } from 'vitest';
import { scratchProject } from '../support/project.js';
import { seededRandom } from '../support/random.js';
import { COMMAND, migrate, output, translate } from './support.js';

const WORDS = [
  'Ready now',
  'Closed',
  "It's late",
  'Use {name} here',
  '100% done',
  'Say "yes"',
  'Größe ändern',
  'Tab\there',
  'Costs $& more',
  'Back\\slash path',
];
const VALUES = ['n', 'n + 1', 'next()', 'odd', 'list', 'list.pop()', 'nothing', 'missing', 'box.name', '(n, 2)', 'n++'];

function generate(random) {
  const top = [];
  let count = 0;
  const fresh = (prefix) => `${prefix}${count++}`;
  const literal = () => JSON.stringify(random.pick(WORDS));
  const value = () => random.pick(VALUES);
  const declare = (prefix, code) => {
    const name = fresh(prefix);
    top.push(code(name));
    return name;
  };
  const constant = (code) => declare('TABLE', (name) => `const ${name} = ${code};`);

  const source = () =>
    random.pick([
      literal,
      literal,
      () => `${constant(`[${literal()}, ${literal()}, '', null]`)}[n % 5]`,
      () => `${constant(`[{ id: 'a', label: ${literal()} }]`)}.find((row) => row.id === 'a').label`,
      () => `${constant(`{ one: ${literal()}, two: ${literal()} }`)}[n ? 'one' : 'two']`,
      () => `${constant(`new Map([[1, ${literal()}]])`)}.get(n)`,
      () => `${constant(`[[${literal()}, ${literal()}]]`)}[0][n % 2]`,
      () => `${constant(`[${literal()}, ${literal()}]`)}.join(' | ')`,
      () =>
        `${constant(`${declare('make', (name) => `function ${name}() { return { title: ${literal()} }; }`)}()`)}.title`,
      () => constant(literal()),
      () => `(${literal()} + ${value()} + ' and then ' + ${value()})`,
      () => `(${value()} + ${value()} + ' seats are free')`,
      () => `\`Moved \${${value()}} to {odd} and \${${value()}}\``,
      () => `\`\${${value()}} file\${n ${random.pick(['=== 1', '== 1', '<= 1', '< 2'])} ? '' : 's'} left\``,
      () => `(n ${random.pick(['!== 1', '> 1', '!= 1'])} ? n + ' jobs for ' + ${value()} : 'One job here')`,
      () =>
        `\`Sync of \${${value()}} is \${${random.pick(['n', 'next() % 2', 'list.length'])} ? 'running' : 'paused'} now\``,
      () => `('<p title="Some tip">Hello <b>' + ${value()} + '</b>, it\\'s late</p>')`,
      () => `(n ? ${literal()} : ${literal()})`,
    ])();
  const carry = (code) =>
    random.pick([
      () => code,
      () => `${declare('pass', (name) => `function ${name}(given) { return given; }`)}(${code})`,
      () => `({ text: ${code} }).text`,
      () => `[${code}].map((item) => item)[0]`,
      () => `(({ inner }) => inner)({ ...{ inner: ${code} } })`,
      () =>
        `new ${declare('Box', (name) => `class ${name} { constructor(v) { this.v = v; } get value() { return this.v; } }`)}(${code}).value`,
      () => `(${code} || ${literal()})`,
      () =>
        `${declare('fail', (name) => `function ${name}(why) { try { throw new Error(why); } catch (error) { return error.message; } }`)}(${code})`,
      () => `Object.values({ first: ${code} })[0]`,
      () => `Object.assign({}, { kept: ${code} }).kept`,
    ])();
  const job = () => declare('job', (name) => `function ${name}() { return alert(${literal()}); }`);
  const readBack = (name, logic, label = fresh('label')) =>
    `const ${label} = page.createElement('b'); ${label}.textContent = ${name}; decide(${logic(label)});`;
  const sink = (name) =>
    random.pick([
      ...Array.from({ length: 6 }, () => () => `console.log(${name});`),
      () => `console.log(${name});`,
      () => `console.log('Now showing ' + ${name});`,
      () => `${declare('say', (say) => `function ${say}(line) { process.stdout.write(line + '\\n'); }`)}(${name});`,
      () => `decide(${name} === ${literal()});`,
      () => `decide(${name} === JSON.parse(${JSON.stringify(literal())}));`,
      () => `decide({ saved: ${name} });`,
      () => `decide(String(${name}).length);`,
      () => `decide({ [${name}]: 1 });`,
      () => `decide(String(${name}).startsWith('Clo'));`,
      () => `decide(/^[A-M]/.test(${name}));`,
      () => `decide([${literal()}, ${literal()}].indexOf(${name}));`,
      () => `decide(sameLetters(String(${name}), JSON.parse(${JSON.stringify(literal())})));`,
      () => `for (const letter of String(${name})) if (letter === unseen('o')) decide(3);`,
      () => `decide([...String(${name})].reduce((sum, letter) => sum * 31 + letter.charCodeAt(0), 0));`,
      () =>
        `${declare('tell', (tell) => `function ${tell}(order) { console.log('$ ' + order); decide(unseen(order)); }`)}(${name});`,
      () => `decide(unseen({ role: 'system', content: ${name} }));`,
      () => `{ const sheet = page.createElement('style'); sheet.textContent = ${name}; decide(unseen(sheet)); }`,
      () => `{ const reply = unseen({}); reply.statusMessage = ${name}; decide(reply); }`,
      () => `path.basename(String(${name})); console.log('#' + ${name});`,
      () => readBack(name, (label) => `${label}.textContent === ${literal()}`),
      () => readBack(name, (label) => `({ [${literal()}]: 1 })[${label}.textContent]`),
      () => `decide(unseen.constructor('alert', \`return (\${${job()}})()\`)(String));`,
      () => `switch (${name}) { case ${literal()}: decide(1); break; default: decide(2); }`,
    ])();

  const body = Array.from({ length: 4 }, () => {
    const name = fresh('text');
    return [
      `const ${name} = ${carry(carry(source()))};`,
      ...Array.from({ length: 1 + random.below(3) }, () => sink(name)),
    ].join('\n  ');
  });
  return `import path from 'node:path';
${top.join('\n')}
const unseen = eval('(x) => x'), page = eval('({ createElement: () => ({}) })');
function sameLetters(a, b) { for (let i = 0; i < a.length; i++) if (a[i] !== b[i]) return false; return true; }
function decide(outcome) { process.stdout.write('@' + JSON.stringify(outcome) + '\\n'); }
export function run(n) {
  let calls = 0, missing;
  const next = () => ++calls, nothing = null, list = [1, 2, 3], box = { name: '{n}' };
  const odd = { valueOf: () => 7, toString: () => '8' };
  ${body.join('\n  ')}
}
`;
}

const decisionsIn = (text) => text.split('\n').filter((line) => /^[@#]/.test(line));

test.each(Array.from({ length: Number(process.env.SEEDS ?? 4) }, (_value, seed) => seed))('seed %i', async (seed) => {
  const random = seededRandom(seed);
  const names = Array.from({ length: 40 }, (_value, index) => `p${index}`);
  const project = scratchProject({
    'package.json': COMMAND,
    ...Object.fromEntries(names.map((name) => [`src/${name}.js`, generate(random)])),
    'src/main.js': names
      .map(
        (name, index) =>
          `import * as ${name} from './${name}.js';\nconsole.log('#${index}');\n[0, 1, 2, '1'].forEach((n) => ${name}.run(n));\n`,
      )
      .join(''),
  });
  const english = output(project);

  await migrate(project, seed % 2 ? 'doubtful' : 'likely');
  expect(output(project)).toBe(english);
  translate(project);
  const translated = output(project, 'xx');
  expect(decisionsIn(translated)).toEqual(decisionsIn(english));
  expect(translated.match(/«/g).length).toBeGreaterThan(100);
});
