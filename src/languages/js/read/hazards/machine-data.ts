// Strings that their surroundings show to be for a program, however much they read like text.
import type * as t from '@babel/types';
import { anyOf, oneOf } from '../../../../base/regexps.ts';
import {
  constantOf,
  dottedName,
  isCall,
  isMember,
  keyOf,
  lastName,
  withoutTypes,
  type CallNode,
} from '../../syntax.ts';
import { elementOf } from './read-back.ts';
import type { Reader } from '../reader.ts';

const SHEET_RANGE = /^('[^']+'|[^!\n]+)!\$?[A-Z\0]{1,3}\$?[\d\0]*(:\$?[A-Z\0]{0,3}\$?[\d\0]*)?$/;
/** `HEAD:${branch}`, `refs/tags/${name}`, `--depth=${n}`: no space, and glue that no sentence has. */
const GLUED_VALUE = /^(?!.*\s).*(\w[:=/@#]\0|\0[:=/@#]\w)/;
const COMMAND_LINE =
  /^(git|hg|svn|gh|npm|npx|p?npm|yarn|node|docker|kubectl|curl|tar) ([a-z\0-]+ ){0,2}--?[a-z][^\n]*$/;
const NEXT_COMMAND = /^ ?&& [a-z]/;
/** robots.txt, a manifest, a block of headers. With values in it, the same may be a report for people. */
const FIELD_LINES = /^User-agent: |^([A-Z][\w-]+: [^\s\0]*\r?\n)+[A-Z][\w-]+: [^\s\0]*\s*$/i;
const MACHINE_WORDING = anyOf([SHEET_RANGE, GLUED_VALUE, COMMAND_LINE, NEXT_COMMAND, FIELD_LINES]);

const CODE_ELEMENT = /^<?(style|script)\b/i;
const CODE_ELEMENT_NAME = /(^|[.$_#-]|[a-z](?=S))(style|script|stylesheet)[_-]?(tag|el|elem|element|node|sheet)?$/i;

const CHAT_ROLE = oneOf('system developer user assistant tool model');
const MODEL_INPUT = oneOf('prompt system messages input instructions contents systemInstruction systemPrompt');
const PROMPT_NAME = /prompt(_?template)?s?$|^system$/i;
const LANGUAGE_MODEL = anyOf(
  [/openai|anthropic|\bllms?\b|\bgpt-|gemini|ollama|langchain/, /system_?prompt|max_?tokens/],
  'i',
);
const TOOL_SCHEMA = oneOf('parameters inputSchema input_schema');
const OPTION_LIST = oneOf('string boolean number array count alias');
const HEADER_NAME = /^([A-Za-z]+(-[A-Za-z]+)+|[Aa]uthorization|[Aa]ccept|[Cc]ookie|[Ll]ocation|[Ww]arning)$/;
const RUNNER = /(^|[^a-z])(run|exec|execa|spawn|fork|launch|git|npm|yarn|docker|sh|shell)(?![a-z])/;
const RUNNER_SUFFIX = /[a-z](Run|Exec|Spawn|Git|Command|Cmd)/;

/** Pass the wording with a NUL for each value. */
export function isMachineWording(wording: string): boolean {
  return MACHINE_WORDING.test(wording);
}

/** The tag of the element that an expression creates, if it does. */
export function createdTagOf(given: t.Node): string | undefined {
  const node = withoutTypes(given);
  if (!isCall(node)) return undefined;
  const [name, first] = [lastName(dottedName(node.callee)), constantOf(node.arguments[0])];
  if (name === 'createElement') return first;
  if (name === '$' || name === 'jQuery') return /^\s*<(\w+)/.exec(first ?? '')?.[1];
  return isMember(node.callee) ? createdTagOf(node.callee.object) : undefined;
}

/** True for a `<style>` or a `<script>`, whose text is code. */
export function isCodeElement(reader: Reader, node: t.Node): boolean {
  const element = elementOf(reader, node);
  const tag = createdTagOf(node) ?? reader.resolve(dottedName(node))?.tag ?? reader.createdTags.get(element);
  return tag === undefined ? CODE_ELEMENT.test(element) || CODE_ELEMENT_NAME.test(element) : CODE_ELEMENT.test(tag);
}

export const OWN_VALUE = 'the value of an <option> with no value attribute';

/** True for an `<option>` that a script makes and gives no value: its text is what the form sends. */
export function isOptionWithNoValue(reader: Reader, element: t.Node): boolean {
  if ((createdTagOf(element) ?? reader.resolve(dottedName(element))?.tag) !== 'option') return false;
  const around = reader.text.slice(Math.max(0, (element.start as number) - 250), (element.end as number) + 250);
  return !/\.value\s*=[^=]|\.val\([^)]|['"]value['"]|\bvalue\s*[:=]\s*[^=\s]/.test(around);
}

export function isOwnValue(reader: Reader, { callee, arguments: args }: CallNode, method: string): boolean {
  if (method === 'Option') return args.length === 1;
  return (method === 'text' || method === 'html') && isMember(callee) && isOptionWithNoValue(reader, callee.object);
}

/** True for a variable, a field or a function whose name says that it is for a language model. */
export function isPromptName(reader: Reader, name: string | undefined): boolean {
  if (name === undefined || !PROMPT_NAME.test(name)) return false;
  return /system.?prompt/i.test(name) || reader.mentions(LANGUAGE_MODEL);
}

/** Says, for each field of an object, what program reads it. Undefined for an object of no known kind. */
export function machineFieldsOf(
  { properties }: t.ObjectExpression,
  name: string | undefined,
): ((field: string) => string | undefined) | undefined {
  const reads = (pattern: RegExp, what: string) => (field: string) => (pattern.test(field) ? what : undefined);
  for (const property of properties) {
    if (property.type !== 'ObjectProperty') continue;
    const key = keyOf(property.key, property.computed) ?? '';
    if (key === 'role' && CHAT_ROLE.test(constantOf(withoutTypes(property.value)) ?? ''))
      return reads(/^(content|parts)$/, 'a message to a language model');
    if (key === 'model' && properties.length > 1) return reads(MODEL_INPUT, 'a prompt for a language model');
    if (TOOL_SCHEMA.test(key) && property.value.type !== 'ArrayExpression' && key !== name)
      return reads(/^description$/, 'a tool for a language model');
    if (name !== undefined && /headers$/i.test(name) && HEADER_NAME.test(key)) return reads(/./, 'a header');
  }
  return undefined;
}

/** True for the arguments of a command, and for the names of options that a parser of arguments is given. */
export function isListOfTokens({ elements }: t.ArrayExpression, name: string | undefined): boolean {
  const words = elements.flatMap((element) => constantOf(element) ?? []);
  if (words.length === 0 || words.some((word) => /\s/.test(word))) return false;
  if (words.some((word) => /^--?[a-z]/.test(word))) return true;
  if (name === undefined || !words.every((word) => /^[^A-Z]|^[^a-z]+$/.test(word))) return false;
  return OPTION_LIST.test(name) || /^arg[sv]$|Args$/.test(name) || isRunner(name);
}

/** True for the name of a function that probably starts a program. */
export function isRunner(name: string): boolean {
  return RUNNER.test(name) || RUNNER_SUFFIX.test(name);
}
