// A hazard holds the texts that it can touch, and no others.
import { describe, expect, test } from 'vitest';
import { scratchProject } from '../support/project.js';
import { heldIn, migrate, migrated, scanOf } from './support.js';

const withoutMarkers = (code) => code.replace(/\bN?_\(("(?:\\.|[^"\\])*"|[\w.>[\]-]+)\)/g, '$1');
const withoutInclude = (code) => code.replace(/^#include "i18n.h"\n+/m, '');

/** The code is given as it should be afterwards. */
async function becomes(expected, file = 'src/a.c') {
  expect(withoutInclude(await migrated(withoutMarkers(expected), file))).toBe(expected);
}

async function holds(code, message, reason, file = 'src/a.c') {
  const { project, result } = await migrate({ [file]: code });
  expect(heldIn(result)[message]).toMatch(reason);
  expect(project.read(file)).not.toContain(`_(${JSON.stringify(message)})`);
}

describe('a comparison', () => {
  test('for a prefix touches only the texts that have it', async () => {
    const code = `static void say(const char *text) { if (strncmp(text, "Warning", 7) == 0) beep(); puts(text); }
void f(void) { say(_("The kettle is on.")); say(_("There was no warning.")); }
`;
    await becomes(code);
    const more = `${withoutMarkers(code)}void g(void) { say("Warning: it is hot."); }\n`;
    expect(await migrated(more)).toMatch(/beep\(\); puts\(_\(text\)\)[^]*say\(N_\("Warning: it is hot."\)\)/);
  });

  test('with a letter or a line end leaves other sentences free', () =>
    becomes(`static void say(const char *text) { if (text[0] == 'x' || strstr(text, "\\n")) beep(); puts(text); }
void f(void) { say(_("The kettle is on.")); }
`));

  test('that drops a repeated message leaves it free', () =>
    becomes(`static char last[400];
static void say(const char *text) { if (!strcmp(text, last)) return; snprintf(last, sizeof last, "%s", text); puts(text); }
void f(void) { say(_("The kettle is on.")); say(_("The kettle is off.")); }
`));

  test.for([
    ['(a[i] & 95) != (b[i] & 95)', ''],
    ['fold(a[i]) - fold(b[i])', 'static int fold(int c) { return c | 32; }'],
    ['LOWER[a[i]] != LOWER[b[i]]', 'extern const char LOWER[];'],
    ['FOLD(a[i]) != FOLD(b[i])', "#define FOLD(c) ((c) >= 'a' ? (c) - 32 : (c))"],
    ['!alike(a[i], b[i])', 'int alike(char, char);'],
  ])('by hand, as %s, keeps its key', async ([test, helper]) => {
    const text = await migrated(`${helper}
static int same(const char *a, const char *b) { for (int i = 0; a[i]; i++) if (${test}) return 0; return 1; }
void f(char *typed) { const char *key = "Left Margin"; if (same(key, typed)) puts(key); }
`);
    expect(text).not.toMatch(/\b_\("Left Margin"\)|same\(_\(/);
  });

  test('in a helper is tested for each of its callers', () =>
    becomes(`static int same(const char *a, const char *b) { return !strcmp(a, b); }
int f(char *typed) { const char *title = _("Main Window"); puts(title); return same(title, "none") + same(typed, getenv("A")); }
`));

  test('of pointers touches only the text that stands for itself', () =>
    becomes(`static const char *const DONE = "done";
static const char *step(int n) { return n ? 0 : DONE; }
void f(int n) { const char *outcome = step(n); if (outcome != DONE) beep(); }
void g(int n) { const char *outcome = n ? _("Too Deep") : 0; if (outcome != DONE) puts(outcome); }
`));

  test('does not make a text of what it prints when its other argument is null', () =>
    becomes(`static int same(const char *a, const char *b) { if (!a) { puts(b); return 0; } return !strcmp(a, b); }
int f(char *typed) { return same(typed, "Colour"); }
`));

  test('of a label from a widget holds that label, and no other', async () => {
    const code = `void f(void *w) { gtk_button_set_label(w, "Start"); gtk_button_set_label(w, "Pause"); puts("Start"); }
int g(void *w) { const char *label = gtk_button_get_label(w); return !strcmp(label, "Start"); }
`;
    const text = await migrated(code);
    expect(text).toContain('(w, "Start"); gtk_button_set_label(w, _("Pause")); puts(_("Start"))');
  });
});

describe('values are kept apart', () => {
  test.for(['char buf[512];', 'static char buf[512];', 'extern char buf[512];'])('in a reused %s', (buffer) =>
    becomes(
      `${buffer.startsWith('extern') ? buffer : ''}
void f(char *name) {
  ${buffer.startsWith('extern') ? '' : buffer}
  snprintf(buf, 512, "Saved Games/%s of old", name);
  if (chdir(buf)) {
    snprintf(buf, 512, _("Cannot enter %s."), name);
    puts(buf);
  }
}
`.replace(/^\n/, ''),
    ),
  );

  test.for([
    'char *p = "Old Games"; while (n--) { chdir(p); p = "New Games"; puts(p); }',
    'char *p = 0; again: chdir(p); p = "New Games"; puts(p); if (n--) goto again;',
    'char *p = "New Games"; if (n) goto out; puts(p); p = 0; out: chdir(p);',
    'char b[900], *p = b; snprintf(b, 900, "New Games"); puts(b); chdir(p);',
    'char b[900]; if (n) { snprintf(b, 900, "New Games"); puts(b); } chdir(b);',
  ])('but not where the code may come back to them: %s', async (code) => {
    expect(await migrated(`void f(int n) { ${code} }\n`)).not.toMatch(/\b_\("New Games"\)/);
  });

  test('in the static buffer of a formatter', () =>
    becomes(`static char *va(const char *format, ...) { static char b[2000]; va_list l; va_start(l, format); vsnprintf(b, 2000, format, l); return b; }
void f(int n) { chdir(va("Level %d of old", n)); puts(va(_("You are on level %d."), n)); }
`));

  test('in a struct that is only a string', () =>
    becomes(`struct text { char *data; int length; };
static void add(struct text *t, const char *s) { t->data = g_strconcat(t->data, s, NULL); }
void f(void) { struct text path, line; add(&path, "Saved Games"); chdir(path.data); add(&line, _("Nothing was saved.")); puts(line.data); }
`));

  test('in the programs of one tree', async () => {
    const { project } = await migrate({
      'src/main.c': 'int main(void) { play(); }\n',
      'src/play.c': 'void play(void) { emit("Window Size"); }\n',
      'src/store.c': 'void emit(const char *s) { fputs(s, fopen("a", "w")); }\n',
      'src/show.c': 'void emit(const char *s) { puts(s); }\nint main(void) { emit("Nothing to show."); }\n',
    });
    expect(project.read('src/play.c')).toContain('emit("Window Size")');
    expect(project.read('src/show.c')).toContain('emit(_("Nothing to show."))');
  });

  test('where a loop copies a code out of them', () =>
    becomes(`static void say(const char *s) { char code[6]; int n = 0; for (; *s; s++) if (*s == '^') code[n++] = *++s; else putchar(*s); paint(atoi(code)); }
void f(void) { say(_("The ^3red^0 door is shut.")); }
`));
});

describe('followed', () => {
  test('a std::function and a lambda', () =>
    becomes(
      `void each(const std::function<void(const std::string &)> &take) { take(_("Apples")); }
void keep(std::function<void(const char *)> take) { take("Some Folder"); }
void f() { each([](const std::string &s) { std::cout << s; }); keep([](const char *s) { chdir(s); }); }
`,
      'src/a.cpp',
    ));

  test("a pointer to a library's function", () =>
    becomes(`static void with(int (*act)(const char *), const char *s) { act(s); }
void f(void) { int (*say)(const char *) = puts; say(_("Apples")); with(chdir, "This is a folder."); }
`));

  test('a table whose sentences are sent to a socket', () =>
    becomes(`static const char *hints[] = { N_("Try the north door."), N_("Ask the guard.") };
static void tell(int peer, const char *s) { send(peer, s, strlen(s), 0); }
void f(int peer, int n) { tell(peer, _(hints[n])); }
`));

  test('unsigned characters', () =>
    becomes(`typedef unsigned char U8;
static void say(const U8 *s) { puts((const char *) s); }
static void go(const U8 *s) { chdir((const char *) s); }
void f(void) { say((const U8 *) _("Apples")); go((const U8 *) "This is a folder."); }
`));

  test.for([
    'MUST_USE SIZED(1) PURE\nstatic int is(const char *a, const char *b) NO_THROW',
    'DECLARE_THING(one)\nstatic noreturn_never int CALL is(__in const char *a, const char *b)',
    'API BOOL CALL is(const char *a, const char *b) ATTR_NONNULL(1, 2)',
  ])('a body behind %s', async (head) => {
    const { project, result } = await migrate({
      'src/a.c': `${head} { puts("Comparing now"); return !strcmp(a, b); }\nint f(char *s) { return is(s, "This is the end."); }\n`,
    });
    expect(project.read('src/a.c').match(/_\(.*?\)/g)).toEqual(['_("Comparing now")']);
    expect(result.warnings).toEqual([]);
  });

  test("Qt's own words", async () => {
    const { project, result } = await migrate({
      'src/a.cpp': `class A : public QObject {
  Q_OBJECT
  Q_PROPERTY(QString name READ name NOTIFY named)
signals:
  void named(const QString &name);
public slots:
  void list(const QStringList &names) {
    foreach (const QString &name, names) { puts("One more name"); emit named(name); }
    connect(this, SIGNAL(named(const QString &)), SLOT(quit()));
  }
};
`,
    });
    expect(project.read('src/a.cpp')).toContain('_("One more name")');
    expect(result.warnings).toEqual([]);
  });

  test.for([
    [
      'printf("Usage: %s\\n"\n#ifdef A\n  "Or use %d\\n"\n#endif\n  "Good luck\\n", s, n);',
      'printf(_("Usage: %s\\n"), s);\n#ifdef A\nprintf(_("Or use %d\\n"), n);\n#endif\nprintf(_("Good luck\\n"));',
    ],
    [
      'puts("Built with care"\n#ifdef A\n" and colour"\n#endif\n);',
      'fputs(_("Built with care"), stdout);\n#ifdef A\nfputs(_(" and colour"), stdout);\n#endif\nputchar(\'\\n\');',
    ],
    [
      'puts(\n#ifdef A\n"With colour"\n#else\n"Without colour"\n#endif\n);',
      'puts(\n#ifdef A\n_("With colour")\n#else\n_("Without colour")\n#endif\n);',
    ],
    [
      'std::cout << "Built with care"\n#ifdef A\n" and colour"\n#endif\n;',
      'std::cout << _("Built with care")\n#ifdef A\n<< _(" and colour")\n#endif\n;',
    ],
  ])('a literal with a conditional inside (%#)', async ([code, expected]) => {
    expect(await migrated(`void f(int n, char *s) {\n${code}\n}\n`, 'src/a.cpp')).toContain(expected);
  });
});

describe('held', () => {
  test.for([
    ['void f(void) { const char *s = "Magic missile"; printf("%-14.14s", s); }', 'Magic missile', /14 bytes/],
    ['void f(void) { char *s = strdup("Magic missile"); s[14] = 0; puts(s); }', 'Magic missile', /14 bytes/],
    [
      'static void put(char *to) { strcpy(to, "Magic missile"); }\nvoid f(void) { char b[20]; put(b); puts(b); }',
      'Magic missile',
      /b, a buffer of 20 bytes/,
    ],
    [
      'void f(int n) { int size = snprintf(NULL, 0, "Level %d is over", n); char *b = malloc(size + 1); snprintf(b, size + 1, "Level %d is over", n); puts(b); }',
      'Level %d is over',
      /measured/,
    ],
    [
      'static void bye(void) { puts("Stopping now"); }\nstatic void stop(int n) { bye(); }\nvoid f(void) { struct sigaction a; a.sa_handler = stop; }',
      'Stopping now',
      /signal handler stop/,
    ],
    [
      'static void stop(int n) { puts("Stopping now"); }\nstatic void on(void (*h)(int)) { signal(2, h); }\nvoid f(void) { on(stop); }',
      'Stopping now',
      /signal handler stop/,
    ],
    [
      'void f(void *m) { add_menu(m, "&Edit/Copy the line"); add_menu(m, "&Edit/Paste the line"); }',
      '&Edit/Copy the line',
      /path in a menu/,
    ],
  ])('%s', ([code, message, reason]) => holds(`${code}\n`, message, reason));

  test('the name of an option', () =>
    becomes('void f(int n) { const char *s = n ? "Verbose" : "Quiet"; printf(_("Try --%s next time"), s); }\n'));

  test('a pointer beside its length gets no lookup', async () => {
    const text = await migrated(`struct item { int id; const char *at; int size; };
static struct item items[1];
static const char *names[] = { "Build folder" };
void f(void) { items[0].at = names[0]; items[0].size = strlen(names[0]); }
void g(void) { const char *p = items[0].at; fwrite(p, 1, items[0].size, stdout); }
`);
    expect(text).not.toMatch(/\b_\(/);
  });

  test('a count in a variable that is set once', async () => {
    const code =
      'static const char *names[] = { "Memory" };\nvoid f(void) { int n = 3; const char *s = names[0]; addnstr(s, n); }\n';
    expect(await migrated(code)).not.toMatch(/\b_\(/);
  });

  test('settings that go to a file, or to stderr after a crash', () =>
    holds(
      'void f(int n) { FILE *to = n ? stderr : fopen("rc", "w"); fprintf(to, "This file is rewritten.\\n"); }\n',
      'This file is rewritten.\n',
      /may write to a file/,
    ));

  test('a pragma is no text', async () => {
    const code =
      '#define QUIET _Pragma("Be quiet now")\n#define SAY(s) _Pragma(s)\nvoid f(void) { QUIET; SAY("Say nothing now"); }\n';
    expect(await migrated(code)).toBe(code);
  });
});

test('no lookup runs before main', () =>
  becomes(
    `static const char *greeting() { return N_("Good morning"); }
struct Door { const char *name; Door() { name = N_("Front door"); } };
static Door door;
static const char *first = greeting();
void f() { puts(_(first)); puts(_(door.name)); }
`,
    'src/a.cpp',
  ));

test('code that does not parse is named', async () => {
  const { warnings } = await scanOf(
    scratchProject({ 'src/a.c': 'int a;\nvoid f(void) { puts("Some text" @ @ 3); }\n' }),
  );
  expect(warnings).toEqual([{ file: 'src/a.c', line: 2, message: expect.stringContaining('could not be parsed') }]);
});
