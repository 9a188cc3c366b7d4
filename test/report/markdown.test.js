import MarkdownIt from 'markdown-it';
import { expect, test } from 'vitest';
import { AWKWARD_TEXTS, MANIFEST, projectOf, repositoryOf, SHOP, withAwkwardTexts } from './support.js';

const render = (markdown) => new MarkdownIt({ html: true, linkify: true }).render(markdown);
const count = (text, pattern) => text.match(pattern)?.length ?? 0;

test('totals come first, then what is held, then the diffs', () => {
  const markdown = projectOf(SHOP).scan('markdown');
  const landmarks = [
    '<!-- gettextify -->',
    '| sure | 4 | 0 | 0 | 0 |',
    '| static-tables | 1 |',
    '| <code>src/parts</code> | 0 | 1 | 1 | 0 |',
    '### Held',
    'is built while',
    '### Diffs',
    '<details>',
    '+  alert(_(COLORS[id]));',
  ];
  const offsets = landmarks.map((landmark) => markdown.indexOf(landmark));
  expect(offsets, markdown).toEqual(offsets.filter((offset) => offset >= 0).sort((a, b) => a - b));
  expect(markdown).not.toMatch(/left out|\]\(/i);
});

test('source text makes no markup, link or mention', async (context) => {
  const project = repositoryOf(context, MANIFEST);
  project.git('branch', '@octocat/<b>#1');
  await withAwkwardTexts(project);
  const html = render(project.scan('markdown', '--since', '@octocat/<b>#1'));
  expect([count(html, /<details>/g), count(html, /<\/details>/g), count(html, /<table>/g)]).toEqual([1, 1, 3]);
  expect(count(html, /<li><code>src\/held\.js:/g)).toBeGreaterThanOrEqual(AWKWARD_TEXTS.length);
  expect(html).toContain('Ask @octocat about #12');
  expect(html).not.toMatch(/<(script|a|h1|b|f)\b/);
  expect(html.replace(/<code[^]*?<\/code>/g, '')).not.toMatch(/[@#`]|GH-|::/);
});

test('lines link to the commit, unless the file has changed since', (context) => {
  const project = repositoryOf(context, {
    ...SHOP,
    'src/my (new) page.js': "export const f = () => alert('Saved it all.');\n",
  });
  project.git('remote', 'add', 'origin', 'https://user:secret@github.com/acme/shop.git');
  project.write('src/main.js', `\n${SHOP['src/main.js']}`);
  const html = render(project.scan('markdown'));
  const blob = `https://github.com/acme/shop/blob/${project.git('rev-parse', 'HEAD')}`;
  expect(html).toContain(`<a href="${blob}/src/parts/footer.js#L3">`);
  expect(html).toContain(`<a href="${blob}/src/my%20%28new%29%20page.js#L1">`);
  expect(html).not.toMatch(/secret|main\.js#L/);
});

test('a large project fits in a comment, which says what it left out', () => {
  const files = { ...MANIFEST };
  for (let index = 0; index < 150; index++) {
    const folder = `${'長'.repeat(60)}${index}`;
    const alerts = Array.from(
      { length: 20 },
      (_, line) => `  alert('This is message ${line} of ${'😀'.repeat(index * 2)} today.');\n`,
    );
    files[`${folder}/main.js`] =
      `const AT = 'It started at ' + Date.now() + ' or so.';\nexport function show() {\n  alert(AT);\n${alerts.join('')}}\n`;
    files[`${folder}/broken.js`] = 'const = ;';
  }
  const markdown = projectOf(files).scan('markdown');
  expect(Buffer.byteLength(markdown)).toBeLessThan(65_536);
  expect(markdown).toContain('3,000 changes proposed');
  expect(markdown).toContain('| other folders |');

  const [, held, unparsed] = markdown.split(/### (?:Held|Files that|New files).*/);
  for (const list of [held, unparsed])
    expect(count(list, /^- `/gm) + Number(/(\d+) more left out/.exec(list)[1])).toBe(150);
  const shown = count(render(markdown), /<\/details>/g);
  expect(shown).toBeGreaterThan(3);
  expect(markdown).toContain(`the diffs of ${150 - shown} more files`);
});
