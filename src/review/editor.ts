import { spawnSync } from 'node:child_process';
import path from 'node:path';

/** Opens a file at a line in the user's editor and waits for it. Returns what went wrong, if anything did. */
export function openInEditor(absolute: string, line: number): string | undefined {
  const isWindows = process.platform === 'win32';
  const editor = process.env.VISUAL || process.env.EDITOR || (isWindows ? 'notepad' : 'vi');
  const args = argumentsFor(editor, absolute, line);
  // As in git, the setting is a shell command. The file's name is passed beside it, never inside it.
  const { status, error } = isWindows
    ? spawnSync(`${editor} ${args.map((arg) => `"${arg}"`).join(' ')}`, { stdio: 'inherit', shell: true })
    : spawnSync('sh', ['-c', `${editor} "$@"`, 'sh', ...args], { stdio: 'inherit' });
  if (error || status === 127) return `The editor "${editor}" could not be started. Set $EDITOR.`;
  return status === 0 ? undefined : `The editor "${editor}" ended with an error.`;
}

function argumentsFor(editor: string, absolute: string, line: number): string[] {
  const name = path.parse(editor.split(' ')[0]).name;
  if (['code', 'code-insiders', 'codium'].includes(name)) return ['--wait', '--goto', `${absolute}:${line}`];
  if (['subl', 'zed'].includes(name)) return ['--wait', `${absolute}:${line}`];
  return name === 'notepad' ? [absolute] : [`+${line}`, absolute];
}
