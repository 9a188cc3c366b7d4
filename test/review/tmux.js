// Runs the built command in a real terminal, on a tmux server of the test's own.
import { execFileSync, spawnSync } from 'node:child_process';
import { expect, onTestFinished } from 'vitest';
import { CLI, scratchProject } from '../support/project.js';
import { needTools } from '../support/tools.js';

/** Starts `gettextify review` in a shell, which prints `exit N` when it ends. */
export function startReview(context, project, env = {}, args = []) {
  needTools(context, 'tmux');
  const server = ['-u', '-f', '/dev/null', '-S', scratchProject().path('tmux')];
  const tmux = (...args) =>
    execFileSync('tmux', [...server, ...args], { encoding: 'utf8', env: { ...process.env, LC_ALL: 'C.UTF-8' } });
  const settings = Object.entries({ NO_COLOR: '', VISUAL: '', ...env }).map(([name, value]) => `${name}=${value}`);
  const script = 'trap : INT; "$0" "$@"; echo "exit $?"; stty -a | grep -o -- "-*icanon"; cat';
  tmux(
    'new-session',
    '-d',
    '-x',
    '80',
    '-y',
    '24',
    '-c',
    project.root,
    'env',
    ...settings,
    'sh',
    '-c',
    script,
    process.execPath,
    CLI,
    'review',
    ...args,
  );
  onTestFinished(() => void spawnSync('tmux', [...server, 'kill-server']));

  const terminal = {
    tmux,
    screen: (...flags) => tmux('capture-pane', '-p', ...flags),
    keys: (...keys) => tmux('send-keys', ...keys),
    shows: (pattern) => expect.poll(terminal.screen, { timeout: 30_000, interval: 25 }).toMatch(pattern),
    async press(keys, pattern) {
      terminal.keys(...keys.split(' '));
      await terminal.shows(pattern);
    },
    kill(signal) {
      const shell = tmux('display-message', '-p', '#{pane_pid}').trim();
      const processes = execFileSync(
        'sh',
        ['-c', `cat /proc/${shell}/task/*/children 2>/dev/null || pgrep -P ${shell}`],
        { encoding: 'utf8' },
      );
      process.kill(Number.parseInt(processes), signal);
    },
  };
  return terminal;
}
