// Where the code of a program sets or reads the text of a widget that a builder made.
// It goes by names, because GTK ties code to widgets by nothing else.
import { addToGroup } from '../../../base/groups.ts';
import { anyOf, inOrder } from '../../../base/regexps.ts';
import type { Source } from '../../../workspace/source.ts';

export interface Access {
  file: string;
  start: number;
  kind: 'set' | 'get';
  /** `text`, `tooltip-text`, `active-text` */
  property: string;
  /** The function that is called. */
  name: string;
  /** What the widget may be called in the builder's file. */
  ids: string[];
  /** The head of the function that it is in, up to the brace. */
  within: string;
  /** It happens whenever the widgets are built. */
  isAtStart: boolean;
}

const PROPERTY = /(tooltip_text|tooltip_markup|placeholder_text|active_text|subtitle|title|label|text|markup|string)/;
const C_CALL = inOrder([/\b(?:gtk|adw|hdy)_\w+?_(set|get)_/, PROPERTY, /(?:_with_mnemonic)?\s*\(/], 'g');
const METHOD_CALL = inOrder([/(?:\.|->)(set|get)_/, PROPERTY, /\s*\(/], 'g');
const MODEL_READ = /\bgtk_tree_model_get(?:_value)?\s*\(/g;
/** `label = GTK_LABEL(gtk_builder_get_object(builder, "status"))` and gtkmm's `get_widget("status", label)` */
const NAMING = anyOf(
  [
    /(\w+)\s*=[^;={}]{0,160}?(?:get_object|get_widget|lookup_widget)\w*(?:<[^;(]*>)?\s*\([^;"']{0,80}["']([\w.-]+)["']/,
    /get_widget\w*\s*\(\s*"([\w.-]+)"\s*,\s*(\w+)/,
  ],
  'g',
);
const BUILDS_WIDGETS = /builder_(new|add_from)|init_template|glade_xml_new|Builder::create|Builder\.new_from/;
const FUNCTION_END = /\n\}/g;
const LONGEST_RECEIVER = 200;

export function accessesIn({ file, text }: Source): Access[] {
  const calls = [
    ...[...text.matchAll(C_CALL)].map((match) => ({ match, receiver: firstArgument(text, match) })),
    ...[...text.matchAll(MODEL_READ)].map((match) => ({ match, receiver: firstArgument(text, match) })),
    ...[...text.matchAll(METHOD_CALL)].map((match) => ({
      match,
      receiver: /[^;{}=\s]*$/.exec(text.slice(Math.max(0, match.index - LONGEST_RECEIVER), match.index))?.[0] ?? '',
    })),
  ];
  if (calls.length === 0) return [];
  const namings = new Map<string, { id: string; start: number }[]>();
  for (const { 1: variable, 2: id, 3: firstId, 4: laterVariable, index } of text.matchAll(NAMING))
    addToGroup(namings, variable ?? laterVariable, { id: id ?? firstId, start: index });
  const functionEnds = [...text.matchAll(FUNCTION_END)].map(({ index }) => index + 2);

  return calls.map(({ match, receiver }): Access => {
    const { 0: call, 1: kind = 'get', 2: property = 'model', index: start } = match;
    const from = functionEnds.findLast((end) => end <= start) ?? 0;
    const before = text.slice(from, start);
    const variable = receiver.match(/\w+/g)?.at(-1) ?? '';
    const named = namings.get(variable) ?? [];
    // A variable such as `widget` names one object after another.
    const latest = named.findLast((naming) => from <= naming.start && naming.start < start);
    const quoted = /["']([\w.-]+)["']/.exec(receiver)?.[1];
    const candidates = latest ? [latest.id] : [...named.map(({ id }) => id), variable, variable.replace(/^(m?_)/, '')];
    return {
      file,
      start,
      kind: kind as Access['kind'],
      property: property.replace('_', '-'),
      name: `${call.replace(/^(\.|->)|\s*\($/g, '')}()`,
      ids: quoted ? [quoted] : candidates,
      within: /\w+(?=\s*\([^;{}]*\)\s*\{)/.exec(before)?.[0] ?? '',
      isAtStart: BUILDS_WIDGETS.test(before) && isUnconditional(before),
    };
  });
}

function firstArgument(text: string, { 0: call, index }: RegExpExecArray): string {
  const rest = text.slice(index + call.length, index + call.length + LONGEST_RECEIVER);
  let depth = 0;
  for (const { 0: sign, index: at } of rest.matchAll(/[(),]/g)) {
    if (sign === '(') depth++;
    else if (depth === 0) return rest.slice(0, at);
    else if (sign === ')') depth--;
  }
  return rest;
}

/** Whether what follows this much of a function stands directly in its body. */
function isUnconditional(before: string): boolean {
  const depth = before.split('{').length - before.split('}').length;
  return depth === 1 && !/\b(if|else|for|while|case)\b[^;{}]*$/.test(before.slice(-LONGEST_RECEIVER));
}
