// Makes the build tell the program where its catalogs are, and install them there.
import path from 'node:path';
import type { FileEdit } from '../../../../changes/edit.ts';
import type { Program, Setup } from '../../../../changes/language.ts';
import type { Source } from '../../../../workspace/source.ts';
import type { CFacts } from '../../outline.ts';
import { Headers } from '../headers.ts';
import { automakeEdits } from './automake.ts';
import { cmakeEdits } from './cmake.ts';
import { buildFiles, MAKEFILES, readBuildFile, withoutComments, type Wanted } from './files.ts';
import { makefileAdvice } from './makefile.ts';
import { mesonEdits } from './meson.ts';

const { posix } = path;
const DEFINES_FOLDER = /(-D|[\s('"[])LOCALEDIR\b/;
const INSTALLS_CATALOGS = /gettext\b|\.g?mo\b|\bpo\b(?!\/)|INSTALL_LOCALEDIR|install_dir.*localedir|-catalogs\b/i;

const SYSTEMS: [name: string, edit: (files: readonly Source[], wanted: Wanted) => FileEdit[]][] = [
  ['CMakeLists.txt', cmakeEdits],
  ['meson.build', mesonEdits],
  ['Makefile.am', automakeEdits],
];

interface Proposal {
  files: Source[];
  wanted: Wanted | undefined;
  edits: FileEdit[];
}

/** Undefined if the build lacks nothing. */
function wantedIn(files: readonly Source[], users: readonly CFacts[], program: Program<CFacts>): Wanted | undefined {
  const text = files.map(withoutComments).join('\n');
  const [needsDefinition, needsInstallation] = [!DEFINES_FOLDER.test(text), !INSTALLS_CATALOGS.test(text)];
  if (!needsDefinition && !needsInstallation) return undefined;
  const isGenerated = users.some(({ detail }) => detail.flavour === 'generated' || detail.flavour === 'wx');
  return {
    needsDefinition,
    needsInstallation,
    needsLibrary: isGenerated && !/intl\b/i.test(text),
    catalogs: posix.relative(posix.dirname(files[0].file), program.config.localeDirectory),
    users,
    header: isGenerated && files[0].file.endsWith('.am') ? new Headers(program).generated().file : undefined,
  };
}

/** One for each build system that the project has. */
function proposals(program: Program<CFacts>, users: readonly CFacts[]): Proposal[] {
  return SYSTEMS.flatMap(([name, edit]) => {
    const files = buildFiles(program, name);
    if (files.length === 0) return [];
    const beside = (file: string): Source | undefined =>
      readBuildFile(program, posix.join(posix.dirname(files[0].file), file));
    const configure = name === 'Makefile.am' ? (beside('configure.ac') ?? beside('configure.in')) : undefined;
    if (configure) files.push(configure);
    const wanted = wantedIn(files, users, program);
    return [{ files, wanted, edits: wanted ? edit(files, wanted) : [] }];
  });
}

/** `users` are the sources that use LOCALEDIR. */
export function buildSetups(program: Program<CFacts>, users: readonly CFacts[]): Setup[] {
  return (users.length > 0 ? proposals(program, users) : []).flatMap(({ files, edits }): Setup[] => {
    if (edits.length === 0) return [];
    const [{ file, start }] = edits;
    const sources = files.filter((source) => edits.some((edit) => edit.file === source.file));
    const reason = 'the build has to install the catalogs, and tell the program where';
    return [{ file, start, level: 'likely', reason, edits, sources }];
  });
}

/** For a build that no change can be proposed to. */
export function buildAdvice(program: Program<CFacts>, users: readonly CFacts[]): string[] {
  if (proposals(program, users).some(({ wanted, edits }) => !wanted || edits.length > 0)) return [];
  const makefiles = MAKEFILES.map((name) => buildFiles(program, name)).find((files) => files.length > 0);
  if (!makefiles) {
    const installed = `where the catalogs in ${program.config.localeDirectory}/ will be installed`;
    return [`Compile with -DLOCALEDIR='"…"', naming the folder ${installed}. The default is /usr/local/share/locale.`];
  }
  // A top makefile may do no more than call those below it.
  const compiling =
    makefiles.find((source) => /\b(CC|CXX|C(XX|PP)?FLAGS)\b/.test(withoutComments(source))) ?? makefiles[0];
  const wanted = wantedIn([compiling, ...makefiles], users, program);
  return wanted ? [makefileAdvice(compiling, wanted)] : [];
}
