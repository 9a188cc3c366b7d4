// Some projects give Prettier its style on the command line, in a script of their package.json.
import { parseArgs } from 'node:util';

export interface Flags {
  config?: string;
  ignorePaths?: string[];
  options: Record<string, string | number | boolean>;
}

const WITH_VALUE = ['print-width', 'tab-width', 'trailing-comma', 'arrow-parens', 'quote-props', 'end-of-line'];
const SWITCHES = ['single-quote', 'jsx-single-quote', 'use-tabs', 'bracket-same-line', 'no-semi', 'no-bracket-spacing'];
const CALL = /(?:^|[\s/])prettier\s([^&|;]+)/;

/** The flags of the script that checks the style, or else of the first that runs Prettier. */
export function flagsInScripts(scripts: unknown): Flags {
  const calls = Object.values(scripts ?? {}).flatMap((script) => CALL.exec(String(script))?.[1] ?? []);
  const call = calls.find((words) => /(^|\s)(--check|-c|--list-different|-l)(\s|$)/.test(words)) ?? calls[0] ?? '';
  const { tokens } = parseArgs({
    args: call.replace(/["']/g, '').trim().split(/\s+/),
    options: Object.fromEntries([...WITH_VALUE, 'config', 'ignore-path'].map((name) => [name, { type: 'string' }])),
    strict: false,
    tokens: true,
  });
  const flags: Flags = { options: {} };
  for (const token of tokens) {
    if (token.kind !== 'option') continue;
    const { name, value = '' } = token;
    const key = name.replace(/^no-/, '').replace(/-(\w)/g, (_, letter: string) => letter.toUpperCase());
    if (name === 'config') flags.config = value;
    else if (name === 'ignore-path') (flags.ignorePaths ??= []).push(value);
    else if (WITH_VALUE.includes(name)) flags.options[key] = /^\d+$/.test(value) ? Number(value) : value;
    else if (SWITCHES.includes(name)) flags.options[key] = !name.startsWith('no-') && value !== 'false';
  }
  return flags;
}
