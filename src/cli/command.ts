import type { Project } from '../config/config.ts';

export interface Option {
  description: string;
  /** How help shows the option's value. An option without one is a switch. */
  value?: string;
  choices?: readonly string[];
  /** It may be given more than once. */
  repeats?: boolean;
}

export interface Invocation {
  project: Project;
  /** The positional arguments, as typed. */
  operands: string[];
  /** The operands as absolute paths; the working directory if there are none. */
  paths: string[];
  options: Record<string, string | boolean | undefined>;
  /** Every value of each option that repeats, in order. */
  lists: Record<string, string[]>;
}

/** What help and the argument parser know of a command. Its code is loaded only when it runs. */
export interface Command {
  name: string;
  /** How help shows the positional arguments. A command without it takes none. */
  operands?: string;
  summary: string;
  options: Record<string, Option>;
  examples: string[];
  /** `run` resolves to the exit code. */
  load(): Promise<{ run(invocation: Invocation): Promise<number> }>;
}
