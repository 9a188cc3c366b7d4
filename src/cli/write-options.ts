// The options that `apply` and `review` share.
import type { WriteOptions } from '../apply/write-choices.ts';
import { UserError } from '../base/errors.ts';
import type { Invocation } from './command.ts';
import { DEFAULT_VERIFY_RUNS } from './specs/review.ts';

/** The longest that a timer can wait is 24 days. */
const LARGEST_LIMIT = 1_000_000;

export function writeOptionsOf({ options }: Invocation): WriteOptions {
  const limit = (name: string): number | undefined => {
    const given = options[name];
    if (given === undefined) return undefined;
    if (!options.verify) throw new UserError(`--${name} needs --verify COMMAND.`);
    if (!/^[1-9]\d*$/.test(String(given)) || Number(given) > LARGEST_LIMIT)
      throw new UserError(`--${name} must be a whole number from 1 to ${LARGEST_LIMIT}, not "${given}".`);
    return Number(given);
  };
  const limits = { mostRuns: limit('verify-runs') ?? DEFAULT_VERIFY_RUNS, timeoutSeconds: limit('verify-timeout') };
  const command = typeof options.verify === 'string' ? options.verify.trim() : undefined;
  if (command === '') throw new UserError('--verify needs a command.');
  return { format: !options['no-format'], verification: command ? { command, ...limits } : undefined };
}
