// Migrates a copy of examples/lending-desk, and runs it in English and in Finnish.
import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';

const repository = path.join(import.meta.dirname, '..');
const copy = process.argv[2] ?? path.join(fs.mkdtempSync(path.join(os.tmpdir(), 'gettextify-demo-')), 'lending-desk');
fs.cpSync(path.join(repository, 'examples/lending-desk'), copy, { recursive: true });

function show(commandLine, args, env = {}) {
  console.log(`\n$ ${commandLine}`);
  execFileSync(process.execPath, args, { cwd: copy, stdio: 'inherit', env: { ...process.env, ...env } });
}

for (const command of ['scan src', 'apply src', 'extract src', 'compile']) {
  show(`gettextify ${command}`, [path.join(repository, 'bin/gettextify.js'), ...command.split(' ')]);
}
for (const language of ['en', 'fi'])
  show(`LANGUAGE=${language} node src/main.js`, ['src/main.js'], { LANGUAGE: language });
console.log(`\nThe migrated copy is in ${copy}`);
