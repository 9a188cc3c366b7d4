// JSX elements and their attributes. A component is a function that is called with its props.
import type * as t from '@babel/types';
import { ELEMENTS, NOWHERE, RUN_TIME, type Place, type Role } from '../../../flow/facts.ts';
import { shapeOf } from '../../../judge/shape.ts';
import { OWN_VALUE } from './hazards/machine-data.ts';
import { CONTEXT_VALUE } from './frameworks/react.ts';
import { loadElements } from './assignments.ts';
import { readHolder, readValue } from './expressions.ts';
import { VERBATIM_TAGS } from './text/html-runs.ts';
import { addJsxText, readChildren } from './text/jsx-children.ts';
import { roleOfName } from '../../../judge/names.ts';
import type { Reader } from './reader.ts';
import { isHopeless } from './text/strings.ts';
import { constantOf, dottedName, lastName, rangeOf } from '../syntax.ts';
import { noteAttribute } from './channels.ts';

/** Components whose children are code or the name of an icon, and those of other i18n libraries. */
const VERBATIM_COMPONENT =
  /^(Code(Block)?|Kbd|Pre|SyntaxHighlighter|Icon|FontIcon|Trans|Translate|Plural|Formatted[A-Z]\w+)$/;

const READS_TARGET_TEXT = /[tT]arget\b[^;\n]*\.(textContent|innerText)/;

/** Takes a value that an element is given as a child. */
export interface ChildSink {
  (place: Place, at: t.Node, isJsxText: boolean): void;
  /** The props of the element, if it is a component. */
  props?: Place;
  tag?: string;
}

function attributeOf(node: t.JSXElement, name: string): t.JSXAttribute | undefined {
  return node.openingElement.attributes.find(
    (attribute): attribute is t.JSXAttribute => attribute.type === 'JSXAttribute' && attribute.name.name === name,
  );
}

function constantAttribute(node: t.JSXElement, name: string): string | undefined {
  const value = attributeOf(node, name)?.value;
  return constantOf(value?.type === 'JSXExpressionContainer' ? value.expression : value);
}

export function tagOf(node: t.JSXElement): string {
  return dottedName(node.openingElement.name);
}

export function isVerbatimElement(node: t.JSXElement): boolean {
  const tag = tagOf(node);
  return (
    VERBATIM_TAGS.has(tag) ||
    VERBATIM_COMPONENT.test(tag) ||
    constantAttribute(node, 'translate') === 'no' ||
    /material-(icons|symbols)|notranslate/.test(constantAttribute(node, 'className') ?? '')
  );
}

/** `parent` is told of a component's props, which it can read as `child.props`. */
export function readElement(reader: Reader, node: t.JSXElement | t.JSXFragment, parent?: ChildSink): void {
  const firstText = reader.facts.texts.length;
  reader.within({ table: undefined }, () => {
    if (node.type === 'JSXFragment')
      return readChildren(reader, node.children, (place, at) => {
        putOff(reader, place);
        reader.use(place, 'display', '<>', at, true);
      });
    const firstRead = reader.page.reads.length;
    const sink = readOpening(reader, node, parent);
    const [firstUse, handlers] = [reader.facts.uses.length, handlersOf(reader, node, firstRead)];
    const isVerbatim =
      constantAttribute(node, 'translate') === 'yes' ? false : reader.setting.isVerbatim || isVerbatimElement(node);
    const codeSink: ChildSink = (place, at) => {
      if (/^(style|script)$/.test(tagOf(node))) reader.use(place, 'data', `<${tagOf(node)}>`, at);
    };
    if (node.children.length > 0)
      reader.within({ isVerbatim }, () => readChildren(reader, node.children, isVerbatim ? codeSink : sink));
    if (handlers.length > 0) noteHandled(reader, handlers, firstUse);
  });
  // An element that is built at load time and kept keeps its texts.
  if (reader.setting.isKept && reader.isAtLoad())
    for (const { place } of reader.facts.texts.slice(firstText).filter(({ owner }) => owner === reader.frame.owner))
      reader.facts.lasting.push(place);
}

/** In an element that is built at load time and kept, a child with no values can be looked up when it is rendered. */
function putOff(reader: Reader, place: Place): void {
  if (!reader.setting.isKept || !reader.isAtLoad()) return;
  const text = reader.facts.texts.at(-1);
  if (text?.place !== place || text.form.kind === 'literal') return;
  if (/\{(?!' '|" ")/.test(reader.text.slice(text.start, text.end)) || reader.text[text.start - 1] === '{') return;
  text.form.isLazy = true;
  text.owner = RUN_TIME;
}

/** The listeners of an element, as the page knows them, if they may read its text from an event. */
function handlersOf(reader: Reader, node: t.JSXElement, firstRead: number): string[] {
  if (!reader.mentions(READS_TARGET_TEXT)) return [];
  const inline = reader.page.reads.slice(firstRead);
  for (const read of inline) read.within = `the listener at ${node.start}`;
  const named = node.openingElement.attributes.flatMap((attribute) => {
    if (attribute.type !== 'JSXAttribute' || attribute.value?.type !== 'JSXExpressionContainer') return [];
    return /^on[A-Z]/.test(dottedName(attribute.name)) ? lastName(dottedName(attribute.value.expression)) : [];
  });
  return inline.length > 0 ? [`the listener at ${node.start}`, ...named] : named;
}

function noteHandled(reader: Reader, handlers: readonly string[], firstUse: number): void {
  for (const { place, role } of reader.facts.uses.slice(firstUse)) {
    if (role !== 'display' && role !== 'named-display') continue;
    for (const handler of handlers) reader.page.writes.push({ place, element: `handled by ${handler}`, part: 'text' });
  }
}

function componentOf(reader: Reader, name: t.Node): Place {
  if (name.type === 'JSXMemberExpression') return reader.load(componentOf(reader, name.object), name.property.name);
  return dottedName(name) === 'this' ? reader.frame.self() : reader.variable(dottedName(name));
}

/** Reads the attributes, and returns where the children go. */
export function readOpening(reader: Reader, node: t.JSXElement, parent?: ChildSink): ChildSink {
  const { name: nameNode, attributes } = node.openingElement;
  const tag = tagOf(node);
  const isIntrinsic = /^[a-z][^.]*$/.test(tag);
  const props = isIntrinsic ? NOWHERE : reader.object();
  const allProps = isIntrinsic ? NOWHERE : reader.place();
  reader.flow(props, allProps);
  const call = isIntrinsic ? undefined : reader.call(componentOf(reader, nameNode), [allProps], NOWHERE, false);
  const isVerbatim =
    reader.setting.isVerbatim ||
    constantAttribute(node, 'translate') === 'no' ||
    /^(Trans|Plural|Formatted[A-Z]\w+)$/.test(tag);

  for (const attribute of attributes) {
    if (attribute.type === 'JSXSpreadAttribute') {
      const spread = readHolder(reader, attribute.argument);
      reader.flow(spread, allProps);
      reader.use(spread, 'unknown', `<${tag}>`, attribute, true, call);
      if (node.children.length === 0 && !isVerbatimElement(node)) {
        const role = isIntrinsic ? 'display' : 'named-display';
        reader.use(reader.load(spread, 'children'), role, `<${tag}>`, attribute, true, call);
      }
      continue;
    }
    const name = dottedName(attribute.name);
    const value = isVerbatim
      ? reader.within({ isVerbatim }, () => readAttribute(reader, attribute, tag, name))
      : readAttribute(reader, attribute, tag, name);
    noteAttribute(reader, value, attribute, tag, name);
    if (value < 0 || name === 'key' || name === 'ref') continue;
    if (name === 'value' && nameNode.type === 'JSXMemberExpression' && lastName(tag) === 'Provider') {
      reader.store(componentOf(reader, nameNode.object), CONTEXT_VALUE, value, attribute);
      continue;
    }
    if (!isIntrinsic) reader.store(props, name, value, attribute);
    // Given as plain strings, the choices of a kit's component are its values too.
    if (!isIntrinsic && /^(options|choices)$/.test(name))
      reader.use(loadElements(reader, value), 'named-data', `the value of <${tag}>`, attribute, false, call);
    const role = roleOfAttribute(reader, node, name, isIntrinsic);
    reader.use(
      value,
      role,
      `<${tag} ${name}>`,
      attribute,
      true,
      reader.configured.ofAttribute(tag, name) ? undefined : call,
    );
  }

  if (parent?.props !== undefined && !isIntrinsic && attributes.length > 0) {
    // One child or several: the element stands for an array of itself too.
    const element = reader.instance();
    reader.store(element, 'props', allProps, node);
    reader.store(element, ELEMENTS, element, node);
    reader.store(parent.props, 'children', element, node);
  }

  const isOwnValue = tag === 'option' && !attributeOf(node, 'value');
  const sink: ChildSink = (place, at, isJsxText) => {
    if (isOwnValue) reader.use(place, 'data', OWN_VALUE, at);
    if (!isIntrinsic) reader.store(props, 'children', place, at);
    else if (!/^(option|textarea|title)$|-/.test(tag)) putOff(reader, place);
    reader.use(
      place,
      isIntrinsic || isJsxText ? 'display' : 'named-display',
      `<${tag}>`,
      at,
      true,
      isJsxText ? undefined : call,
    );
  };
  sink.props = isIntrinsic ? undefined : props;
  sink.tag = tag;
  return sink;
}

function roleOfAttribute(reader: Reader, node: t.JSXElement, name: string, isIntrinsic: boolean): Role {
  const tag = tagOf(node);
  if (/^(style|script|link)$/.test(tag)) return 'data';
  if (tag === 'meta' && name === 'content')
    return /(description|title)$/.test(constantAttribute(node, 'name') ?? constantAttribute(node, 'property') ?? '')
      ? 'display'
      : 'data';
  const known = reader.knowledge.ofAttribute(tag, name);
  if (known) return known;
  if (name === 'value' || name === 'defaultValue') {
    const isButton = tag === 'input' && /^(submit|button|reset)$/.test(constantAttribute(node, 'type') ?? '');
    return isButton && !attributeOf(node, 'name') ? 'display' : (isIntrinsic && 'data') || 'named-data';
  }
  if (name === 'children' || name === 'dangerouslySetInnerHTML') return 'named-display';
  if (/^on[A-Z]/.test(name)) return 'unknown';
  return isIntrinsic && !tag.includes('-') ? 'data' : roleOfName(name);
}

function readAttribute(reader: Reader, { value }: t.JSXAttribute, tag: string, name: string): Place {
  if (!value) return NOWHERE;
  if (value.type !== 'StringLiteral')
    return readValue(reader, value.type === 'JSXExpressionContainer' ? value.expression : value, { name });
  const shape = shapeOf(value.value);
  if (!shape || isHopeless(shape, value.value, { name })) return NOWHERE;
  // Compilers differ on a line break here. Babel makes it a space, as a page does wherever it wraps the text.
  const message = value.value.replace(/\r?\n\s+/g, ' ');
  const held =
    value.value.includes('\n') && /^(title|placeholder|value|defaultValue)$/.test(name) && /^[a-z]/.test(tag)
      ? 'spans lines, and compilers differ on the white space there; put it on one line'
      : undefined;
  return addJsxText(reader, rangeOf(value), message, { shape, name, held });
}
