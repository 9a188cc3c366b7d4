import fs from 'node:fs';
import { describe, expect, test } from 'vitest';
import { applyEdits, insert, wrap } from '../../src/changes/edit.ts';
import { hunksOf } from '../../src/report/hunks.ts';
import { folderToApplyIn, patchForTerminal, patchOf } from '../../src/report/patch.ts';
import { flatten } from '../../src/report/replacements.ts';
import { seededRandom } from '../support/random.js';
import { needTools } from '../support/tools.js';
import { projectOf, repositoryOf, treeOf } from './support.js';

const NAMES = [
  'plain',
  'with space',
  'ünï/cödé',
  'quo"te',
  'back\\slash',
  'tab\there',
  'line\nbreak',
  ' edges ',
  'a/b/deep',
];
const LINES = [
  '',
  '}',
  '\tsame();',
  '--- a/x',
  '+++ b/x',
  ' -1 +1 @@',
  '\\ No newline',
  'caf\xe9',
  'lone\rreturn',
  'trailing ',
  '-- ',
];

function randomWrites(seed, count) {
  const { below, pick, chance } = seededRandom(seed);
  return Array.from({ length: count }, (_, index) => {
    const ends = pick([['\n'], ['\r\n'], ['\n', '\r\n']]);
    const line = () => (chance(0.5) ? pick(LINES) : `line ${below(40)}`) + pick(ends);
    const old = Array.from({ length: below(30) }, line);
    const edited = old.flatMap((kept) => (chance(0.8) ? [kept] : Array.from({ length: below(3) }, line)));
    const encoding = pick(['utf8', 'utf8', 'latin1', 'utf16le']);
    const bytesOf = (lines) =>
      Buffer.from(chance(0.3) ? lines.join('').replace(/\r?\n$/, '') : lines.join(''), encoding);
    return { file: `${index}/${pick(NAMES)}`, before: chance(0.9) ? bytesOf(old) : undefined, after: bytesOf(edited) };
  });
}

const filesOf = (writes, side) =>
  Object.fromEntries(writes.filter((write) => write[side]).map((write) => [write.file, write[side]]));

function applyPatch(project, patch, ...options) {
  const holder = projectOf({ patch });
  project.git('apply', '--whitespace=nowarn', ...options, holder.path('patch'));
}

describe('git applies the patch of any writes, and reverses it', () => {
  test('with no repository', (context) => {
    needTools(context, 'git');
    const writes = randomWrites(1, 400);
    const project = projectOf(filesOf(writes, 'before'));
    const original = treeOf(project);
    const patch = patchOf(project.root, writes);
    applyPatch(project, patch);
    expect(treeOf(project)).toEqual(treeOf(projectOf(filesOf(writes, 'after'))));
    applyPatch(project, patch, '--reverse');
    expect(treeOf(project)).toEqual(original);
  });

  test.for(['sha1', 'sha256'])('in a %s repository', (format, context) => {
    const writes = randomWrites(2, 60);
    const project = repositoryOf(context, filesOf(writes, 'before'), `--object-format=${format}`);
    applyPatch(project, patchOf(project.root, writes));
    expect(treeOf(project)).toEqual(treeOf(projectOf(filesOf(writes, 'after'))));
  });
});

test('a patch names the target of a symbolic link', (context) => {
  const project = repositoryOf(context, { 'real.txt': 'old\n' });
  fs.symlinkSync('real.txt', project.path('link.txt'));
  applyPatch(
    project,
    patchOf(project.root, [{ file: 'link.txt', before: Buffer.from('old\n'), after: Buffer.from('new\n') }]),
  );
  expect(project.read('real.txt')).toBe('new\n');
  expect(fs.readlinkSync(project.path('link.txt'))).toBe('real.txt');
});

test('the folder to apply in is named where git would fail, or pass over a file', (context) => {
  const project = repositoryOf(context, { 'src/a.js': '' });
  const adviceIn = (folder, ...files) =>
    folderToApplyIn(
      project.root,
      files.map((file) => ({ file })),
      project.path(folder),
    );
  expect([adviceIn('', 'top.json'), adviceIn('src', 'src/a.js'), adviceIn('src', 'src/a.js', 'top.json')]).toEqual([
    undefined,
    undefined,
    project.root,
  ]);
  fs.rmSync(project.path('.git'), { recursive: true });
  expect([adviceIn('', 'top.json'), adviceIn('src', 'src/a.js'), adviceIn('src')]).toEqual([
    undefined,
    project.root,
    undefined,
  ]);
});

test('in a terminal a patch is coloured, and its control characters are spelt out', () => {
  const patch = patchOf(projectOf({ a: '' }).root, [
    { file: 'a', before: Buffer.from('-- old\r\n'), after: Buffer.from('\tnew\x1b[2J\r\n') },
  ]);
  expect(patchForTerminal(patch, (style, text) => `${style}:${text}`).split('\n')).toEqual([
    'bold:diff --git a/a b/a',
    'bold:--- a/a',
    'bold:+++ b/a',
    'cyan:@@ -1,1 +1,1 @@',
    'red:--- old',
    'green:+\tnew\\u001b[2J',
    '',
  ]);
});

test('a file with thousands of edited lines gets a diff of those lines only', () => {
  const text = (marker) => Array.from({ length: 20_000 }, (_, index) => `${marker}(${index});\n}\n`).join('');
  const lines = hunksOf(text('old'), text('new'), 0).flatMap((hunk) => hunk.lines);
  expect(lines).toHaveLength(40_000);
  expect(lines.some((line) => line.text === '}\n')).toBe(false);
});

test('flattened edits give the same text as nested ones', () => {
  const source = 'abcdefghijklmnopqrstuvwxyz'.repeat(3);
  for (let seed = 0; seed < 300; seed++) {
    const { below, chance } = seededRandom(seed);
    const editsWithin = (from, to) => {
      const start = from + below(4);
      const end = start + 1 + below(12);
      if (end > to) return [];
      const own = chance(0.3)
        ? [insert(start, '+')]
        : [wrap({ start, end }, '(', ')'), ...editsWithin(start + 1, end - 1)];
      return [...own, ...editsWithin(end, to)];
    };
    const edits = editsWithin(0, source.length);
    const spliced = flatten(source, edits).reduceRight(
      (text, { start, end, text: inserted }) => text.slice(0, start) + inserted + text.slice(end),
      source,
    );
    expect(spliced).toBe(applyEdits(source, edits));
  }
});
