// Plural-Forms comes from translators' files, so it is parsed into a tree and never run as code.
import { SourceError } from '../base/errors.ts';
import { shortened, visible } from '../base/words.ts';

/** A number, `'n'`, or an operator and its operands. The JS runtime reads the same form. */
export type Rule = number | 'n' | [string, ...Rule[]];

export interface PluralForms {
  /** The header in its usual spelling, which is the only one that glibc reads. */
  header: string;
  count: number;
  rule: Rule;
  /** The forms that serve so many numbers that their text must show the number. */
  common: ReadonlySet<number>;
}

/** What glibc assumes where a catalog does not say. */
export const DEFAULT_PLURAL_FORMS = 'nplurals=2; plural=(n != 1);';

const PRECEDENCE = [['||'], ['&&'], ['==', '!='], ['<', '>', '<=', '>='], ['+', '-'], ['*', '/', '%']];
const MOST_TOKENS = 500;
const MOST_FORMS = 20;
const CHECKED_UP_TO = 1000;
const COMMON_FROM = 5;

export function parsePluralForms(header: string): PluralForms {
  const count = Number(/\bnplurals\s*=\s*(\d+)/.exec(header)?.[1]);
  const expression = /\bplural\s*=([^;]*)/.exec(header)?.[1];
  if (!(count >= 1 && count <= MOST_FORMS) || expression === undefined)
    throw invalid(`it should look like "${DEFAULT_PLURAL_FORMS}"`);
  const rule = parseRule(expression);
  const uses = new Array<number>(count).fill(0);
  for (let n = 0; n <= CHECKED_UP_TO; n++) {
    const form = evaluate(rule, BigInt(n));
    if (form >= count) throw invalid(`it gives form ${form} for n = ${n}, but nplurals is ${count}`);
    uses[Number(form)]++;
  }
  const common = new Set([...uses.keys()].filter((form) => count > 1 && uses[form] >= COMMON_FROM));
  return { header: `nplurals=${count}; plural=${expression.trim()};`, count, rule, common };
}

export function formOf(rule: Rule, n: number): number {
  return Number(evaluate(rule, BigInt(n)));
}

/** The rule as a numeric expression in `n`. TypeScript does no arithmetic on booleans, hence the `+`. */
export function ruleSource(rule: Rule, language: 'c' | 'js'): string {
  if (!Array.isArray(rule)) return typeof rule === 'number' && language === 'c' ? `${rule}UL` : String(rule);
  const [operator, ...operands] = rule;
  const [a, b, c] = operands.map((operand) => ruleSource(operand, language));
  if (operator === '?') return `(${a} ? ${b} : ${c})`;
  if (language === 'c') return operator === '!' ? `(0UL + !${a})` : `(0UL + (${a} ${operator} ${b}))`;
  if (operator === '!') return `(+!${a})`;
  if (operator === '/') return `Math.floor(${a} / ${b})`;
  if (operator === '-') return `(${a} < ${b} ? ${a} - ${b} + Math.pow(2, 64) : ${a} - ${b})`;
  if ('+*%'.includes(operator)) return `(${a} ${operator} ${b})`;
  return `(${a} ${/^[=!]=$/.test(operator) ? `${operator}=` : operator} ${b} ? 1 : 0)`;
}

function parseRule(expression: string): Rule {
  const tokens = expression.match(/\d+|[=!<>]=|&&|\|\||\S/g) ?? [];
  if (tokens.length > MOST_TOKENS) throw invalid(`it has more than ${MOST_TOKENS} parts`);
  let at = 0;
  const unexpected = (): SourceError =>
    invalid(at < tokens.length ? `"${visible(shortened(tokens[at], 20))}" is not expected there` : 'it ends too early');
  const take = (token: string): boolean => tokens[at] === token && ++at > 0;

  const conditional = (): Rule => {
    const test = binary(0);
    if (!take('?')) return test;
    const whenTrue = conditional();
    if (!take(':')) throw unexpected();
    return ['?', test, whenTrue, conditional()];
  };
  const binary = (level: number): Rule => {
    if (level === PRECEDENCE.length) return operand();
    let left = binary(level + 1);
    while (PRECEDENCE[level].includes(tokens[at])) left = [tokens[at++], left, binary(level + 1)];
    return left;
  };
  const operand = (): Rule => {
    if (take('n')) return 'n';
    if (take('!')) return ['!', operand()];
    if (/^\d{1,15}$/.test(tokens[at] ?? '')) return Number(tokens[at++]);
    if (!take('(')) throw unexpected();
    const inner = conditional();
    if (!take(')')) throw unexpected();
    return inner;
  };

  const rule = conditional();
  if (at < tokens.length) throw unexpected();
  return rule;
}

/** In unsigned 64-bit arithmetic, as glibc does it. */
function evaluate(rule: Rule, n: bigint): bigint {
  if (!Array.isArray(rule)) return rule === 'n' ? n : BigInt(rule);
  const operator = rule[0];
  const a = evaluate(rule[1], n);
  if (operator === '?') return evaluate(a ? rule[2] : rule[3], n);
  if (operator === '!') return BigInt(!a);
  if (operator === '&&') return BigInt(a !== 0n && evaluate(rule[2], n) !== 0n);
  if (operator === '||') return BigInt(a !== 0n || evaluate(rule[2], n) !== 0n);
  const b = evaluate(rule[2], n);
  if (b === 0n && '/%'.includes(operator)) throw invalid(`it divides by zero for n = ${n}`);
  return BigInt.asUintN(64, BigInt(OPERATIONS[operator](a, b)));
}

const OPERATIONS: Record<string, (a: bigint, b: bigint) => bigint | boolean> = {
  '==': (a, b) => a === b,
  '!=': (a, b) => a !== b,
  '<': (a, b) => a < b,
  '>': (a, b) => a > b,
  '<=': (a, b) => a <= b,
  '>=': (a, b) => a >= b,
  '+': (a, b) => a + b,
  '-': (a, b) => a - b,
  '*': (a, b) => a * b,
  '/': (a, b) => a / b,
  '%': (a, b) => a % b,
};

function invalid(why: string): SourceError {
  return new SourceError(`Plural-Forms is not valid: ${why}`);
}
