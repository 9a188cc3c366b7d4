// Puts the reviewer on the terminal, as a full-screen prompt.
import { PassThrough } from 'node:stream';
import {
  AbortPromptError,
  createPrompt,
  ExitPromptError,
  useEffect,
  useKeypress,
  useRef,
  useState,
  type KeypressEvent,
} from '@inquirer/core';
import { paint, span, widthOf } from './lines.ts';
import { SIGNALS } from '../apply/recovery.ts';
import type { Reviewer } from './reviewer.ts';
import type { Outcome } from './views/view.ts';

const CLEAR = '\x1b[H\x1b[2J';
const ENTER_SCREEN = `\x1b[?1049h${CLEAR}`;
const LEAVE_SCREEN = '\x1b[?1049l';
/** It puts the cursor back. */
const onLineAbove = (text: string): string => `\x1b7\x1b[A\r\x1b[K${text}\x1b8`;
/** Readline's own half second makes Escape slow, and joins it to the key after it. */
const ESCAPE_MILLISECONDS = 50;

type Keypress = KeypressEvent & { sequence?: string; meta?: boolean };

const prompt = createPrompt<Outcome, { reviewer: Reviewer; keys: PassThrough }>(({ reviewer, keys }, done) => {
  const [, setFrame] = useState({});
  // Readline has emptied its line by the time that Enter arrives here.
  const typed = useRef('');
  const repaint = (): void => {
    process.stdout.write(CLEAR);
    setFrame({});
  };

  useEffect((readline) => {
    const suspend = (): void => done({ kind: 'suspend' });
    readline.on('SIGTSTP', suspend);
    Object.assign(readline, { escapeCodeTimeout: ESCAPE_MILLISECONDS });
    process.stdout.on('resize', repaint);
    // Inquirer discards what was typed before its first frame. Connected only now, those keys count.
    process.stdin.pipe(keys);
    return () => {
      process.stdin.unpipe(keys).pause();
      process.stdout.off('resize', repaint);
      readline.removeListener('SIGTSTP', suspend);
    };
  }, []);

  useKeypress((event: Keypress, readline) => {
    const key = nameOf(event);
    const asked = reviewer.question;
    if (key === 'ctrl-l') repaint();
    else if (!asked) {
      const outcome = reviewer.press(key);
      if (outcome) return done(outcome);
    } else if (key === 'return' || key === 'enter') reviewer.answer(typed.current);
    else if (key === 'escape') reviewer.answer(undefined);
    if (!reviewer.question || reviewer.question !== asked) {
      readline.clearLine(0);
      if (reviewer.question) readline.write(reviewer.question.initial);
    }
    typed.current = readline.line;
    setFrame({});
  });

  // The last column stays empty, since terminals differ on when a full line wraps.
  const columns = process.stdout.columns || 80;
  const answerRows = reviewer.question
    ? Math.floor(widthOf([span(`${reviewer.question.label}: ${typed.current}`)]) / columns)
    : 0;
  const lines = reviewer.draw({
    width: Math.max(columns - 1, 1),
    height: Math.max((process.stdout.rows || 24) - answerRows, 1),
  });
  const inColour = !process.env.NO_COLOR && process.env.TERM !== 'dumb';
  return lines.map((line) => paint(line, inColour)).join('\n') + typed.current.replace(/\p{Cc}/gu, ' ');
});

/** Shows the reviewer until it has to close, and leaves the terminal as it was. */
export async function showReviewer(reviewer: Reviewer): Promise<Outcome> {
  const keys = Object.assign(new PassThrough(), { isTTY: true });
  const interruption = new AbortController();
  const interrupt = (): void => interruption.abort();
  for (const signal of SIGNALS) process.on(signal, interrupt);
  // A terminal that has gone away fails every read and write.
  for (const stream of [process.stdin, process.stdout]) stream.on('error', interrupt);
  reviewer.sayAtOnce = (notice) => process.stdout.write(onLineAbove(notice.slice(0, process.stdout.columns - 1)));
  process.stdin.setRawMode(true);
  process.stdout.write(ENTER_SCREEN);
  try {
    return await prompt({ reviewer, keys }, { input: keys, signal: interruption.signal, clearPromptOnDone: true });
  } catch (error) {
    if (error instanceof ExitPromptError || error instanceof AbortPromptError) return { kind: 'interrupt' };
    throw error;
  } finally {
    process.stdout.write(LEAVE_SCREEN);
    process.stdin.setRawMode(false);
    for (const signal of SIGNALS) process.off(signal, interrupt);
    for (const stream of [process.stdin, process.stdout]) stream.off('error', interrupt);
  }
}

/** A printable character stands for itself, so that `Y` and `?` are told from `y` and `/`. */
function nameOf({ name, sequence = '', ctrl, meta }: Keypress): string {
  if (ctrl) return `ctrl-${name}`;
  if (meta && name !== 'escape') return `meta-${name}`;
  return /^[!-~]$/.test(sequence) ? sequence : (name ?? '');
}
