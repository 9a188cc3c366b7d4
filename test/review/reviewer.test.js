import fs from 'node:fs';
import stringWidth from 'string-width';
import { expect, test } from 'vitest';
import { planWrite } from '../../src/changes/plan.ts';
import { DecisionStore, loadDecisions } from '../../src/changes/decisions/store.ts';
import { paint, span, wrap } from '../../src/review/lines.ts';
import { selectChanges } from '../../src/changes/decisions/select.ts';
import { Session } from '../../src/review/session.ts';
import { scratchProject } from '../support/project.js';
import { seededRandom } from '../support/random.js';
import { APP } from './app.js';
import { open } from './support.js';

const MIXED = {
  ...APP,
  'src/more.js': `const BANNER = \`Welcome to \${location.host} today\`;
export function more(button, header) {
  button.unheardOf = 'plain words';
  button.textContent = 'Order';
  header.title = 'Order';
  alert(BANNER);
}
`,
};

test('the largest group comes first, doubtful changes last, and held ones not at all', async () => {
  const queue = (await open(scratchProject(MIXED))).session.queue.items
    .filter(({ isQueued }) => isQueued)
    .map(({ change }) => change);
  expect(queue.slice(0, 3).map(({ target }) => target)).toEqual(['alert()', 'alert()', 'alert()']);
  expect(queue.at(-1).level).toBe('doubtful');
  expect(queue.map(({ level }) => level)).not.toContain('held');
});

test('a table shows its entries and every use, and an entry that is left out stays out', async () => {
  const project = scratchProject(APP);
  const review = await open(project);
  const screen = review.goTo('Extra small');
  expect(screen).toMatch(/3 entries of SIZES[^]*› \[x\] Extra small[^]*2 uses in 2 files/);
  expect(screen).toMatch(/textContent = _\(SIZES\[id\]\)[^]*src\/tip.js[^]*placeholder = _\(SIZES\[id\]\)/);
  expect(review.press('end space up')).toMatch(/ \[ \] Acme Jumbo[^]*N_\('Very large'\), 'Acme Jumbo'\]/);
  review.press('y');
  project.gettextify('apply', '--level', 'reviewed');
  expect(project.read('src/sizes.js')).toContain("[N_('Extra small'), N_('Very large'), 'Acme Jumbo']");
  project.gettextify('apply');
  expect(project.read('src/sizes.js')).toContain(", 'Acme Jumbo']");
});

test('the rest of a file is settled with one key, but not its doubtful changes', async () => {
  const review = await open(scratchProject(MIXED));
  expect(review.press('n Y')).toMatch(/2 accepted · 1 rejected/);
  review.filter('more.js');
  review.press('Y');
  expect(review.session.current.level).toBe('doubtful');
});

test('a list turns from the target to the file and the level, and keeps to the filter', async () => {
  const review = await open(scratchProject(APP));
  expect(review.press('a tab')).toContain('3 changes in src/cart.js');
  expect(review.press('tab')).toMatch(/changes at the level sure[^]*Very large +SIZES/);
  review.press('b');
  review.filter('**/{cart,sizes}.js');
  expect(review.press('a')).toContain('2 changes for alert()');
  expect(review.press('y')).toContain('2 accepted');
});

test('a decision can be revisited and reversed', async () => {
  const project = scratchProject(APP);
  (await open(project)).press('y n');
  const review = await open(project);
  expect(review.filter('nowhere')).toContain('No change matches "nowhere".');
  expect(review.filter('rejected')).toMatch(/rejected · sure[^]*has expired/);
  expect(review.press('y')).toContain('Write 2 changes to 1 file?');
});

test('held changes are browsed with their reasons, and cannot be accepted', async () => {
  const review = await open(scratchProject(MIXED));
  expect(review.press('h')).toMatch(/Held +is built while the program loads[^]*› const BANNER/);
  expect(review.press('y')).toMatch(/ 0 accepted[^]*has no safe edit/);
  expect(review.press('h')).toContain('Your cart is empty');
});

test('a short text in two roles is offered a context', async () => {
  const review = await open(scratchProject(MIXED));
  expect(review.screen()).not.toContain('adds a context');
  expect(review.goTo('Order')).toMatch(/c adds a context: this text also goes to .*(title|textContent)/);
});

test('a decision that cannot be saved is reported, and the review stays on its change', async () => {
  const project = scratchProject(APP);
  const review = await open(project);
  project.write('.gettextify', 'a file');
  expect(review.press('y')).toMatch(/ 0 accepted[^]*Your cart is empty[^]*Cannot write in .gettextify/);
  fs.rmSync(project.path('.gettextify'));
  expect(review.press('y')).toContain('1 accepted');
});

test('under any keys at any size, the frame fits, the disk is up to date, and all that is accepted can be written', async () => {
  const project = scratchProject({
    ...MIXED,
    'src/宽.js': `export const f = () => alert('Wide ${'字🎉e\u0301\x07 '.repeat(40)}');`,
  });
  const keys =
    'y n s b b a a tab space space up down pageup pagedown home end A P Y N x c m r / h ? u escape q tab tab p l d o t'.split(
      ' ',
    );
  for (let seed = 0; seed < 12; seed++) {
    fs.rmSync(project.path('.gettextify'), { recursive: true, force: true });
    fs.rmSync(project.path('gettextify.config.json'), { force: true });
    const random = seededRandom(seed);
    const { reviewer, session, screen } = await open(project);
    for (let count = 0; count < 60; count++) {
      if (reviewer.question)
        reviewer.answer(random.pick([undefined, '', 'accepted', 'held', 'a*[', 'it\'s "so" \\', '字']));
      else reviewer.press(random.pick(keys));
      const [width, height] = [1 + random.below(120), 1 + random.below(40)];
      const lines = screen(width, height).split('\n');
      expect(lines).toHaveLength(height);
      expect(lines.filter((line) => stringWidth(line) > width || /\p{Cc}/u.test(line))).toEqual([]);
    }
    expect(loadDecisions(project)).toEqual(session.decisions);
    expect(session.queue.tally).toEqual(new Session(session.scan, new DecisionStore(project)).queue.tally);
    expect(planWrite(session.scan, selectChanges(session.scan, session.decisions, 'reviewed')).dropped).toEqual([]);
  }
});

test('going back far enough withdraws every decision', async () => {
  for (let seed = 0; seed < 10; seed++) {
    const random = seededRandom(seed);
    const review = await open(scratchProject(MIXED));
    const start = review.press('return');
    review.press('y');
    while (review.session.current) review.press(random.pick(['y', 'n', 's', 'Y', 'N', 'a y', 'a tab n']));
    while (!review.press('b').includes('No step to go back'));
    expect([review.session.decisions.size, review.press('home')]).toEqual([0, start]);
  }
});

test('wrapping loses no character and splits none', () => {
  for (let seed = 0; seed < 200; seed++) {
    const random = seededRandom(seed);
    const texts = [0, 1, 2].map(() =>
      Array.from({ length: random.below(30) }, () => random.pick(['a', ' ', '字', '👩‍👩‍👧', 'e\u0301'])).join(''),
    );
    const width = 2 + random.below(30);
    const rows = wrap(
      texts.map((text) => span(text)),
      width,
    ).map((row) => paint(row, false));
    expect(rows.join('')).toBe(texts.join(''));
    expect(rows.filter((row) => stringWidth(row) > width || /^[\u0301\u200d]/u.test(row))).toEqual([]);
  }
});
