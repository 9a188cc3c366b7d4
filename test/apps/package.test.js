// Installs the package as its users do, and migrates a file in each language with it.
import fs from 'node:fs';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, test } from 'vitest';
import { REPOSITORY, scratchProject } from '../support/project.js';
import { needTools } from '../support/tools.js';

const INSTALL_TIMEOUT = 600_000;
const QUIET_NPM = { npm_config_prefer_offline: 'true', npm_config_audit: 'false', npm_config_fund: 'false' };

function succeed(project, command, args, env = {}) {
  const { status, stdout, stderr } = project.run(command, args, { ...QUIET_NPM, ...env });
  expect(status, `${command} ${args.join(' ')}\n${stdout}${stderr}`).toBe(0);
  return stdout;
}

/** Packing builds, and other tests are running this checkout's dist/. */
function copyOfCheckout() {
  const copy = scratchProject();
  const isSource = (file) => !['node_modules', 'dist', '.git'].includes(path.relative(REPOSITORY, file));
  fs.cpSync(REPOSITORY, copy.root, { recursive: true, filter: isSource });
  return copy;
}

function expectToMigrateWith(specifier) {
  const app = scratchProject({
    'package.json': '{ "name": "app", "type": "module", "bin": "src/main.js" }',
    'src/main.js': "const greet = () => console.log('Welcome to the shop.');\ngreet();\n",
    'native/main.c': '#include <stdio.h>\nint main(void) {\n  puts("The disk is full.");\n}\n',
  });
  succeed(app, 'npm', ['install', '--save-dev', specifier]);
  succeed(app, app.path('node_modules/.bin/gettextify'), ['apply'], { GETTEXTIFY_THREADS: '2' });
  expect(app.read('src/main.js')).toContain("_('Welcome to the shop.')");
  expect(app.read('native/main.c')).toContain('_("The disk is full.")');

  const home = app.path('node_modules/gettextify');
  const { exports } = JSON.parse(fs.readFileSync(path.join(home, 'package.json'), 'utf8'));
  const targets = Object.values(exports).flatMap((target) =>
    typeof target === 'string' ? [target] : Object.values(target),
  );
  expect(targets.filter((target) => !fs.existsSync(path.join(home, target.replace('*', 'all'))))).toEqual([]);
  succeed(app, process.execPath, ['--input-type=module', '-e', "import 'gettextify';"]);

  fs.rmSync(app.path('node_modules'), { recursive: true });
  expect(succeed(app, process.execPath, ['src/main.js'])).toBe('Welcome to the shop.\n');
}

test('installed from npm pack, it migrates a file', { timeout: INSTALL_TIMEOUT }, (context) => {
  needTools(context, 'npm');
  const checkout = copyOfCheckout();
  fs.symlinkSync(fs.realpathSync(path.join(REPOSITORY, 'node_modules')), checkout.path('node_modules'));
  succeed(checkout, 'npm', ['pack']);
  expectToMigrateWith(checkout.path(fs.readdirSync(checkout.root).find((file) => file.endsWith('.tgz'))));
});

test('installed from a git URL, it migrates a file', { timeout: INSTALL_TIMEOUT }, (context) => {
  needTools(context, 'npm', 'git');
  const checkout = copyOfCheckout();
  succeed(checkout, 'git', ['init', '-q']);
  succeed(checkout, 'git', ['add', '.']);
  succeed(checkout, 'git', [
    '-c',
    'user.name=Test',
    '-c',
    'user.email=test@example.invalid',
    '-c',
    'commit.gpgsign=false',
    'commit',
    '-qm',
    'Copy',
  ]);
  expectToMigrateWith(`git+${pathToFileURL(checkout.root)}`);
});
