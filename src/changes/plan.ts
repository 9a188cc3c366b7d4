// From chosen changes to the bytes to write. Each result is checked, and a change that fails is dropped whole.
import path from 'node:path';
import { CONFIG_FILE } from '../config/config.ts';
import { initialConfigText } from '../config/project.ts';
import { messageOf, UserError } from '../base/errors.ts';
import { groupBy } from '../base/groups.ts';
import type { Support } from './language.ts';
import { potfilesWith } from '../sources/potfiles.ts';
import { encodeLike } from '../workspace/encoding.ts';
import type { Source } from '../workspace/source.ts';
import { attempt, readIfPresent } from '../workspace/files.ts';
import { programOf } from './analyse.ts';
import type { Change, Choice } from './change.ts';
import type { FileEdit } from './edit.ts';
import { FileCheck } from './plan-check.ts';
import type { ScanResult } from './scan-result.ts';
import type { FileWrite } from '../workspace/write.ts';

/** All that a write would do. `apply` writes it, and `scan --format diff` prints it. */
export interface Plan {
  writes: FileWrite[];
  applied: Choice[];
  /** Changes whose result failed its check. */
  dropped: { change: Change; reason: string }[];
  advice: string[];
}

/** The edits of each choice in one file. */
type Shares = Map<Choice, FileEdit[]>;

/** `obstacleTo` says why a file must stay as it is, such as `is read-only`. The changes that touch it are dropped. */
export function planWrite(
  scan: ScanResult,
  choices: readonly Choice[],
  obstacleTo?: (file: string) => string | undefined,
): Plan {
  const reasons = new Map<Choice, string>();
  const sharesByFile = spell(scan, choices, reasons);
  for (const [file, shares] of sharesByFile) {
    const obstacle = obstacleTo?.(file);
    if (obstacle) for (const choice of shares.keys()) reasons.set(choice, `${file} ${obstacle}`);
  }

  // Dropping a change alters its other files and their imports, so those are checked again.
  const checks = new Map<string, FileCheck>();
  for (;;) {
    const droppedBefore = reasons.size;
    removeDropped(sharesByFile, reasons);
    const support = supportFor(
      scan,
      [...sharesByFile.values()].flatMap((shares) => [...shares.values()].flat()),
    );
    const importsByFile = groupByFile(support.edits);
    const writes: FileWrite[] = [];
    for (const file of [...new Set([...sharesByFile.keys(), ...importsByFile.keys()])].sort()) {
      const check = checks.get(file) ?? checkFor(scan, file);
      checks.set(file, check);
      const [imports, shares] = [importsByFile.get(file) ?? [], sharesByFile.get(file) ?? new Map()];
      const result = check.run([...imports, ...[...shares.values()].flat()]);
      if ('bytes' in result)
        writes.push({ file, before: encodeLike(check.source, check.source.text), after: result.bytes });
      else if (shares.size === 0) throw new UserError(`${file}: ${result.fault}`);
      else for (const [choice, fault] of check.culprits(imports, shares)) reasons.set(choice, `${file}: ${fault}`);
    }
    if (reasons.size > droppedBefore) continue;
    return {
      writes:
        writes.length > 0
          ? [...writes, ...wholeFileWrites(scan, support)].filter(({ before, after }) => !before?.equals(after))
          : [],
      applied: choices.filter((choice) => !reasons.has(choice)),
      dropped: choices.flatMap((choice) =>
        reasons.has(choice) ? [{ change: choice.change, reason: reasons.get(choice) as string }] : [],
      ),
      advice: support.advice,
    };
  }
}

function spell(scan: ScanResult, choices: readonly Choice[], reasons: Map<Choice, string>): Map<string, Shares> {
  const sharesByFile = new Map<string, Shares>();
  for (const choice of choices) {
    try {
      const edits = scan.editsOf(choice);
      if (edits.length === 0)
        reasons.set(
          choice,
          choice.change.level === 'held' ? `it is held: ${choice.change.reason}` : 'it has nothing to edit',
        );
      for (const [file, own] of groupByFile(edits))
        sharesByFile.set(file, (sharesByFile.get(file) ?? new Map()).set(choice, own));
    } catch (error) {
      reasons.set(choice, messageOf(error));
    }
  }
  return sharesByFile;
}

function removeDropped(sharesByFile: Map<string, Shares>, reasons: ReadonlyMap<Choice, string>): void {
  for (const [file, shares] of sharesByFile) {
    for (const choice of shares.keys()) if (reasons.has(choice)) shares.delete(choice);
    if (shares.size === 0) sharesByFile.delete(file);
  }
}

/** What these edits need around them, in all languages. */
export function supportFor(scan: ScanResult, edits: readonly FileEdit[]): Support {
  const editsByFile = groupByFile(edits);
  const supports = [...scan.languages.values()].flatMap((language) => {
    const needs = new Map<string, Set<string>>();
    for (const [file, own] of editsByFile) {
      if (scan.facts.get(file)?.language === language.name)
        needs.set(file, new Set(own.flatMap((edit) => edit.needs ?? [])));
    }
    return needs.size > 0 ? [language.support(needs, programOf(scan, language))] : [];
  });
  const listed = supports.flatMap((support) => support.listed ?? []);
  return {
    edits: supports.flatMap(({ edits }) => edits),
    files: [...supports.flatMap(({ files }) => files), ...potfilesWith(scan, listed)],
    advice: supports.flatMap(({ advice }) => advice),
  };
}

function checkFor(scan: ScanResult, file: string): FileCheck {
  const [source, facts] = [scan.sources.get(file) as Source, scan.facts.get(file)];
  // A file of the build has no facts, and no language to check it.
  return new FileCheck(source, (edited) => facts && scan.languages.get(facts.language)?.verify(source, edited, facts));
}

function wholeFileWrites({ root, config }: ScanResult, support: Support): FileWrite[] {
  const onDisk = (file: string): Buffer | undefined =>
    attempt(`read ${file}`, () => readIfPresent(path.join(root, file)));
  const files = onDisk(CONFIG_FILE)
    ? support.files
    : [{ file: CONFIG_FILE, text: initialConfigText(config) }, ...support.files];
  return files.map(({ file, text }) => ({ file, before: onDisk(file), after: Buffer.from(text) }));
}

function groupByFile(edits: readonly FileEdit[]): Map<string, FileEdit[]> {
  return groupBy(edits, ({ file }) => file);
}
