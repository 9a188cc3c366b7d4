// Literals, templates and concatenations.
import type * as t from '@babel/types';
import { NOWHERE, type Place, type Shape, type Text } from '../../../../flow/facts.ts';
import { shapeOf } from '../../../../judge/shape.ts';
import { countOf } from './counts.ts';
import { readEffect, readValue } from '../expressions.ts';
import { looksLikeHtml } from './html-runs.ts';
import { allItems, asValue, hasWords, isStringy, itemsOf, wordsOf, type ChoiceItem, type Item } from './items.ts';
import { readMarkup } from './markup.ts';
import { roleOfName } from '../../../../judge/names.ts';
import { wordsOfError } from '../errors.ts';
import { isMachineWording } from '../hazards/machine-data.ts';
import { noteSelector } from '../hazards/read-back.ts';
import { isSource, noteStringified } from '../hazards/sent-functions.ts';
import type { Hint, Reader } from '../reader.ts';
import { addSentence, readValuesOf, settleChoices, shapeOfSentence } from './sentences.ts';
import { constantOf, dottedName, isFunction, isMember, lastName, rangeOf } from '../../syntax.ts';

/** Their templates render an array as its items, and escape what they are given. */
const TEMPLATE_LIBRARY = /^(@?lit\b|uhtml|htm\b|hyperhtml|haunted|hybrids|@polymer\/lit|@microsoft\/fast)/;

/** Tags that only indent or colour their text. */
const PROSE_TAG = /^(dedent|outdent|undent|stripIndents?|oneLine\w*|commaLists\w*|chalk\w*|kleur|colors|pc)(\.\w+)*$/;
const LIT_IN_USE = /\bLitElement\b|\/lit(-\w+)?[\w.@/-]*['"]/;
const SHOWN_IN_HTML = /^((<.*>|title|alt|placeholder|aria-label) in )?HTML$/;
const SELECTOR_SIGN = /:contains\(|\[[\w-]+[*^$~]?=/;
const PLAIN_TEXT_SINK = /^(alert|confirm|prompt|textContent|innerText|createTextNode|placeholder)$/;
/** Those of printf, and `$0` or `$name`. */
const PLACEHOLDER = /%(\d+\$)?[-.\d]*[sdif]|\$\w+/g;

/** Most literals of a program are names like `is-open`. Not following them saves much time. */
export function isHopeless(shape: Shape, text: string, { name, clue }: Hint): boolean {
  if (shape !== 'identifier') return false;
  const role = name === undefined ? 'unknown' : roleOfName(name);
  if (clue || role === 'named-data' || /^[a-z\d]+([-_][a-z\d]+){2,}$/.test(text)) return true;
  return role !== 'named-display' && !/^[A-Z]/.test(text);
}

export function readString(reader: Reader, node: t.Node, hint: Hint): Place {
  if (node.type === 'StringLiteral') reader.quoteBalance += reader.text[node.start as number] === "'" ? 1 : -1;
  const constant = constantOf(node);
  const mayBeHtml = !PLAIN_TEXT_SINK.test(hint.name ?? '');
  if (constant !== undefined && SELECTOR_SIGN.test(constant)) noteSelector(reader, constant, node);
  if (constant !== undefined && !(mayBeHtml && looksLikeHtml(constant)))
    return addLiteral(reader, node, constant, hint);
  if (!isStringy(node)) return readSum(reader, node, hint);
  const items = itemsOf(node, 'plus');
  if (mayBeHtml && looksLikeHtml(wordsOf(items, 'x'))) return readMarkup(reader, node, 'string');
  const isText = (hasWords(items) && !isMachineWording(wordsOf(items, '\0'))) || isPluralAlone(reader, items);
  if (isText && !items.some((item) => item.kind === 'value' && isSource(reader, item.node)))
    return readSentence(reader, node, items, hint);
  // With no words of its own, it is only glue between values, which may be texts themselves.
  const isSpaced = !hasWords(items) && /^[^/=#&_@]*$/.test(wordsOf(items));
  return readHoles(reader, items.map(asValue), isSpaced ? hint : { clue: 'part' });
}

/** Reads the values of a string, and returns the place of what they make. */
function readHoles(reader: Reader, items: readonly Item[], hint: Hint): Place {
  const firstFunction = reader.facts.functions.length;
  const places = readValuesOf(reader, items, hint);
  for (const item of items) {
    if (item.kind !== 'value') continue;
    const { node } = item;
    const error = wordsOfError(reader, node);
    if (error >= 0) places.push(error);
    if (node.type === 'Identifier') noteStringified(reader, node, reader.variable(node.name), false);
    else if (isMember(node))
      noteStringified(
        reader,
        node,
        reader.facts.spots.findLast(({ start }) => start <= (node.start as number))?.place ?? NOWHERE,
        false,
      );
    else if (isFunction(node))
      noteStringified(reader, node, reader.facts.functions[firstFunction]?.place ?? NOWHERE, false);
  }
  return reader.madeOf(...places);
}

function addLiteral(reader: Reader, node: t.Node, message: string, hint: Hint): Place {
  const { name, clue, isHtml } = hint;
  const shape = /[%$]/.test(message) ? shapeOfSentence(message.replace(PLACEHOLDER, '\0')) : shapeOf(message);
  if (!shape || isHopeless(shape, message, hint)) return NOWHERE;
  if (shape !== 'identifier' && isMachineWording(message)) return NOWHERE;
  const { start, end } = rangeOf(node);
  return reader.addText({
    start,
    end,
    kind: 'plain',
    message,
    shape,
    name,
    clue,
    form: { kind: 'literal', isHtml: isHtml && !message.includes('<') },
  });
}

/** A sum that may be arithmetic or may join strings. */
function readSum(reader: Reader, node: t.Node, hint: Hint): Place {
  const operands: t.Node[] = [];
  let head = node;
  for (; head.type === 'BinaryExpression' && head.operator === '+'; head = head.left) operands.push(head.right);
  return reader.madeOf(...[head, ...operands.reverse()].map((operand) => readValue(reader, operand, hint)));
}

/** `${n} ${n === 1 ? 'file' : 'files'}` has no words outside its choice, and is one message all the same. */
export function isPluralAlone(reader: Reader, items: readonly Item[]): boolean {
  return items.some((item) => item.kind === 'choice' && countOf(reader, item) && hasWords(item.consequent));
}

function readSentence(reader: Reader, node: t.Node, items: readonly Item[], hint: Hint): Place {
  const settled = settleChoices(reader, items);
  const escape = hint.isHtml && !wordsOf(allItems(settled)).includes('<') ? '' : undefined;
  const text = addSentence(reader, settled, { ...rangeOf(node), hint, escape });
  if (text >= 0) (reader.facts.texts.at(-1) as Text).clue = hint.clue;
  const whole = readHoles(reader, settled, { isHtml: hint.isHtml, clue: text < 0 ? 'part' : undefined });
  return reader.join(text, whole);
}

/** Reads `n === 1 ? 'one file' : 'many files'`. Undefined, with nothing read, for any other conditional. */
export function readPluralChoice(reader: Reader, node: t.ConditionalExpression, hint: Hint): Place | undefined {
  if (node.test.type !== 'BinaryExpression' || !isStringy(node)) return undefined;
  const choice = itemsOf(node, 'plus')[0] as ChoiceItem;
  const isText = [choice.consequent, choice.alternate].every(
    (items) => hasWords(items) && !looksLikeHtml(wordsOf(items, 'x')),
  );
  const isSettled = isText && countOf(reader, choice) && settleChoices(reader, [choice])[0] === choice;
  return isSettled ? readSentence(reader, node, [choice], hint) : undefined;
}

export function readTaggedTemplate(reader: Reader, { tag, quasi }: t.TaggedTemplateExpression): Place {
  const name = dottedName(tag);
  if (lastName(name) === 'html') {
    const specifier = reader.resolve(name)?.provider?.specifier ?? '';
    const isLit = TEMPLATE_LIBRARY.test(specifier) || reader.mentions(LIT_IN_USE);
    return isLit ? readLit(reader, quasi) : readMarkup(reader, quasi, 'tagged');
  }
  readEffect(reader, tag);
  const text = PROSE_TAG.test(name) ? addTaggedText(reader, quasi, name) : NOWHERE;
  if (text >= 0) return reader.madeOf(text, ...quasi.expressions.map((expression) => readValue(reader, expression)));
  for (const expression of quasi.expressions)
    reader.use(readValue(reader, expression), 'unknown', `${name}\`\``, quasi, true);
  return NOWHERE;
}

/** HTML in a string may go anywhere, but a template of Lit is there to be rendered. */
function readLit(reader: Reader, quasi: t.TemplateLiteral): Place {
  const { uses } = reader.facts;
  const first = uses.length;
  const place = readMarkup(reader, quasi, 'lit');
  for (const use of uses.slice(first))
    if (use.role === 'named-display' && SHOWN_IN_HTML.test(use.name)) use.role = 'display';
  return place;
}

function addTaggedText(reader: Reader, quasi: t.TemplateLiteral, name: string): Place {
  const message = quasi.quasis.map(({ value }) => value.cooked ?? '').join('…');
  const shape = shapeOf(message);
  const held = `is in a template that ${name} reads piece by piece; call ${name}() with a string`;
  return shape
    ? reader.addText({ ...rangeOf(quasi), kind: 'sentence', message, shape, held, form: { kind: 'literal' } })
    : NOWHERE;
}
