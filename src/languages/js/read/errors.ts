// Errors, and the messages of validation schemas, which reach a display inside an object that a library makes.
import type * as t from '@babel/types';
import { oneOf } from '../../../base/regexps.ts';
import { NOWHERE, type Place } from '../../../flow/facts.ts';
import { dottedName, isCall, isMember, keyOf, withoutTypes, type CallNode, type Member } from '../syntax.ts';
import { readObject } from './collections.ts';
import { readHolder, readValue } from './expressions.ts';
import type { Reader } from './reader.ts';

const ERROR_NAME = /^(e|ex|exc|err|error|exception|reason|cause)$|[a-z](Err|Error)$/;
const SCHEMA_LIBRARY = /^(zod|yup|valibot)(\/|$)/;
const FORM_LIBRARY = /['"](zod|yup|valibot|formik|react-hook-form|vee-validate|@hookform\/\w+)['"/]/;
/** Checks whose first argument is a limit or a test. The others take the message first. */
const TAKES_A_VALUE = oneOf(`min max length size gt gte lt lte moreThan lessThan multipleOf step regex matches includes
  startsWith endsWith refine oneOf notOneOf enum nativeEnum literal array object minLength maxLength minValue maxValue check`);
const TAKES_A_MESSAGE = oneOf(`string number boolean date email url uuid nonempty nonEmpty int integer positive negative
  nonnegative required typeError datetime`);
const MESSAGE_FIELD = oneOf('message error required_error invalid_type_error');
const FORMIK = /['"]formik['"]/;
const ALL_MESSAGES = 'schema messages';

/** Most errors are for programmers, so a message counts only if it is traced to a display. */
export function readError(reader: Reader, node: CallNode): Place {
  const args = node.arguments.map((argument) => readValue(reader, argument, { clue: 'error' }));
  const [error, ownClass, message] = [reader.instance(), readHolder(reader, node.callee), args[0] ?? NOWHERE];
  reader.store(error, 'message', message, node);
  reader.store(error, 'stack', reader.madeOf(message), node);
  if (message >= 0) reader.facts.detail.errors.push(node.arguments[0].start as number);
  reader.call(ownClass, args, NOWHERE);
  return reader.join(error, reader.load(ownClass, 'prototype'));
}

/** What an error says when it is printed or put into a string. NOWHERE for a value that is not named as one. */
export function wordsOfError(reader: Reader, given: t.Node): Place {
  const node = withoutTypes(given);
  if (node.type === 'LogicalExpression') return wordsOfError(reader, node.right);
  if (node.type !== 'Identifier' || !ERROR_NAME.test(node.name)) return NOWHERE;
  return reader.madeOf(reader.load(reader.variable(node.name), 'stack'));
}

function isSchema(reader: Reader, node: t.Node): boolean {
  if (isCall(node)) return isSchema(reader, node.callee);
  if (isMember(node)) return isSchema(reader, node.object);
  return node.type === 'Identifier' && SCHEMA_LIBRARY.test(reader.resolve(node.name)?.provider?.specifier ?? '');
}

/** Reads a check of zod, Yup or Valibot. Undefined, with nothing read, for any other call. */
export function readSchemaCall(reader: Reader, node: CallNode, method: string): Place | undefined {
  if (!reader.mentions(FORM_LIBRARY) || !isSchema(reader, node.callee) || /parse|validate/i.test(method))
    return undefined;
  readHolder(reader, node.callee);
  const first = TAKES_A_VALUE.test(method) || method === 'test' ? 1 : TAKES_A_MESSAGE.test(method) ? 0 : Infinity;
  const name = `.${method}() of a schema`;
  const addMessage = (place: Place, at: t.Node): true => {
    reader.flow(place, reader.global(ALL_MESSAGES));
    reader.use(place, 'named-display', name, at);
    return true;
  };
  node.arguments.forEach((argument, index) => {
    if (index < first) reader.use(readValue(reader, argument), 'data', name, argument, true);
    else if (argument.type !== 'ObjectExpression')
      addMessage(readValue(reader, argument, { name: 'message' }), argument);
    else readObject(reader, argument, {}, (field, value, at) => MESSAGE_FIELD.test(field) && addMessage(value, at));
  });
  return NOWHERE;
}

/** Lets the messages of schemas into `issue.message`, `errors.email.message` and their like. */
export function noteSchemaMessage(reader: Reader, node: Member, place: Place): void {
  const field = keyOf(node.property, node.computed);
  if (field !== 'message' && !(node.object.type === 'Identifier' && node.object.name === 'errors')) return;
  if (!reader.mentions(FORM_LIBRARY)) return;
  const isIssue = field === 'message' ? /\b(errors?|issues?)\b/.test(dottedName(node.object)) : reader.mentions(FORMIK);
  if (isIssue) reader.flow(reader.global(ALL_MESSAGES), place);
}
