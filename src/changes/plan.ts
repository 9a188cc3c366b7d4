import fs from 'node:fs';
import path from 'node:path';
import { CONFIG_FILE } from '../config/config.ts';
import { initialConfigText } from '../config/project.ts';
import { encodeLike } from '../workspace/encoding.ts';
import type { Change, Choice } from './change.ts';
import { applyEdits, type FileEdit } from './edit.ts';
import type { ScanResult } from './scan-result.ts';

export interface FileWrite {
  file: string;
  /** Absent for a file that is created. */
  before?: Buffer;
  after: Buffer;
}

/** All that a write would do. `apply` writes it, and `scan --format diff` prints it. */
export interface Plan {
  writes: FileWrite[];
  applied: Choice[];
  /** Changes whose result failed its check. */
  dropped: { change: Change; reason: string }[];
  advice: string[];
}

export function planWrite(scan: ScanResult, choices: readonly Choice[]): Plan {
  const plan: Plan = { writes: [], applied: [...choices], dropped: [], advice: [] };
  const edits: FileEdit[] = choices.flatMap((choice) => scan.editsOf(choice));
  if (edits.length === 0) return plan;
  const wholeFiles = fs.existsSync(path.join(scan.root, CONFIG_FILE)) ? [] : [{ file: CONFIG_FILE, text: initialConfigText(scan.config) }];
  for (const language of scan.languages.values()) {
    const needs = new Map<string, Set<string>>();
    for (const edit of edits.filter(({ file }) => scan.facts.get(file)?.language === language.name)) {
      needs.set(edit.file, new Set([...needs.get(edit.file) ?? [], ...edit.needs ?? []]));
    }
    if (needs.size === 0) continue;
    const files = [...scan.facts.values()].filter((facts) => facts.language === language.name);
    const support = language.support(needs, { root: scan.root, config: scan.config, sources: scan.sources, files });
    edits.unshift(...support.edits);
    wholeFiles.push(...support.files);
    plan.advice.push(...support.advice);
  }
  for (const source of scan.sources.values()) {
    const own = edits.filter((edit) => edit.file === source.file);
    if (own.length > 0) plan.writes.push({ file: source.file, before: encodeLike(source, source.text), after: encodeLike(source, applyEdits(source.text, own)) });
  }
  for (const { file, text } of wholeFiles) {
    const absolute = path.join(scan.root, file);
    plan.writes.push({ file, before: fs.existsSync(absolute) ? fs.readFileSync(absolute) : undefined, after: Buffer.from(text) });
  }
  return plan;
}
