// What is taken for text, and what is not.
import { describe, expect, test } from 'vitest';
import { scratchProject } from '../support/project.js';
import { migrate, migrated, scanOf } from './support.js';

const inFunction = (code) => `void f(int n, char *s, void *w)\n{\n${code}\n}\n`;
const bodyOf = (text) => /^\{\n([^]*)\n\}/m.exec(text)[1];
const withoutMarkers = (code) => code.replace(/\bN?_\(("[^"]*")\)/g, '$1');

describe('libraries', () => {
  test.for([
    'fprintf(stderr, _("cannot read %s\\n"), s); fprintf(fopen("a b", "w"), "Window Width");',
    'err(1, _("no room")); warnx(_("too late")); error(0, 0, _("bad line")); perror(_("Cannot fork")); perror("fork");',
    'syslog(1, "Server started"); g_debug("Got here now"); assert(n && "Must be set"); debug_print("Entering the loop");',
    'sscanf(s, "Total Size %d", &n); getenv("Home Folder"); getopt(n, w, "abc:"); send(n, "Hello there", strlen(s), 0);',
    'addstr(_(" [Modified]")); printf("[General]\\n");',
    'mvwprintw(w, 1, 2, _("Game over")); addstr(_("Press a key"));',
    'gtk_button_new_with_mnemonic(_("_Apply")); g_signal_connect(w, "clicked", 0, 0); pango_font_description_from_string("Sans Bold 12");',
    'g_object_set(w, "title", _("Colors"), "icon-name", "Some Icon", "font", "Times New Roman", NULL);',
    'hildon_app_set_title(w, _("Notes")); hildon_banner_show_information(w, "Icon Name", _("Saved"));',
    'struct argp_option o[] = { { "verbose", 1, N_("LEVEL"), 0, N_("Say more") }, { 0 } };',
    'printf("HTTP/1.1 404 Not Found\\r\\n"); printf("<td>Some cell</td>"); printf("{\\"name\\": \\"Some Body\\"}");',
    'printf(_("unknown option %s\\n"), "verbose"); if (debug) printf("Made it this far\\n");',
  ])('C: %s', async (expected) => {
    expect(bodyOf(await migrated(inFunction(withoutMarkers(expected))))).toBe(expected);
  });

  test.for([
    'std::cerr << _("Out of paper"); std::clog << "Paper count is low"; std::ofstream file("a"); file << "Paper Size";',
    'Gtk::Button button(_("_Close")); button.set_tooltip_text(_("Close it")); button.set_icon_name("Close Icon");',
    'std::ofstream quiet("/dev/null"); std::ostream out(0); out.rdbuf(n ? std::cout.rdbuf() : quiet.rdbuf()); out << _("Almost done");',
    'spdlog::info("Cache was cleared"); try { throw std::runtime_error(_("The disk is full")); } catch (std::exception &e) { puts(e.what()); }',
  ])('C++: %s', async (expected) => {
    expect(bodyOf(await migrated(inFunction(withoutMarkers(expected)), 'src/a.cpp'))).toBe(expected);
  });

  test('wxWidgets keeps its own _()', async () => {
    const text = await migrated(
      `#include <wx/wx.h>\n${inFunction('wxMessageBox("Really quit?"); wxLogDebug("About to quit");')}`,
      'src/a.cpp',
    );
    expect(bodyOf(text)).toBe('wxMessageBox(gettext("Really quit?")); wxLogDebug("About to quit");');
    expect(text).toContain('#include "i18n.h"\n');
  });

  test('the configuration names displays, logs and data', async () => {
    const config = {
      displays: ['emit(2)', 'debug_say'],
      logs: ['puts'],
      data: ['show_message'],
      markers: { translate: 'tr_', defer: 'mark' },
    };
    const code =
      'emit("north", "south"); debug_say("east"); puts("Only a log"); show_message("Only a key"); static char *t = "Far west"; emit(0, t);';
    const text = await migrated(inFunction(code), 'src/a.c', { 'gettextify.config.json': JSON.stringify(config) });
    expect(bodyOf(text)).toBe(
      'emit("north", tr_("south")); debug_say(tr_("east")); puts("Only a log"); show_message("Only a key"); static char *t = mark("Far west"); emit(0, tr_(t));',
    );
  });
});

describe('formatters', () => {
  test.for([
    [
      '<fmt/format.h>',
      'std::cout << fmt::format("Got {} rows", n);',
      'std::cout << fmt::format(fmt::runtime(_("Got {} rows")), n);',
    ],
    [
      '<format>',
      'std::cout << std::format("Got {} rows", n);',
      'std::cout << std::vformat(_("Got {} rows"), std::make_format_args(n));',
    ],
    [
      '<fmt/core.h>',
      'std::cout << "Put " << n << " {in} " << s << std::endl;',
      'std::cout << fmt::format(fmt::runtime(_("Put {0} {{in}} {1}")), n, s) << std::endl;',
    ],
    [
      '<boost/format.hpp>',
      'std::cout << "Used " << n << "% of it\\n";',
      'std::cout << boost::format(_("Used %1%%% of it\\n")) % n;',
    ],
    [
      '<fmt/core.h>',
      'std::cout << std::hex << "Put " << n << " back";',
      'std::cout << std::hex << i18n_format(_("Put {0} back"), n);',
    ],
  ])('with %s: %s', async ([header, code, expected]) => {
    expect(bodyOf(await migrated(`#include ${header}\n${inFunction(code)}`, 'src/a.cpp'))).toBe(expected);
  });

  test('with none, the pieces are reported as fragments', async () => {
    const { result } = await migrate({
      'src/a.cpp': inFunction('std::cout << "You have " << count() << " new letters";'),
    });
    expect(result.changes.map(({ notes }) => notes.join())).toEqual([
      expect.stringContaining('fragment'),
      expect.stringContaining('fragment'),
    ]);
  });

  test('a fraction is not given to ngettext', async () => {
    const text = await migrated('void f(double x)\n{\nprintf("%g mile%s to go", x, x == 1 ? "" : "s");\n}\n');
    expect(text).not.toContain('ngettext');
  });
});

describe('held', () => {
  test.for([
    ['show_message(L"Wide text");', 'wide literal'],
    ['puts("Reading " PATH " now");', 'the macro PATH'],
    ['puts("First line\\0Second line");', 'NUL'],
    ['puts("Caf\\351 au lait");', 'not UTF-8'],
    ['show_message("Built with"\n#ifdef A\n" colour"\n#endif\n);', 'conditional'],
    ['static const char usage[] = "Say what to do"; puts(usage);', 'initialises an array'],
    ['SHOW_ERROR("Went wrong here");', 'may be a macro'],
    ['add_row(w, 0, "Any size"); if (!strcmp(s, "Any size")) n++;', 'the same words'],
    ['std::print("Got {} rows", n);', 'constant expression'],
  ])('%s', async ([code, reason]) => {
    const { project, result } = await migrate({ 'src/a.cpp': inFunction(code) });
    const [{ level, reason: given }] = result.changes;
    expect([level, given]).toEqual(['held', expect.stringContaining(reason)]);
    expect(project.read('src/a.cpp')).toBe(inFunction(code));
  });

  test('a pointer that is freed is not replaced by a translation', async () => {
    const code =
      'static char *t = "Some text";\nvoid f(int n, char *s) { char *p = n ? t : s; puts(p); if (!n) free(p); }\n';
    expect(await migrated(code)).toContain('char *p = n ? t : s; puts(C_("t", p));');
  });

  test('a word that is compared elsewhere is marked with its table, not by a second run', async () => {
    const code = `static char *t[] = { "Delete", "Insert" };
void show(char *s) { waddnstr(0, s, strlen(s)); }
void f(int n, char *s) { show(t[n]); if (!strcmp(s, "Delete") || !strcmp(s, t[n])) n++; }
static char *lone = "Delete";
void g(void) { t[0] = lone; }
`;
    expect(await migrated(code)).toContain('*lone = N_("Delete")');
  });

  test('a variable that is reused does not mix its texts', async () => {
    const code =
      'char *p; p = g_strdup("Some Folder"); chdir(p); p = g_strdup_printf("Really delete %s?", s); gtk_label_new(p);';
    expect(bodyOf(await migrated(inFunction(code)))).toBe(code.replace('"Really delete %s?"', '_($&)'));
  });
});

test('a function that only debugging code calls is not translated', async () => {
  const code = `void node(int n) { puts("Empty node"); if (n) node(n - 1); }
void both(void) { puts("Used by both"); }
void f(int debug) { both(); if (debug) { node(1); both(); } }
`;
  expect((await migrated(code)).match(/_\(".*?"\)/g)).toEqual(['_("Used by both")']);
});

test('ignore comments cover a statement, a line and a row', async () => {
  const code =
    '/* gettextify-ignore */\nprintf("One %s",\n  "Two words");\nputs("Three"); // gettextify-ignore\nconst char *t[] = { /* gettextify-ignore */ "Four", "Five" };\nputs(t[n]);';
  expect(bodyOf(await migrated(inFunction(code)))).toBe(code.replace('"Five"', '_("Five")'));
});

test('markers that are there already are checked', async () => {
  const code =
    'static const char *t = N_("Never looked up");\nvoid f(char *s) { puts(t); puts(_("")); if (!strcmp(s, _("Yes"))) puts(_("At " HERE)); }\n';
  const { misuses, markedCount } = await scanOf(scratchProject({ 'src/a.c': code }));
  expect(misuses.map(({ kind }) => kind)).toEqual(['no-lookup', 'empty', 'compared', 'composed']);
  expect(markedCount).toBe(3);
});

describe('what a text reaches', () => {
  test('a table that only debugging code prints is left alone', async () => {
    const code = [
      'const char *steps[] = { "First pass", "Second pass" }, *modes[] = { "Fast mode" };',
      'static void show_step(int n) { puts(steps[n]); }',
      'void f(int n) { if (debug) show_step(n); puts(modes[n]); }',
    ].join('\n');
    expect(await migrated(code)).toContain('{ "First pass", "Second pass" }, *modes[] = { N_("Fast mode") };');
  });

  test('bytes that an unseen Write() is given with their count are data', async () => {
    const code = inFunction('std::string state = "Upgrade is pending\\n"; file.Write(state.c_str(), state.size());');
    expect(await migrated(code, 'src/a.cpp')).toBe(code);
  });

  test('each program calls the function in its own file of that name', async () => {
    const { project } = await migrate({
      'src/viewer/main.c': 'void f(void) { emit("Page Size"); }\n',
      'src/viewer/util.c': 'void emit(const char *s) { puts(s); }\n',
      'src/saver/main.c': 'void g(void) { emit("Page Size"); }\n',
      'src/saver/util.c': 'void emit(const char *s) { fputs(s, fopen("a", "w")); }\n',
    });
    expect(project.read('src/viewer/main.c')).toContain('emit(_("Page Size"))');
    expect(project.read('src/saver/main.c')).toContain('emit("Page Size")');
  });

  test('files are read when another package has started tree-sitter', () => {
    const project = scratchProject({ 'src/a.c': inFunction('/* why */   puts("Good bye...");') });
    const script = `
      await (await import(${JSON.stringify(new URL('../../node_modules/web-tree-sitter/web-tree-sitter.js', import.meta.url))})).Parser.init();
      const { scan } = await import(${JSON.stringify(new URL('../../dist/index.js', import.meta.url))});
      console.log((await scan({ directory: '.', paths: ['src'] })).changes[0].entries[0].message);`;
    expect(project.run(process.execPath, ['--input-type=module', '-e', script]).stdout).toBe('Good bye...\n');
  });
});
