import fs from 'node:fs';
import { expect, test } from 'vitest';
import { isAtLeast } from '../../src/changes/change.ts';
import { scratchProject } from '../support/project.js';
import { seededRandom } from '../support/random.js';
import { APP } from './app.js';
import { SERVER } from './server.js';
import { open } from './support.js';
import { startReview } from './tmux.js';

const configOf = (project) => JSON.parse(project.read('gettextify.config.json'));
const levelsOf = ({ session }) => session.scan.changes.map(({ id, level }) => `${id} ${level}`);
const changesOf = ({ session }, name) => session.scan.changes.filter(({ channel }) => channel === name);

test('a review opens with the channels, and an answer is saved and judges the texts as a new scan would', async () => {
  const project = scratchProject(SERVER);
  const review = await open(project);
  expect(review.screen()).toMatch(/Who reads these texts\?.*\n› 4 .* tell\(1\) .*\n +3 .* jot\(1\) /);
  expect(review.press('p l')).toMatch(/people ✓ +tell\(1\).*\n.*log ✓ +jot\(1\)/);
  expect(configOf(project).channels).toEqual({ 'tell(1)': 'people', 'jot(1)': 'log' });
  expect(changesOf(review, 'tell(1)').map(({ level }) => isAtLeast(level, 'likely'))).toEqual(Array(4).fill(true));
  expect(changesOf(review, 'jot(1)')).toEqual([]);
  expect(levelsOf(review)).toEqual(levelsOf(await open(project)));
});

test('b takes the answers back, one by one', async () => {
  const project = scratchProject(SERVER);
  const review = await open(project);
  const [screen, levels] = [review.screen(), levelsOf(review)];
  review.press('d up l b');
  expect(configOf(project).channels).toEqual({ 'tell(1)': 'data' });
  review.press('b');
  expect([configOf(project).channels, levelsOf(review)]).toEqual([{}, levels]);
  expect(review.press('home').split('\n').slice(0, 6)).toEqual(screen.split('\n').slice(0, 6));
});

test('a cause of holds is shown once, and overruling it frees its texts', async () => {
  const project = scratchProject(SERVER);
  const review = await open(project);
  expect(review.press('tab')).toMatch(/2 texts held by 1 cause\n› 2 .*line in src\/notice.js\n── src\/notice.js:3/);
  expect(review.press('o')).toContain('2 more to mark, 2 fewer held');
  expect(configOf(project).overrule).toEqual([expect.stringContaining('src/notice.js')]);
  expect(review.press('b')).toContain('2 texts held by 1 cause');
  expect(review.press('h')).toMatch(/o overrules .*, which holds 2 texts/);
  expect(review.press('o')).toContain('2 fewer held');
});

test('an answer that cannot be saved changes nothing', async () => {
  const project = scratchProject(SERVER);
  const review = await open(project);
  const levels = levelsOf(review);
  project.write('gettextify.config.json', '{ oops');
  expect(review.press('l')).toContain('gettextify.config.json:1: is not valid JSON');
  expect(levelsOf(review)).toEqual(levels);
});

test('keys that are typed blind do from the channels what they do from the first change', async () => {
  const keys = 'y n s b a Y N space down up end pagedown right h q ? x escape return A'.split(' ');
  const project = scratchProject({
    ...APP,
    'src/names.js': `const NAMES = ['One name', 'Two names', 'Three names', 'Four names'];\nexport const f = (id) => prompt(NAMES[id]);\n`,
  });
  for (let seed = 0; seed < 25; seed++) {
    const random = seededRandom(seed);
    const typed = Array.from({ length: 6 }, () => random.pick(keys));
    const outcomes = [];
    for (const skipsChannels of [false, true]) {
      fs.rmSync(project.path('.gettextify'), { recursive: true, force: true });
      const { reviewer, session, screen } = await open(project);
      expect(screen()).toContain('Who reads these texts?');
      if (skipsChannels) reviewer.showCurrent();
      if (seed % 2) {
        // A table comes first.
        session.applyFilter('names.js');
        reviewer[skipsChannels ? 'showCurrent' : 'showOverview']();
      }
      outcomes.push([[...typed, 'y'].map((key) => reviewer.press(key)), session.decisions]);
    }
    expect(outcomes[0], typed.join(' ')).toEqual(outcomes[1]);
  }
});

test('in a terminal: answer, accept the texts of a channel, and write them with --verify', async (context) => {
  const project = scratchProject(SERVER);
  const terminal = startReview(context, project, {}, ['--verify', '! grep -q "_(.The door" src/game.js']);
  await terminal.press('p l Home t', '4 changes given to tell(1)');
  await terminal.press('y q y', /Wrote 3 changes[^]*exit 0/);
  expect(project.read('src/game.js')).toContain('tell("The door is locked.");\n  tell(_("You cannot go that way."));');
  expect(project.read('src/game.js')).not.toContain('jot(_(');
});
