// A hand-written makefile can be anything, so its lines are printed, in its own terms, and never written.
import path from 'node:path';
import type { Source } from '../../../../workspace/source.ts';
import { withoutComments, type Wanted } from './files.ts';

export function makefileAdvice(makefile: Source, wanted: Wanted): string {
  const text = withoutComments(makefile);
  const isTemplate = makefile.file.endsWith('.in');
  const has = (name: string): boolean => new RegExp(String.raw`^${name}\s*[:?]?=|\$[({]${name}[)}]`, 'm').test(text);
  const isCpp = wanted.users.some(({ detail }) => detail.isCpp);
  const hasOwnRules = /^\t.*(\$[({](CC|CXX)[)}]|\b(gcc|cc|clang)\b|[gc]\+\+)/m.test(text);
  const isInRule = (name: string): boolean => new RegExp(String.raw`^\t.*\$[({]${name}[)}]`, 'm').test(text);
  const ofLanguage = isCpp ? 'CXXFLAGS' : 'CFLAGS';
  const candidates = ['CPPFLAGS', ofLanguage, 'CFLAGS'];
  const compiler = isCpp && has('CXX') ? 'CXX' : 'CC';
  // Where the rules name no flags, the compiler's own variable is all that they share.
  const flags = hasOwnRules ? (candidates.find(isInRule) ?? candidates.find(has) ?? compiler) : 'CPPFLAGS';
  const prefix = ['PREFIX', 'prefix'].find(has);
  const folder = isTemplate ? '$(localedir)' : `${prefix ? `$(${prefix})` : '/usr/local'}/share/locale`;
  const settings = isTemplate ? ['prefix', 'datarootdir', 'localedir'].filter((name) => !has(name)) : [];
  const catalogs = path.posix.join(isTemplate ? '@srcdir@' : '', wanted.catalogs);
  const installation = [
    'install: install-catalogs',
    'install-catalogs:',
    `\tmkdir -p "$(DESTDIR)${folder}" && cp -R ${catalogs}/. "$(DESTDIR)${folder}"`,
  ];
  const lines = [
    ...settings.map((name) => `${name} = @${name}@`),
    ...(wanted.needsDefinition ? [`override ${flags} += -DLOCALEDIR='"${folder}"'`] : []),
    ...(wanted.needsInstallation ? installation : []),
  ];
  return `So that the program finds its translations, add to the end of ${makefile.file}:\n${lines.join('\n')}`;
}
