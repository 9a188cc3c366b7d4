const CODES = {
  bold: [1, 22],
  dim: [2, 22],
  underline: [4, 24],
  red: [31, 39],
  green: [32, 39],
  yellow: [33, 39],
  magenta: [35, 39],
  cyan: [36, 39],
};

export type Style = keyof typeof CODES;
export type Paint = (style: Style, text: string) => string;

/** Colours text for a terminal, as NO_COLOR and FORCE_COLOR allow. */
export function painterFor(isTerminal: boolean, env: NodeJS.ProcessEnv): Paint {
  const isWanted = env.FORCE_COLOR ? !['0', 'false'].includes(env.FORCE_COLOR) : isTerminal && env.TERM !== 'dumb';
  if (!isWanted || env.NO_COLOR) return (_style, text) => text;
  return (style, text) => `\x1b[${CODES[style][0]}m${text}\x1b[${CODES[style][1]}m`;
}
