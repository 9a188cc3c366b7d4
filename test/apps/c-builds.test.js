// After apply, extract, pseudo and compile, a project's usual build installs a program that runs translated.
import { expect, test } from 'vitest';
import { sh } from '../c/support.js';
import { localeOf } from '../catalog/support.js';
import { scratchProject } from '../support/project.js';
import { needTools } from '../support/tools.js';

const SOURCES = {
  'include/greet.h': 'void greet(void);\n',
  'src/greet.c': '#include <stdio.h>\n\n#include "greet.h"\n\nvoid greet(void)\n{\n  puts("Good morning");\n}\n',
  'src/main.c': '#include "greet.h"\n\nint main(void)\n{\n  greet();\n  return 0;\n}\n',
};
const CONFIGURE = 'AC_INIT([hello], [1])\n@\nAC_PROG_CC\nAC_CONFIG_FILES([Makefile])\nAC_OUTPUT\n';
const RULES =
  'hello: src/main.c src/greet.c\n\t$(CC) $(CFLAGS) -Iinclude -o $@ $^\n' +
  'install: hello\n\tmkdir -p $(prefix)/bin && cp hello $(prefix)/bin\n';

function migrated(files) {
  const project = scratchProject(files);
  const { stdout } = project.gettextify('apply', 'src');
  for (const command of [['extract', 'src'], ['pseudo'], ['compile']])
    expect(project.gettextify(...command).status).toBe(0);
  return { project, stdout };
}

function expectTranslated(context, project, command) {
  expect(sh(project, command)).toBe('Good morning\n');
  expect(sh(project, command, { ...localeOf(context, project), LANGUAGE: 'en_XA' })).toMatch(/^⟦.*⟧\n$/);
}

test.for([
  [
    'cmake',
    {
      'CMakeLists.txt':
        'cmake_minimum_required(VERSION 3.13)\nproject(hello C)\n\n# The program\nif(UNIX)\n  add_subdirectory(src)\nendif()\n',
      'src/CMakeLists.txt':
        'add_executable(hello main.c greet.c)\ntarget_include_directories(hello PRIVATE ../include)\ninstall(TARGETS hello)\n',
    },
    'cmake -B build -DCMAKE_INSTALL_PREFIX="$PWD/home" && cmake --build build --target install',
  ],
  [
    'meson',
    {
      'meson.build':
        "project('hello', 'c', # (sic\n  meson_version: '>=0.56')\n" +
        "executable('hello', 'src/main.c', 'src/greet.c', include_directories: 'include', install: true)\n",
    },
    'meson setup --fatal-meson-warnings --prefix "$PWD/home" build && meson install -C build',
  ],
  [
    'automake',
    {
      'configure.ac': CONFIGURE.replace('@', 'AM_INIT_AUTOMAKE([foreign -Wall -Werror])').replace(
        'Makefile',
        '$& src/$&',
      ),
      'Makefile.am': 'SUBDIRS = src\nEXTRA_DIST = include/greet.h\n',
      'src/Makefile.am':
        'bin_PROGRAMS = hello\nhello_SOURCES = main.c greet.c\nhello_CPPFLAGS = -I$(top_srcdir)/include\n',
    },
    // From the release, which must have the header and the catalogs too.
    `autoreconf -i && ./configure && make dist && tar xf hello-1.tar.gz && mkdir build && cd build &&
     ../hello-1/configure --prefix="$PWD/../home" && make install`,
  ],
])('%s', ([tool, files, build], context) => {
  needTools(context, 'gcc', 'make', tool);
  const { project, stdout } = migrated({ ...SOURCES, ...files });
  expect(stdout).not.toContain('LOCALEDIR');
  sh(project, build);
  expectTranslated(context, project, 'home/bin/hello');
  expect(project.gettextify('check', 'src').status).toBe(0);
});

test.for([
  ['Makefile', { Makefile: `prefix = $(CURDIR)/home\n${RULES}` }, 'make install'],
  [
    'Makefile.in',
    { 'configure.ac': CONFIGURE.replace('@', ''), 'Makefile.in': `prefix = @prefix@\n${RULES}` },
    'autoconf && ./configure --prefix="$PWD/home" && make install',
  ],
])('the lines that are printed for a hand-written %s work as they are', ([makefile, files, build], context) => {
  needTools(context, 'gcc', 'make', 'autoconf');
  const { project, stdout } = migrated({ ...SOURCES, ...files });
  const [, lines] = stdout.split(`add to the end of ${makefile}:\n`);
  project.write(makefile, `${project.read(makefile)}${lines.split(/(?<=cp -R.*\n)/)[0]}`);
  sh(project, build);
  expectTranslated(context, project, 'home/bin/hello');
});

test("a library finds its own catalog in someone else's program", (context) => {
  needTools(context, 'gcc', 'make', 'cmake');
  const { project } = migrated({
    'include/greet.h': SOURCES['include/greet.h'],
    'src/greet.c': SOURCES['src/greet.c'],
    'CMakeLists.txt':
      'cmake_minimum_required(VERSION 3.5)\nproject(greet C)\ninclude_directories(include)\nadd_library(greet SHARED src/greet.c)\ninstall(TARGETS greet DESTINATION lib)\n',
  });
  project.write(
    'host.c',
    '#include <libintl.h>\n#include <locale.h>\nvoid greet(void);\nint main(void) { setlocale(LC_ALL, ""); textdomain("host"); greet(); }\n',
  );
  sh(project, 'cmake -B build -DCMAKE_INSTALL_PREFIX="$PWD/home" && cmake --build build --target install');
  sh(project, 'gcc host.c -Lhome/lib -lgreet -o host');
  expectTranslated(context, project, 'LD_LIBRARY_PATH=home/lib ./host');
});
