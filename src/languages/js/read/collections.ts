// Array and object literals: the tables of a program.
import type * as t from '@babel/types';
import { ELEMENTS, type Place } from '../../../flow/facts.ts';
import { loadElements } from './assignments.ts';
import { readMethod } from './classes.ts';
import { readHolder, readKey, readValue } from './expressions.ts';
import { readFunction } from './functions.ts';
import { isListOfTokens, isPromptName, machineFieldsOf } from './hazards/machine-data.ts';
import { withoutTypes } from '../syntax.ts';
import { noteKey } from './text/names-as-text.ts';
import type { Hint, Reader } from './reader.ts';
import { noteEntry } from './channels.ts';

const LONGEST_TUPLE = 6;
const INQUIRER = /inquirer/;
/** Past this many records, a map is a table whose rows need not be told apart. */
const MOST_DISTINCT_ROWS = 16;

function inTable(reader: Reader, node: t.Node, hint: Hint, read: () => Place): Place {
  return reader.setting.table ? read() : reader.within({ table: reader.tableAt(node, hint.name) }, read);
}

function isCollection(node: t.Node | null): boolean {
  const type = node && withoutTypes(node).type;
  return type === 'ObjectExpression' || type === 'ArrayExpression';
}

export function readArray(reader: Reader, node: t.ArrayExpression, hint: Hint): Place {
  const { elements } = node;
  const array = hint.row ?? reader.object();
  // Rows of a table and short returned arrays hold different things at different indexes.
  const isTuple =
    (hint.row !== undefined || (hint.name === reader.frame.name && !reader.setting.table)) &&
    elements.length <= LONGEST_TUPLE &&
    !elements.some((element) => element?.type === 'SpreadElement');
  const row = !isTuple && elements.some(isCollection) ? reader.object() : undefined;
  const elementHint: Hint = {
    name: hint.name,
    clue: hint.clue,
    isHtml: hint.isHtml,
    row,
  };
  const hasTokens = isListOfTokens(node, hint.name);
  return inTable(reader, node, hint, () => {
    elements.forEach((element, index) => {
      if (hasTokens && element?.type === 'StringLiteral') return;
      if (!element) return;
      const value = readValue(reader, element, elementHint);
      noteEntry(reader, value, element, hint.name, isTuple ? String(index) : undefined);
      reader.store(array, isTuple ? String(index) : ELEMENTS, value, element);
    });
    return array;
  });
}

/** A question gives back the choice itself, unless that is an object with a value apart from its name. */
function readChoices(reader: Reader, choices: Place, at: t.Node): void {
  const choice = loadElements(reader, choices);
  reader.use(choice, 'data', 'the answer to a question', at);
  if (!reader.mentions(INQUIRER)) return;
  reader.use(choice, 'named-display', 'a question', at);
  reader.use(reader.load(choice, 'name'), /\bvalue\b/.test(reader.text) ? 'display' : 'data', 'a question', at);
}

/** `claim` may take a field's value away from the object, by returning true. */
export function readObject(
  reader: Reader,
  node: t.ObjectExpression,
  hint: Hint,
  claim?: (field: string, value: Place, at: t.Node) => boolean,
): Place {
  const object = hint.row ?? reader.object();
  const hasManyRows =
    node.properties.length > MOST_DISTINCT_ROWS &&
    node.properties.filter((property) => property.type === 'ObjectProperty' && isCollection(property.value)).length >
      MOST_DISTINCT_ROWS;
  const row = hasManyRows ? reader.object() : undefined;
  const spread: Place[] = [];
  const readerOf = machineFieldsOf(node, hint.name);
  return inTable(reader, node, hint, () => {
    for (const property of node.properties) {
      if (property.type === 'SpreadElement') spread.push(readHolder(reader, property.argument));
      else if (property.type === 'ObjectMethod') readMethod(reader, property, object, { self: object });
      else {
        const field = readKey(reader, property.key, property.computed);
        if (hint.name && !hint.row) noteKey(reader, property.key, hint.name);
        const value =
          property.value.type === 'FunctionExpression'
            ? readFunction(reader, property.value, { name: field, self: object })
            : readValue(
                reader,
                property.value,
                { name: field, clue: hint.clue, row },
                property.shorthand ? 'shorthand' : undefined,
              );
        noteEntry(reader, value, property.value, hint.name, field);
        if (field === 'choices' && node.properties.length > 1) readChoices(reader, value, property);
        const machine =
          field && (readerOf?.(field) ?? (isPromptName(reader, field) && 'a prompt for a language model'));
        if (machine) reader.use(value, 'data', machine, property, true);
        if (!field || !claim?.(field, value, property)) reader.store(object, field ?? ELEMENTS, value, property);
      }
    }
    return reader.join(object, ...spread);
  });
}
