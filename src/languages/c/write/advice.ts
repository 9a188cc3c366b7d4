// What a write leaves for the user to do.
import type { Program } from '../../../changes/language.ts';
import type { Source } from '../../../workspace/source.ts';
import type { CFacts } from '../outline.ts';
import { buildAdvice } from './build/index.ts';
import type { Headers } from './headers.ts';
import { callsTextDomain, entriesOf, filesOfPrograms } from './programs.ts';
import { START_UP } from './start-up.ts';

const CALLS = 'setlocale(LC_MESSAGES, ""); bindtextdomain(GETTEXT_PACKAGE, LOCALEDIR); textdomain(GETTEXT_PACKAGE);';
const SERVES = /\b(listen|async_accept)\s*\(/;

type Needs = ReadonlyMap<string, ReadonlySet<string>>;

export function adviceFor(needs: Needs, program: Program<CFacts>, headers: Headers, isHeaderNew: boolean): string[] {
  const { files, sources } = program;
  const edited = files.filter(({ file }) => needs.get(file)?.size);
  const starting = edited.filter(({ file }) => needs.get(file)?.has(START_UP));
  const isServer = isHeaderNew && files.some(({ file }) => SERVES.test((sources.get(file) as Source).text));
  return [
    ...missingStarts(edited, starting, program),
    ...(starting.length > 0 || isHeaderNew ? buildAdvice(program, starting.length > 0 ? starting : edited) : []),
    ...(isServer
      ? ['To answer each client of a server in its own language, see I18N_CLIENT_LANGUAGES in i18n.h.']
      : []),
    ...edited.flatMap(({ file }) => {
      const product = file.replace(/\.in(?=\.\w+$)/, '');
      return product !== file && headers.paths.exists(product) ? [`Generate ${product} again from ${file}.`] : [];
    }),
  ];
}

function missingStarts(edited: readonly CFacts[], starting: readonly CFacts[], program: Program<CFacts>): string[] {
  const isStarted = (facts: CFacts): boolean =>
    starting.includes(facts) || callsTextDomain(program.sources.get(facts.file) as Source);
  if (edited.length === 0 || (program.files.some(isStarted) && edited.every(({ detail }) => detail.isLibrary)))
    return [];
  if (edited[0].detail.isLibrary) {
    const isBound = edited.some(({ detail }) => detail.flavour === 'generated' || detail.flavour === 'wx');
    return isBound ? [] : ['The library stays in English until it calls bindtextdomain(GETTEXT_PACKAGE, LOCALEDIR).'];
  }
  const entries = entriesOf(program);
  if (entries.length === 0 && !program.files.some(isStarted))
    return [
      `No main() was read, so no start-up code was added. The program stays in English until it runs:\n  ${CALLS}`,
    ];
  return [...filesOfPrograms(entries, program)]
    .filter(([, own]) => edited.some((facts) => own.has(facts)) && ![...own].some(isStarted))
    .map(
      ([{ file }]) => `The program in ${file} has no start-up code, and stays in English until it runs:\n  ${CALLS}`,
    );
}
