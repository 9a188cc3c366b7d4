// Plurals whose ending is chosen elsewhere: in a variable, or by a function or macro of the project.
import { inOrder } from '../../../../base/regexps.ts';
import type { Call, CFacts, Expression, Name, Routine, Variable } from '../../outline.ts';
import { amend, isPure, sourceOf, withoutParentheses, type Context } from '../context.ts';
import { isExpression, macrosFor } from '../macros.ts';
import { comparisonOf, plainWordOf, pluralChoice, wordChoiceOf, type WordChoice } from './word-choices.ts';

const COMPARISON = /\(*\s*(\w+)[\s)]*([=!<>]=|[<>])\s*(\d)[\s)]*/;
const ONLY_COMPARISON = inOrder([/^/, COMPARISON, /$/]);
const RETURN = /\s*\{?\s*return\b[^;]*;\s*\}?\s*/;
const TWO_RETURNS = inOrder([/^\{\s*if\s*/, COMPARISON, RETURN, /(?:else)?/, RETURN, /\}?$/]);

/** A helper, in the words of the file that defines it. */
interface Helper {
  facts: CFacts;
  parameters: string[];
  /** The parameter, the operator and the limit. */
  comparison: string[];
  results: Expression[];
  routine?: Routine;
}

export function indirectChoiceOf(expression: Expression, at: Context): WordChoice | undefined {
  const inner = withoutParentheses(expression);
  if (inner.kind === 'name') return variableChoice(inner, at);
  return inner.kind === 'call' ? helperChoice(inner, at) : undefined;
}

/** `const char *s = n == 1 ? "" : "s";` */
function variableChoice({ name, start }: Name, at: Context): WordChoice | undefined {
  const variable = at.routine?.body?.findLast(
    (each): each is Variable =>
      each.kind === 'variable' && each.name === name && each.start < start && start < each.until,
  );
  const choice = variable?.value && !variable.storage ? wordChoiceOf(variable.value, at) : undefined;
  if (!variable?.value || !choice?.count || !isPure(choice.test)) return undefined;
  const rest = codeOf(sourceOf({ start: variable.value.end, end: variable.until }, at));
  const inputs: string[] = sourceOf(choice.test, at).match(/[A-Za-z_]\w*/g) ?? [];
  const declared = [...(at.routine?.parameters ?? []), ...(at.routine?.body ?? [])].filter(
    (each): each is Variable => each.kind === 'variable' && inputs.includes(each.name),
  );
  const between = codeOf(sourceOf({ start: variable.value.end, end: start }, at));
  // Any call may change a field or a global, and in C++ also a variable that it is given.
  const isExposed = inputs.length > 1 || declared.length === 0 || at.facts.detail.isCpp;
  const mayChange = isExposed && /\([^]*;|\b(for|while|do)\b/.test(between);
  const isHidden = declared.some((each) => each.start > variable.start);
  if (mayChange || isHidden || [name, ...inputs].some((word) => isChangedIn(rest, word))) return undefined;

  const declaration = lineOf(variable, at);
  if (!declaration || rest.split(new RegExp(String.raw`\b${name}\b`)).length > 2) return { ...choice, keeps: name };
  const takeIn = (): void => {
    for (const text of at.linker.network.texts)
      if (text.facts === at.facts && text.start >= declaration.start && text.end <= declaration.end)
        text.isMarked = true;
  };
  return { ...choice, extras: [{ ...declaration, text: '' }], takeIn };
}

function codeOf(source: string): string {
  return source.replace(/"(?:[^"\\\n]|\\.)*"|'(?:[^'\\\n]|\\.)*'|\/\*[^]*?\*\/|\/\/.*/g, '');
}

/** It is assigned or stepped, or has its address taken. */
function isChangedIn(code: string, word: string): boolean {
  const after = String.raw`\b${word}\s*(([-+*/%&|^]|<<|>>)?=(?!=)|\+\+|--)`;
  const before = String.raw`(\+\+|--|(?<!&)&|>>)\s*${word}\b`;
  return new RegExp(`${after}|${before}`).test(code);
}

/** The lines that hold this declaration and nothing else. */
function lineOf({ start, value }: Variable, at: Context): { start: number; end: number } | undefined {
  const end = (value as Expression).end;
  const head = /(?<=\n)[ \t]*([\w *&]|::)*$/.exec(sourceOf({ start: Math.max(0, start - 80), end: start }, at));
  const tail = /^;[ \t]*\r?\n/.exec(sourceOf({ start: end, end: end + 40 }, at));
  return head && /\w/.test(head[0]) && tail ? { start: start - head[0].length, end: end + tail[0].length } : undefined;
}

/** `plural(n)` or `plural(n, "file", "files")` */
function helperChoice(call: Call, at: Context): WordChoice | undefined {
  const helper = call.callee.kind === 'name' && call.arguments.length > 0 ? helperNamed(call.callee, at) : undefined;
  if (!helper || helper.parameters.length !== call.arguments.length) return undefined;
  const argumentFor = (parameter: string): Expression | undefined =>
    call.arguments[helper.parameters.indexOf(parameter)];
  const inHelper = amend(at, { facts: helper.facts });
  const [yes, no] = helper.results.map(withoutParentheses).map((result) => {
    const given = result.kind === 'name' ? argumentFor(result.name) : undefined;
    return given ? plainWordOf(given, at) : plainWordOf(result, inHelper);
  });
  const [parameter, operator, limit] = helper.comparison;
  const number = argumentFor(parameter);
  const isSimple = call.arguments.every((argument) => argument === number || argument.kind === 'literal');
  if (!number || !yes || !no || !isSimple) return undefined;
  const choice = pluralChoice(comparisonOf(number, operator, Number(limit)), [yes, no], at);
  const { routine } = helper;
  if (!choice || !routine?.isStatic || helper.facts !== at.facts) return choice;
  // The function may lose its last caller.
  const head = /^static (?![^(]*inline)/.exec(sourceOf(routine, at));
  const start = routine.start + 'static '.length;
  return head ? { ...choice, extras: [{ start, end: start, text: '__inline ' }] } : choice;
}

function helperNamed({ name, scope }: Name, at: Context): Helper | undefined {
  const macros = scope ? [] : macrosFor(name, true, at);
  if (macros.length === 1) {
    const [{ facts, parameters = [], body }] = macros;
    return body.length === 1 && isExpression(body[0]) ? choosing(body[0], { facts, parameters }, at) : undefined;
  }
  const defined = at.linker.symbols.functions(name, scope, at.file).filter(({ routine }) => routine.body);
  if (macros.length > 0 || defined.length !== 1) return undefined;
  const [{ facts, routine }] = defined;
  if (routine.end - routine.start > 400) return undefined;
  const known = { facts, routine, parameters: routine.parameters.map((parameter) => parameter.name) };
  const results = (routine.body ?? []).flatMap((statement) => (statement.kind === 'return' ? [statement.value] : []));
  const body = sourceOf({ start: routine.bodyStart ?? 0, end: routine.end }, amend(at, { facts }));
  if (results.length === 1)
    return /^\{\s*return\b[^;]*;\s*\}$/.test(body) ? choosing(results[0], known, at) : undefined;
  const comparison = TWO_RETURNS.exec(body)?.slice(1);
  return comparison && results.length === 2 ? { ...known, comparison, results } : undefined;
}

function choosing(result: Expression, known: Omit<Helper, 'comparison' | 'results'>, at: Context): Helper | undefined {
  const choice = withoutParentheses(result);
  if (choice.kind !== 'choice') return undefined;
  const comparison = ONLY_COMPARISON.exec(sourceOf(choice.test, amend(at, { facts: known.facts })))?.slice(1);
  return comparison && { ...known, comparison, results: [choice.yes, choice.no] };
}
