// The lines that the project's build system still needs. They are printed, never written.
import path from 'node:path';
import type { Project } from '../../../config/config.ts';
import { readTextIfPresent } from '../../../workspace/files.ts';

export function buildAdvice({ root, config }: Project, header: string | undefined): string[] {
  const { domain, poDirectory, localeDirectory } = config;
  const read = (file: string): string | undefined => readTextIfPresent(root, file);
  const lacking = (file: string, lines: [string, string][]): string[] => {
    const missing = lines.filter(([word]) => !read(file)?.includes(word)).map(([, line]) => `  ${line}`);
    return missing.length > 0 ? [`Add to ${file}:\n${missing.join('\n')}`] : [];
  };
  const advice: string[] = [];
  const autoconf = ['configure.ac', 'configure.in'].find((file) => read(file) !== undefined);
  if (autoconf) {
    advice.push(
      ...lacking(autoconf, [
        ['AM_GNU_GETTEXT', 'AM_GNU_GETTEXT([external])'],
        ['AM_GNU_GETTEXT', 'AM_GNU_GETTEXT_VERSION([0.19.8])'],
        ['GETTEXT_PACKAGE', `AC_DEFINE([GETTEXT_PACKAGE], ["${domain}"], [The text domain])`],
        [`${poDirectory}/Makefile`, `AC_CONFIG_FILES([${poDirectory}/Makefile.in])`],
      ]),
    );
    advice.push(
      ...lacking(read('src/Makefile.am') === undefined ? 'Makefile.am' : 'src/Makefile.am', [
        ['LOCALEDIR', 'AM_CPPFLAGS += -DLOCALEDIR=\\"$(localedir)\\"'],
        ['LIBINTL', 'LDADD += $(LIBINTL)'],
        ...(header ? [[path.basename(header), `noinst_HEADERS += ${path.basename(header)}`] as [string, string]] : []),
      ]),
    );
    advice.push(...lacking('Makefile.am', [[` ${poDirectory}`, `SUBDIRS += ${poDirectory}`]]));
  }
  if (read('meson.build') !== undefined) {
    const language = /project\([^)]*'cpp'/.test(read('meson.build') ?? '') ? 'cpp' : 'c';
    advice.push(
      ...lacking('meson.build', [
        [
          'LOCALEDIR',
          `add_project_arguments('-DLOCALEDIR="@0@"'.format(get_option('prefix') / get_option('localedir')), language: '${language}')`,
        ],
        [`subdir('${poDirectory}')`, `subdir('${poDirectory}')`],
      ]),
    );
    advice.push(
      ...lacking(`${poDirectory}/meson.build`, [['gettext(', `import('i18n').gettext('${domain}', preset: 'glib')`]]),
    );
  }
  if (read('CMakeLists.txt') !== undefined) {
    advice.push(
      ...lacking('CMakeLists.txt', [
        ['GNUInstallDirs', 'include(GNUInstallDirs)'],
        ['LOCALEDIR=', 'add_compile_definitions(LOCALEDIR="${CMAKE_INSTALL_FULL_LOCALEDIR}")'],
        ['INSTALL_LOCALEDIR', `install(DIRECTORY ${localeDirectory}/ DESTINATION \${CMAKE_INSTALL_LOCALEDIR})`],
      ]),
    );
  }
  const hasBuildSystem =
    autoconf !== undefined || ['meson.build', 'CMakeLists.txt'].some((file) => read(file) !== undefined);
  return hasBuildSystem
    ? advice
    : [
        `Compile with -DLOCALEDIR='"…"', naming the folder where the catalogs in ${localeDirectory}/ will be installed. The default is /usr/local/share/locale.`,
      ];
}
