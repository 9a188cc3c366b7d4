// Migrated JSX renders as it did, with no warning, and still passes the type checker.
import path from 'node:path';
import { buildSync } from 'esbuild';
import { expect, test } from 'vitest';
import { REPOSITORY, scratchProject } from '../support/project.js';
import { seededRandom } from '../support/random.js';
import { linkPackages, migrate, output, translate } from './support.js';

function render(project, language, entry = 'src/main.jsx') {
  buildSync({
    entryPoints: [project.path(entry)],
    outfile: project.path('out.mjs'),
    bundle: true,
    format: 'esm',
    jsx: 'automatic',
    jsxDev: true,
    packages: 'external',
  });
  return output(project, language, 'out.mjs');
}

const TEXTS = [
  'Read this',
  ' and more ',
  '\n    Next line\n  ',
  'Q&amp;A &lt;b&gt;',
  '&nbsp;wide',
  ' ',
  '\n  ',
  "{' '}",
  ', then {"{n}"}',
  '.',
  "it's",
  '{/* note */}',
];
const VALUES = [
  '{n}',
  '{nothing}',
  '{false}',
  '{who}',
  '{items}',
  '{n > 0 && <i>new</i>}',
  "{n === 1 ? '' : 's'}",
  "{n ? 'open' : 'closed'}",
  '{`at ${nothing}`}',
  '{next()}',
  '<br />',
  '<svg />',
];

function children(random, depth) {
  return Array.from({ length: 1 + random.below(6) }, () => {
    if (depth < 2 && random.chance(0.2)) {
      const tag = random.pick(['b', 'a', 'Link', 'code', 'span']);
      return `<${tag}${random.pick(['', ' title="Some tip"', ' id={next()}'])}>${children(random, depth + 1)}</${tag}>`;
    }
    return random.pick(random.chance(0.6) ? TEXTS : VALUES);
  }).join('');
}

test.each([0, 1, 2])('random JSX renders the same in English (seed %i)', async (seed) => {
  const random = seededRandom(seed);
  const project = scratchProject({
    'package.json': '{ "type": "module" }',
    'src/main.jsx': `import { renderToStaticMarkup } from 'react-dom/server';
const Link = ({ children, ...rest }) => <a {...rest}>{children}</a>;
function Page({ n, who, items, nothing }) {
  let calls = 0;
  const next = () => ++calls;
  return <main>${Array.from({ length: 150 }, () => `<p>${children(random, 0)}</p>`).join('\n')}</main>;
}
for (const n of [0, 1, 2]) process.stdout.write(renderToStaticMarkup(<Page n={n} who={<u>{n}</u>} items={[<s key="a" />, 3]} nothing={null} />).replaceAll('</p>', '$&\\n'));
`,
  });
  linkPackages(project);
  const english = render(project, '');
  await migrate(project);
  expect(render(project, '')).toBe(english);
  translate(project);
  const translated = render(project, 'xx');
  expect(translated.replace(/[«»]/g, '')).toBe(english);
  expect(translated.match(/«/g).length).toBeGreaterThan(300);
});

test('TypeScript that passed the strict checker still does', async () => {
  const project = scratchProject({
    'package.json': '{ "type": "module" }',
    'tsconfig.json': JSON.stringify({
      compilerOptions: {
        strict: true,
        noEmit: true,
        skipLibCheck: true,
        jsx: 'react-jsx',
        module: 'nodenext',
        types: [],
      },
      include: ['src'],
    }),
    'src/main.tsx': `import type { ReactNode } from 'react';
type Step = 'In review' | 'Done';
const STEPS = ['In review', 'Done'] as const;
const TIPS: Record<Step, string | undefined> = { 'In review': 'Someone is reading it', Done: undefined };
const Link = ({ to, children }: { to: string; children: ReactNode }) => <a href={to}>{children}</a>;
export const first: Step = STEPS[0];
export function Page(props: { url?: string; step: Step; n: number }) {
  let note = 'Nothing yet';
  if (props.n > 0) note = \`\${props.n} file\${props.n === 1 ? '' : 's'} waiting\`;
  return props.url ? <p title={TIPS[props.step]}>Read <Link to={props.url}>the guide</Link> about {STEPS[props.n]}: {note}</p> : null;
}
`,
  });
  linkPackages(project);
  const check = () => project.run(process.execPath, [path.join(REPOSITORY, 'node_modules/typescript/bin/tsc')]).stdout;
  expect(check()).toBe('');
  await migrate(project);
  expect(project.read('src/main.tsx')).toContain("_('Read <link>the guide</link> about {step}: {note}')");
  expect(check()).toBe('');
});

test('a component gets the children that it got, and a wrapper its only child in any translation', async () => {
  const project = scratchProject({
    'package.json': '{ "type": "module", "dependencies": { "react": "19" } }',
    'kit.js': `import { Children, cloneElement, createElement } from 'react';
      export const Space = ({ children }) => Children.map(children, (child) => createElement('li', null, child));
      export const Slot = ({ children }) => cloneElement(Children.only(children), { id: 'slot' });`,
    'src/dots.jsx': 'export const Dots = ({ children }) => <i title={children.length}>{children}</i>;',
    'src/main.jsx': `import { renderToStaticMarkup } from 'react-dom/server';
      import { Slot, Space } from '../kit.js';
      import { Dots } from './dots.jsx';
      const Page = ({ n }) => <>
        <Space>Take {n} <b>red</b> pills</Space>
        <Space><img /> Save it</Space>
        <Dots>Wait{' '}<b>right</b> here</Dots>
        <p>Or <Slot><a href="/">go home</a></Slot> now</p>
      </>;
      console.log(renderToStaticMarkup(<Page n={2} />));`,
  });
  linkPackages(project);
  const english = render(project, '');
  await migrate(project);
  expect(render(project, '')).toBe(english);
  translate(project, (text) => `«${text.replace(/<\w+>/g, '$&*')}»`);
  const translated = render(project, 'xx');
  for (const part of [
    '<li>«Take </li><li>2</li>',
    '<li> «Save it»</li>',
    '>Wait <b>',
    '<a href="/" id="slot">*go home</a>',
  ])
    expect(translated).toContain(part);
});
