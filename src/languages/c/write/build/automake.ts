import path from 'node:path';
import type { FileEdit } from '../../../../changes/edit.ts';
import type { Source } from '../../../../workspace/source.ts';
import { headingFor, paragraph, startWithComments, withoutComments, type Wanted } from './files.ts';

const { posix } = path;
/** Unlike AM_CPPFLAGS, this also reaches a program that has flags of its own. */
const DEFINITION = String.raw`DEFS += -DLOCALEDIR=\"$(localedir)\"`;
const LISTS_FOR_DIST = ['EXTRA_DIST', 'noinst_HEADERS', 'dist_noinst_HEADERS', 'dist_noinst_DATA'];

/** `files` are the Makefile.am files, the top one first, and then configure.ac. */
export function automakeEdits(files: readonly Source[], wanted: Wanted): FileEdit[] {
  const [top] = files;
  const makefiles = files.filter(({ file }) => file.endsWith('.am'));
  const compiling = makefiles.filter((source) => /_(PROGRAMS|(LT)?LIBRARIES)\s*\+?=/.test(withoutComments(source)));
  const nearest = (user: string): Source =>
    compiling.findLast(({ file }) => !posix.relative(posix.dirname(file), user).startsWith('..')) ?? top;
  const defining = new Set(wanted.needsDefinition ? wanted.users.map(({ file }) => nearest(file)) : []);
  const edits = makefiles.flatMap((source) => {
    const lines = [...(defining.has(source) ? [DEFINITION] : []), ...(source === top ? topLines(top, wanted) : [])];
    const heading = source === top ? headingFor(wanted) : '# Where the translations are installed.';
    return lines.length > 0 ? [paragraph(source, source.text.length, [heading, ...lines])] : [];
  });
  const configure = files.find(({ file }) => !file.endsWith('.am'));
  const output = configure && /^AC_(CONFIG_FILES|OUTPUT)\b/m.exec(configure.text);
  if (wanted.needsLibrary && output && !/intl/i.test(withoutComments(configure)))
    edits.push(
      paragraph(configure, startWithComments(configure.text, output.index), ['AC_SEARCH_LIBS([dgettext], [intl])']),
    );
  return edits;
}

function topLines(top: Source, { header, catalogs, needsInstallation }: Wanted): string[] {
  const lines = header ? distribute(posix.relative(posix.dirname(top.file), header), top.text) : [];
  if (!needsInstallation) return lines;
  const forEachCatalog = (...commands: string[]): string[] => [
    `\tfor mo in \`cd $(srcdir)/${catalogs} 2>/dev/null && find . -name '*.mo'\`; do \\`,
    ...commands.map((command) => `\t  ${command} || exit 1; \\`),
    '\tdone',
  ];
  const copyTo = (folder: string): string[] =>
    forEachCatalog(
      `$(MKDIR_P) "${folder}/\`dirname $$mo\`"`,
      `$(INSTALL_DATA) $(srcdir)/${catalogs}/$$mo "${folder}/$$mo"`,
    );
  // Automake objects to a second rule for a target whose first stands under a condition.
  const free = (...targets: string[]): string => targets.find((target) => !top.text.includes(target)) ?? targets[0];
  return [
    ...lines,
    '.PHONY: install-catalogs uninstall-catalogs dist-catalogs',
    `${free('install-data-local', 'install-data-hook')}: install-catalogs`,
    `${free('uninstall-local', 'uninstall-hook')}: uninstall-catalogs`,
    'dist-hook: dist-catalogs',
    'install-catalogs:',
    ...copyTo('$(DESTDIR)$(localedir)'),
    'uninstall-catalogs:',
    ...forEachCatalog('rm -f "$(DESTDIR)$(localedir)/$$mo"'),
    'dist-catalogs:',
    ...copyTo(`$(distdir)/${catalogs}`),
  ];
}

/** `+=` needs a variable that is set under every condition, and `=` one that is set under none. */
function distribute(header: string, text: string): string[] {
  if (text.includes(header)) return [];
  const unconditional = text.replace(/^if\b[^]*?^endif\b/gm, '');
  const set = LISTS_FOR_DIST.find((list) => new RegExp(String.raw`^${list}\s*=`, 'm').test(unconditional));
  if (set) return [`${set} += ${header}`];
  // An included file may set the usual ones.
  const lists = /^include\b/m.test(text) ? LISTS_FOR_DIST.slice(2) : LISTS_FOR_DIST;
  return [`${lists.find((list) => !text.includes(list)) ?? lists[0]} = ${header}`];
}
