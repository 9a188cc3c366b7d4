// The methods that search a string or an array.
import type * as t from '@babel/types';
import { NOWHERE, type Place } from '../../../../flow/facts.ts';
import { roleOfName } from '../../../../judge/names.ts';
import {
  constantOf,
  dottedName,
  isCall,
  isMember,
  lastName,
  withoutTypes,
  type CallNode,
  type Member,
} from '../../syntax.ts';
import { loadElements } from '../assignments.ts';
import { beforeReshaping, compare, literalBehind, search } from './comparisons.ts';
import { readHolder, readValue } from '../expressions.ts';
import { FOLDS_CASE } from './read-back.ts';
import type { Reader } from '../reader.ts';

const QUERY_NAME = /query|search|filter|needle|keyword|typed|^(q|terms?|input)$|Term$|input(Value|Text)$/i;
const FILTER_OPENING = /\.(?:filter|find)\((function ?)?\(?(\w+)[^;]*$/;

/** The receiver is a text to search in, or an array to find a value in. */
export function readSearch(reader: Reader, node: CallNode, callee: Member, method: string): Place | undefined {
  const [wanted, ...rest] = node.arguments;
  if (!wanted) return undefined;
  const name = `.${method}()`;
  const list = withoutTypes(callee.object);
  if (method === 'localeCompare') {
    const isEquality = /^\s*[=!]==?\s*0/.test(reader.text.slice(node.end as number, (node.end as number) + 8));
    for (const side of [list, wanted])
      reader.use(readHolder(reader, side), isEquality ? 'compared' : 'inspected', name, side);
  } else if (list.type === 'ArrayExpression' && list.elements.every((element) => element?.type === 'StringLiteral')) {
    const value = readHolder(reader, wanted);
    for (const element of list.elements) compare(reader, value, wanted, element as t.Node, 'a list');
  } else if (list.type === 'ArrayExpression' && isInBothLanguages(list)) {
    for (const part of [list.elements[1] as t.Node, wanted]) readHolder(reader, part);
  } else if (!readUsersSearch(reader, list, wanted, name)) {
    const receiver = readHolder(reader, list);
    search(reader, receiver, list, wanted, name);
    const [element, literal] = [loadElements(reader, receiver), constantOf(literalBehind(reader, wanted))];
    if (literal === undefined) reader.use(element, 'compared', name, node);
    else if (/\p{L}/u.test(literal)) reader.match(element, literal, name, node);
    // What an unknown needle finds in a translation cannot be told.
    if (constantOf(list) !== undefined || !literalBehind(reader, wanted).type.endsWith('Literal'))
      reader.use(receiver, 'compared', name, node);
  }
  for (const argument of rest) readHolder(reader, argument);
  return NOWHERE;
}

/** `['Pause', _('Pause')]` */
function isInBothLanguages(list: t.ArrayExpression): boolean {
  if (list.elements.length !== 2) return false;
  const textsOf = (node: t.Node | null): unknown[] => (node && isCall(node) ? node.arguments : [node]).map(constantOf);
  const [english, translated] = list.elements;
  return isCall(translated ?? undefined) && textsOf(english).some((text) => text && textsOf(translated).includes(text));
}

/** `pattern.test(text)` */
export function readTest(reader: Reader, node: CallNode, callee: Member, method: string): Place | undefined {
  if (node.arguments.length !== 1) return undefined;
  const [text] = node.arguments;
  if (!readUsersSearch(reader, text, callee.object, `.${method}()`))
    search(reader, readHolder(reader, text), text, callee.object, `.${method}()`);
  return NOWHERE;
}

/** True for an item of a list, or a field of one, in a loop or in the test of a filter. */
function isSifted(reader: Reader, text: t.Node): boolean {
  const [root] = dottedName(beforeReshaping(text)).split('.');
  const before = reader.text.slice(Math.max(0, (text.start as number) - 80), text.start as number);
  return reader.resolve(root)?.isItem === true || FILTER_OPENING.exec(before)?.[2] === root;
}

/** People search for what they see, so a label that their query is sought in has to be translated there too. */
function readUsersSearch(reader: Reader, text: t.Node, wanted: t.Node, name: string): boolean {
  let query = beforeReshaping(wanted);
  query = reader.resolve(dottedName(query))?.pattern ?? query;
  if (query.type === 'NewExpression' && query.arguments.length > 0) query = query.arguments[0];
  if (literalBehind(reader, query).type.endsWith('Literal')) return false;
  const queryName = dottedName(query).replace(/\.(value|current)$/, '');
  const isLabel =
    roleOfName(lastName(dottedName(beforeReshaping(text))).replace(/message|error/i, '')) === 'named-display';
  const isFolded = FOLDS_CASE.test(reader.sourceOf(text));
  const isTyped = QUERY_NAME.test(lastName(queryName)) || queryName.endsWith('.target');
  if (isTyped ? !isLabel && !isFolded : !(isLabel && isFolded && isMember(beforeReshaping(text)))) {
    const isOwnWords = queryName.includes('?') || /^[A-Z\d_]+$|[pP]refix|[sS]uffix/.test(lastName(queryName));
    if (isOwnWords || !isSifted(reader, text)) return false;
    // Whoever searches this list, English finds English. So it is shown as it is.
    reader.use(readHolder(reader, text), 'name', `a search with ${name}`, text);
    reader.use(readHolder(reader, wanted), 'compared', name, wanted);
    return true;
  }
  const place = isCall(text) ? readHolder(reader, text) : readValue(reader, text);
  reader.use(place, 'named-display', `a search with ${name}`, text);
  reader.use(readHolder(reader, wanted), 'compared', name, wanted);
  return true;
}
