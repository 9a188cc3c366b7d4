// A patch for `git apply`. It is made of the files' own bytes, so their encodings and line ends survive.
import { createHash } from 'node:crypto';
import fs from 'node:fs';
import path from 'node:path';
import { deflateSync } from 'node:zlib';
import type { FileWrite } from '../workspace/write.ts';
import { askGit, findWorkTree, repositoryPaths } from '../workspace/git.ts';
import { isWithin } from '../workspace/paths.ts';
import { headerOf, hunksOf } from './hunks.ts';
import type { Paint, Style } from './paint.ts';
import { compareText, visibleLine } from '../base/words.ts';

const CONTEXT_LINES = 3;
const BASE_85 = '0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz!#$%&()*+-;<=>?@^_`{|}~';
const BYTES_PER_BINARY_LINE = 52;
const SIGN_STYLES: Record<string, Style | undefined> = { '-': 'red', '+': 'green', '@': 'cyan' };

export function patchOf(root: string, writes: readonly FileWrite[]): Buffer {
  const nameOf = patchNames(root);
  const named = writes.map((write) => ({ ...write, file: nameOf(write) })).sort((a, b) => compareText(a.file, b.file));
  // Strings here hold one byte in each character.
  return Buffer.from(named.map((write) => patchOfFile(root, write)).join(''), 'latin1');
}

/** Where `git apply` has to run, if it would fail or pass over files in `directory`. */
export function folderToApplyIn(root: string, writes: readonly FileWrite[], directory: string): string | undefined {
  const top = findWorkTree(root);
  const works = top
    ? isWithin(top, directory) && writes.every(({ file }) => isWithin(directory, path.join(root, file)))
    : directory === root;
  return works || writes.length === 0 ? undefined : (top ?? root);
}

/** For reading, not for applying: it has colours, and control characters are spelt out. */
export function patchForTerminal(patch: Buffer, paint: Paint): string {
  let isHead = false;
  return patch.toString().replace(/[^\n]+/g, (line) => {
    isHead = line.startsWith('diff ') || (isHead && /^(new|index|---|\+\+\+) /.test(line));
    const style = isHead ? 'bold' : SIGN_STYLES[line[0]];
    return style ? paint(style, visibleLine(line)) : visibleLine(line);
  });
}

/** Git names files from the top of the repository, even in a subfolder, and does not patch through a symbolic link. */
function patchNames(root: string): (write: FileWrite) => string {
  const top = findWorkTree(root) ?? fs.realpathSync(root);
  const fromTop = repositoryPaths(root);
  return ({ file, before }) =>
    before ? path.relative(top, fs.realpathSync(path.join(root, file))).replaceAll(path.sep, '/') : fromTop(file);
}

function patchOfFile(root: string, { file, before, after }: FileWrite): string {
  if (before?.equals(after)) return '';
  const [oldName, newName] = [quoted(`a/${file}`), quoted(`b/${file}`)];
  const head = `diff --git ${oldName} ${newName}\n${before ? '' : 'new file mode 100644\n'}`;
  if (before?.includes(0) || after.includes(0)) return head + binaryPatch(root, before, after);

  const hunks = hunksOf(before?.toString('latin1') ?? '', after.toString('latin1'), CONTEXT_LINES);
  if (hunks.length === 0) return head;
  // The tab tells patch(1) where a name with spaces ends.
  const tab = file.includes(' ') ? '\t' : '';
  const body = hunks.flatMap((hunk) => [
    `${headerOf(hunk)}\n`,
    ...hunk.lines.map(
      ({ sign, text }) => `${sign}${text}${text.endsWith('\n') ? '' : '\n\\ No newline at end of file\n'}`,
    ),
  ]);
  return `${head}--- ${before ? oldName + tab : '/dev/null'}\n+++ ${newName}${tab}\n${body.join('')}`;
}

function quoted(name: string): string {
  const bytes = Buffer.from(name).toString('latin1');
  const escaped = bytes.replace(/[^ -~]|["\\]/g, (byte) => `\\${byte.charCodeAt(0).toString(8).padStart(3, '0')}`);
  return escaped === bytes ? bytes : `"${escaped}"`;
}

/** UTF-16 is binary to git. The second literal lets `git apply --reverse` work. */
function binaryPatch(root: string, before: Buffer | undefined, after: Buffer): string {
  const algorithm = askGit(root, 'rev-parse', '--show-object-format') === 'sha256' ? 'sha256' : 'sha1';
  const idOf = (bytes: Buffer): string =>
    createHash(algorithm).update(`blob ${bytes.length}\0`).update(bytes).digest('hex');
  const newId = idOf(after);
  const oldId = before ? idOf(before) : '0'.repeat(newId.length);
  return `index ${oldId}..${newId}\nGIT binary patch\n${literal(after)}${literal(before ?? Buffer.alloc(0))}`;
}

function literal(bytes: Buffer): string {
  const packed = deflateSync(bytes);
  let text = `literal ${bytes.length}\n`;
  for (let at = 0; at < packed.length; at += BYTES_PER_BINARY_LINE) {
    const line = packed.subarray(at, at + BYTES_PER_BINARY_LINE);
    // A line begins with its length: A to Z for 1 to 26, then a to z.
    text += `${BASE_85[BASE_85.indexOf('A') + line.length - 1]}${base85(line)}\n`;
  }
  return `${text}\n`;
}

function base85(bytes: Buffer): string {
  const padded = Buffer.concat([bytes], Math.ceil(bytes.length / 4) * 4);
  let text = '';
  for (let at = 0; at < padded.length; at += 4) {
    for (let power = 4; power >= 0; power--) text += BASE_85[Math.floor(padded.readUInt32BE(at) / 85 ** power) % 85];
  }
  return text;
}
