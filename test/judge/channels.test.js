import { describe, expect, test } from 'vitest';
import { COMMAND, migrate } from '../js/support.js';
import { seededRandom } from '../support/random.js';
import { calls, indexed, judged, sentences } from './support.js';

const REPLIES = sentences(70);
const NOTES = sentences(40, (thing, state) => `Found a ${thing} that is ${state} while loading the map.`);

/** Replies, protocol and the log all leave by functions of the program's own. */
const SERVER = `#include <stdarg.h>
#include <stdio.h>
#include <string.h>
#include <sys/socket.h>
struct peer { int fd; };
static void put(struct peer *to, const char *bytes) { send(to->fd, bytes, strlen(bytes), 0); }
static void write_log(const char *line) { fprintf(stderr, "%s\\n", line); }
static void whisper(struct peer *to, const char *text) {
  if (!to) write_log(text);
  else put(to, text);
}
static const char *skies[] = { "Clear", "Overcast" };
void play(struct peer *p, int weather) {
  char line[4096];
  ${calls(REPLIES, (text) => `whisper(p, ${text});`)}
  whisper(p, "Done");
  whisper(p, skies[weather]);
  snprintf(line, sizeof line, "You count %d clouds.", weather);
  whisper(p, line);
  put(p, "PONG :%s\\r\\n");
}
void load(void) {
  ${calls(NOTES, (text) => `write_log(${text});`)}
}
`;

describe('in a server', () => {
  test('the nearest channel decides, whatever the far end', async () => {
    const { isMarked, changeOf, channel, result } = await judged({ 'src/server.c': SERVER });
    expect(REPLIES.filter((text) => !isMarked(text))).toEqual([]);
    expect([...NOTES, 'PONG :%s\r\n'].filter(isMarked)).toEqual([]);
    expect(changeOf(REPLIES[0])).toMatchObject({
      level: 'likely',
      reason: 'is given to whisper(2), like 70 other sentences',
    });
    expect(changeOf('You count %d clouds.').channel).toBe('whisper(2)');
    expect(result.channels[0]).toMatchObject({ name: 'whisper(2)', count: 72, audience: 'people', isDecided: false });
    expect(channel('write_log(1)')).toMatchObject({ count: 40, audience: 'log' });
  });

  test('a channel of sentences makes text of its single words, and gives its tables a lookup', async () => {
    const { project } = await judged({ 'src/server.c': SERVER });
    await migrate(project);
    expect(project.read('src/server.c')).toContain('whisper(p, _("Done"));\n  whisper(p, _(skies[weather]));');
    expect(project.read('src/server.c')).toContain('{ N_("Clear"), N_("Overcast") }');
  });

  test('the log is listed all the same', async () => {
    const { changeOf } = await judged({ 'src/server.c': SERVER });
    expect(changeOf(NOTES[0])).toMatchObject({
      level: 'doubtful',
      reason: expect.stringContaining('looks like a log'),
    });
  });

  test('an answer settles a channel either way', async () => {
    const { result } = await judged({ 'src/server.c': SERVER });
    const channels = { 'write_log(1)': 'people', 'whisper(2)': 'log' };
    const { isMarked, changeOf, channel } = indexed(result.rejudge({ channels, overrule: [], neverMark: [] }));
    expect(NOTES.filter((text) => !isMarked(text))).toEqual([]);
    expect(changeOf(REPLIES[0])).toBeUndefined();
    expect(channel('whisper(2)')).toMatchObject({ count: 72, audience: 'log', isDecided: true });
  });
});

test('a program that has nothing but its log speaks through that, though not when debugging', async () => {
  const { isMarked } = await judged({
    'src/daemon.c': `#include <stdio.h>
      enum { NOTICE, DEBUG };
      void emit_log(int level, const char *text) { fputs(text, stderr); }
      void run(void) {
        ${calls(REPLIES, (text) => `emit_log(NOTICE, ${text});`)}
        emit_log(DEBUG, "The queue was empty this time.");
      }`,
  });
  expect(REPLIES.filter((text) => !isMarked(text))).toEqual([]);
  expect(isMarked('The queue was empty this time.')).toBe(false);
});

test('a console that is a log stays one, however many sentences it has', async () => {
  const { isMarked } = await judged({
    'src/a.js': `export function run() {\n${calls(REPLIES, (text) => `console.debug(${text});`)}\n}`,
  });
  expect(REPLIES.filter(isMarked)).toEqual([]);
});

test('a complaint that echoes its argument does not make text of every keyword', async () => {
  const { isMarked } = await judged({
    'src/a.c': `#include <stdio.h>
      #include <string.h>
      int find_item(const char *id, const char *wanted) {
        if (strcmp(id, wanted) == 0) return 1;
        fprintf(stderr, "There is no item called %s\\n", id);
        return 0;
      }
      int owns(const char *wanted) { return find_item("Lamp", wanted) + find_item("rope", wanted); }`,
  });
  expect(['There is no item called %s\n', 'Lamp', 'rope'].map(isMarked)).toEqual([true, false, false]);
});

test.each([
  'Content-Type: text/plain',
  'Location: /start\r\n',
  'Signed-off-by: Someone Else',
  '250 Message accepted for delivery\r\n',
  'export EDITOR_HOME="/opt/editor"',
  'subgraph cluster {',
  'node [shape=box]',
  '#wrapper p { margin: auto }',
  'Reply with only one word from the list.',
  'TypeScript',
])('%j is for a machine, even on a display', async (text) => {
  const { isMarked } = await judged({
    'package.json': COMMAND,
    'src/main.js': `export function f() { console.log(${JSON.stringify(text)}); console.log('Usage: say a word\\r\\n'); }`,
  });
  expect([text, 'Usage: say a word\r\n'].map(isMarked)).toEqual([false, true]);
});

test('a comment that goes where it cannot be followed is for a file', async () => {
  const [comment, sentence] = ['# Do not edit this file by hand.\n', 'The settings were saved.\n'];
  const { isMarked } = await judged({
    'src/a.c': `void f(void) { ${calls([comment, sentence], (text) => `emit(${text});`)} }`,
  });
  expect([comment, sentence].map(isMarked)).toEqual([false, true]);
});

test('a page of help may quote some code', async () => {
  const page = `${sentences(5).join('\n')}\nExample: tool '{"depth": 2}' > /dev/null\n`;
  const { isMarked } = await judged({ 'src/a.c': `void help(void) { puts(${JSON.stringify(page)}); }` });
  expect(isMarked(page)).toBe(true);
});

test.each([0, 1, 2, 3, 4, 5])(
  'marking leaves the rest as it was judged, and lists every sentence (seed %i)',
  async (seed) => {
    const random = seededRandom(seed);
    const callees = ['tell', 'say_all', 'log_line', 'lookup', 'puts', 'ui_set', 'queue_add'];
    const texts = [...sentences(30), 'Open', 'Close', 'north', 'max_width', 'Small', 'out of range', 'READY'];
    const used = Array.from({ length: 90 }, () => random.pick(texts));
    const body = used.map(
      (text, index) => `void f${index}(void) { ${random.pick(callees)}(${JSON.stringify(text)}); }`,
    );
    const { project, changeOf } = await judged({ 'src/a.c': body.join('\n') });
    expect(used.filter((text) => text.includes(' ') && !changeOf(text))).toEqual([]);
    await migrate(project);
  },
);
