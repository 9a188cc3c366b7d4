// Times the keys of `gettextify review` on a made-up project: node bench/review-keys.js [changes]
// Each time runs from the key's arrival to the next frame, and includes saving the decisions.
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { PassThrough, Writable } from 'node:stream';
import { setTimeout as sleep } from 'node:timers/promises';
import { main } from '../dist/cli.js';

const CHANGES_A_FILE = 50;
const ROUNDS = 20;
const changeCount = Number(process.argv[2] ?? 10_000);

const root = fs.mkdtempSync(path.join(os.tmpdir(), 'gettextify-bench-'));
for (let file = 0; file < changeCount / CHANGES_A_FILE; file++) {
  const lines = Array.from(
    { length: CHANGES_A_FILE },
    (_, line) => `  ${line < 45 ? 'alert' : 'confirm'}('Message ${line} of file ${file} is here');`,
  );
  fs.writeFileSync(path.join(root, `file${file}.js`), `export function show() {\n${lines.join('\n')}\n}\n`);
}
process.chdir(root);

let screen = '';
const keyboard = Object.assign(new PassThrough(), { isTTY: true, setRawMode() {} });
const display = new Writable({
  write(chunk, _encoding, done) {
    screen += chunk;
    done();
  },
});
Object.assign(display, { isTTY: true, columns: 80, rows: 24, end() {} });
Object.defineProperties(process, { stdin: { value: keyboard }, stdout: { value: display } });

const review = main(['review']);
while (!screen.includes('to go')) await sleep(20);

const times = new Map();
async function press(key, name) {
  await sleep(5);
  screen = '';
  const [start, startCpu] = [performance.now(), process.cpuUsage()];
  keyboard.write(key);
  while (!screen.includes('to go')) await sleep(0);
  const { user, system } = process.cpuUsage(startCpu);
  times.set(name, [...(times.get(name) ?? []), { wall: performance.now() - start, cpu: (user + system) / 1000 }]);
}

for (let round = 0; round < ROUNDS; round++) {
  await press('y', 'y, with few decisions');
  await press('s', 's');
  await press('a', 'a, listing 90% of the changes');
  await press('j', 'down, in that list');
  await press('y', 'y, on that list');
  await press('y', 'y, with 90% decided');
  await press('q', 'q');
  await press('b', 'b');
  await press('b', 'b');
  await press('b', 'b, taking the list back');
}
keyboard.write('qn');
await review;
fs.rmSync(root, { recursive: true });

function at(samples, clock, share) {
  const sorted = samples.map((sample) => sample[clock]).sort((a, b) => a - b);
  return sorted[Math.ceil(share * samples.length) - 1].toFixed(1).padStart(8);
}
fs.writeSync(1, `${`${changeCount} changes, in ms`.padEnd(32)}  median     p95     CPU (median)\n`);
for (const [name, samples] of times)
  fs.writeSync(
    1,
    `${name.padEnd(32)}${at(samples, 'wall', 0.5)}${at(samples, 'wall', 0.95)}${at(samples, 'cpu', 0.5)}\n`,
  );
