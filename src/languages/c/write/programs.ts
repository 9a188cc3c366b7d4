// Tells the programs of one tree apart: where each starts, and which files it is probably linked from.
import path from 'node:path';
import { oneOf } from '../../../base/regexps.ts';
import type { Program } from '../../../changes/language.ts';
import type { Source } from '../../../workspace/source.ts';
import type { CFacts, Routine } from '../outline.ts';

const ENTRY_NAME = oneOf('main wmain _tmain SDL_main WinMain wWinMain _tWinMain');
/** Only one of the heads that an #if chooses between is parsed. */
const OTHER_HEAD = /^[ \t]*#[^]*\bmain\s*\(/m;
const WX_APPLICATION = /\b(?:wx)?IMPLEMENT_APP(?:_CONSOLE|_NO_THEMES)?\s*\(\s*(?:\w+::)*(\w+)/g;
const CODE_LINE = /^(?![ \t]*(#|\*|\/[*/]))/.source;
const TEXT_DOMAIN = new RegExp(String.raw`${CODE_LINE}.*\b(bind)?textdomain\s*\(`, 'm');

export interface Entry {
  facts: CFacts;
  routine: Routine;
}

export function routinesOf({ detail }: CFacts): Routine[] {
  return detail.statements.filter(
    (statement): statement is Routine => statement.kind === 'routine' && statement.body !== undefined,
  );
}

export function callsTextDomain({ text }: Source): boolean {
  return text.includes('textdomain') && TEXT_DOMAIN.test(text);
}

/** The functions with which a program starts. */
export function entriesOf({ files, sources }: Program<CFacts>): Entry[] {
  const textOf = ({ file }: CFacts): string => (sources.get(file) as Source).text;
  const applications = files
    .map(textOf)
    .flatMap((text) => (text.includes('IMPLEMENT_APP') ? [...text.matchAll(WX_APPLICATION)] : []))
    .map(([, name]) => name);
  const isEntry = ({ name, owner, start, bodyStart }: Routine, facts: CFacts): boolean => {
    if (facts.detail.debugRanges.some((range) => range.start < start && start < range.end)) return false;
    if (owner) return name === 'OnInit' && applications.includes(owner);
    return ENTRY_NAME.test(name) || OTHER_HEAD.test(textOf(facts).slice(start, bodyStart));
  };
  return files.flatMap((facts) =>
    routinesOf(facts)
      .filter((routine) => isEntry(routine, facts))
      .map((routine) => ({ facts, routine })),
  );
}

/** The files of each program, by the file in which it starts. When in doubt, a file counts. */
export function filesOfPrograms(entries: readonly Entry[], program: Program<CFacts>): Map<CFacts, Set<CFacts>> {
  const starts = new Set(entries.map(({ facts }) => facts));
  const shared = program.files.filter((facts) => !starts.has(facts));
  if (starts.size <= 1) return new Map([...starts].map((start) => [start, new Set(program.files)]));
  const definers = definersIn(shared);
  const used = new Map<CFacts, CFacts[]>();
  const usedBy = (facts: CFacts): CFacts[] => {
    if (!used.has(facts)) {
      const words = new Set((program.sources.get(facts.file) as Source).text.match(/[A-Za-z_]\w*/g));
      const headers = facts.detail.includes.map(({ header }) => path.posix.basename(header.slice(1, -1)));
      used.set(facts, [...new Set([...words, ...headers].flatMap((name) => definers.get(name) ?? []))]);
    }
    return used.get(facts) as CFacts[];
  };
  const programs = new Map([...starts].map((start) => [start, new Set([start])]));
  for (const files of programs.values()) for (const facts of files) for (const next of usedBy(facts)) files.add(next);
  // A file that nothing names may register itself with the programs above it.
  for (const facts of shared.filter((each) => ![...programs.values()].some((files) => files.has(each)))) {
    const above = [...starts].filter(({ file }) => facts.file.startsWith(file.replace(/[^/]*$/, '')));
    for (const start of above.length > 0 ? above : starts) programs.get(start)?.add(facts);
  }
  return programs;
}

/** The files that others can get each name from. A class stands for its methods, and a header's name for the header. */
function definersIn(files: readonly CFacts[]): Map<string, CFacts[]> {
  const classes = new Set(files.flatMap(({ detail }) => detail.structs.map(({ name }) => name)));
  const definers = new Map<string, CFacts[]>();
  for (const facts of files) {
    const names = facts.detail.statements.flatMap((statement) => {
      if (statement.kind !== 'routine' && statement.kind !== 'variable') return [];
      const isPublic = statement.kind === 'routine' ? statement.body && !statement.isStatic : !statement.storage;
      return isPublic ? [statement.owner && classes.has(statement.owner) ? statement.owner : statement.name] : [];
    });
    for (const name of new Set([...names, path.posix.basename(facts.file)]))
      definers.set(name, [...(definers.get(name) ?? []), facts]);
  }
  return definers;
}
