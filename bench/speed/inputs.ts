import fs from 'node:fs';
import path from 'node:path';
import { writeFile } from '../cache.ts';
import { prepare } from '../corpus/prepare.ts';
import { PROJECTS } from '../corpus/projects.ts';

export const SAMPLE_LINES = 100_000;

/**
 * Writes a sample of the stripped corpus to `<tree>/src`, `copies` times over, and returns its number of lines.
 * The projects take turns, each giving its next file in name order, so that files that belong together stay together.
 */
export function layOutSample(tree: string, language: 'js' | 'c', copies: number): number {
  const shares = PROJECTS.filter((project) => project.language === language && !project.isExtra).map((project) => {
    const { home, files } = prepare(project);
    return { name: project.name, folder: path.join(home, 'stripped/src'), waiting: [...files], lines: 0 };
  });
  let lines = 0;
  while (lines < SAMPLE_LINES) {
    const [share] = shares.filter(({ waiting }) => waiting.length > 0).sort((a, b) => a.lines - b.lines);
    const file = share.waiting.shift() as string;
    const text = fs.readFileSync(path.join(share.folder, file), 'latin1');
    for (let copy = 0; copy < copies; copy++)
      writeFile(path.join(tree, 'src', `${share.name}-${copy}`, file), text, 'latin1');
    const count = text.split('\n').length - 1;
    share.lines += count;
    lines += count;
  }
  return lines * copies;
}

/** Writes a project with `count` changes to `<tree>/src`, at most 50 a file. */
export function layOutChanges(tree: string, count: number): void {
  for (let first = 0; first < count; first += 50) {
    const numbers = Array.from({ length: Math.min(50, count - first) }, (_, offset) => first + offset);
    const functions = numbers.map(
      (number) => `export function warn${number}() {\n  alert('Step ${number} could not be saved.');\n}\n`,
    );
    writeFile(path.join(tree, 'src', `steps-${first}.js`), functions.join('\n'));
  }
}
