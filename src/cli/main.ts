import { VERSION } from '../base/version.ts';
import { commandHelp, overview } from './help.ts';
import { catalogCommands } from './specs/catalog.ts';
import { reportCommands } from './specs/report.ts';
import { reviewCommands } from './specs/review.ts';

/** Help lists the commands in the order of a migration. */
const ORDER = ['scan', 'review', 'apply', 'undo', 'check'];
const rank = ({ name }: { name: string }): number => (ORDER.includes(name) ? ORDER.indexOf(name) : ORDER.length);
const COMMANDS = [...reportCommands, ...reviewCommands, ...catalogCommands].sort((a, b) => rank(a) - rank(b));

const EXIT_ERROR = 2;
const EXIT_INTERRUPTED = 130;

/** Runs the command line, and resolves to the exit code. */
export async function main(args: string[]): Promise<number> {
  process.stdout.on('error', onOutputError);
  // There is nowhere to say that standard error failed.
  process.stderr.on('error', () => {});
  process.on('uncaughtException', (error) => void explain(error).then((code) => process.exit(code)));
  try {
    return await dispatch(args);
  } catch (error) {
    return explain(error);
  }
}

async function dispatch(args: string[]): Promise<number> {
  const flags = args.includes('--') ? args.slice(0, args.indexOf('--')) : args;
  const isHelpCommand = args[0] === 'help';
  if (isHelpCommand || flags.includes('--help') || flags.includes('-h')) {
    const topic = args.slice(Number(isHelpCommand)).find((word) => !word.startsWith('-'));
    const command = COMMANDS.find(({ name }) => name === topic);
    if (isHelpCommand && topic && !command) throw (await import('./run.ts')).unknownCommand(COMMANDS, topic);
    process.stdout.write(command ? commandHelp(command) : overview(COMMANDS));
    return 0;
  }
  if (flags.includes('--version') || args[0] === '-v' || args[0] === '-V') {
    process.stdout.write(`${VERSION}\n`);
    return 0;
  }
  return (await import('./run.ts')).runCommand(COMMANDS, args);
}

/** A reader that has seen enough, like `head`, is no error, and must not stop a write half-way. */
function onOutputError(error: NodeJS.ErrnoException): void {
  if (error.code === 'EPIPE' || error.code === 'ERR_STREAM_DESTROYED') return;
  process.stderr.write(`gettextify: The output cannot be written: ${error.message}\n`);
  process.once('exit', () => {
    process.exitCode = EXIT_ERROR;
  });
}

async function explain(error: unknown): Promise<number> {
  // What a prompt throws on Ctrl-C.
  if (error instanceof Error && error.name === 'ExitPromptError') return EXIT_INTERRUPTED;
  if (error instanceof Error && error.name === 'Interruption') {
    process.stderr.write('gettextify: Interrupted. Nothing was written, and the decisions are saved.\n');
    return EXIT_INTERRUPTED;
  }
  const { messageOf, UserError } = await import('../base/errors.ts');
  const isExpected = error instanceof UserError || (error instanceof Error && 'syscall' in error);
  const message = isExpected
    ? messageOf(error)
    : `Internal error: ${messageOf(error).split('\n')[0]}. This is a bug; GETTEXTIFY_DEBUG=1 shows where.`;
  process.stderr.write(`gettextify: ${message}\n`);
  if (process.env.GETTEXTIFY_DEBUG) console.error(error);
  return EXIT_ERROR;
}
