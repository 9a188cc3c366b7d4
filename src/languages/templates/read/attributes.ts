// Attributes, props, listeners and directives.
import type * as t from '@babel/types';
import { ELEMENTS, NOWHERE, type Place, type Role } from '../../../flow/facts.ts';
import { roleOfName } from '../../../judge/names.ts';
import { shapeOf } from '../../../judge/shape.ts';
import { assign } from '../../js/read/assignments.ts';
import { boundValueOf, camelCase, listenerOf, takerOf } from '../../js/read/frameworks/component-model.ts';
import { readEffect, readHolder, readValue } from '../../js/read/expressions.ts';
import { SHORTHAND, type TemplateForm } from '../syntax.ts';
import { hasAttribute, literalAttribute, nodeAt, type Attribute, type Element } from '../tree.ts';
import { readFiltered } from './nodes.ts';
import { readMixedValue } from './sentences.ts';
import { knownNameOf } from './tags.ts';
import type { Callee, Walk } from './walk.ts';

type Valued = Extract<Attribute, { kind: 'literal' | 'bound' | 'mixed' }>;

/** No literal in these is a text. */
const STRUCTURAL = /^(class|style|key|ref|slot|is|id)$/;
/** The props in which a component takes its rows or its choices. */
const LIST = /^(items|options|data|dataSource|rows|list|suggestions|modelValue|value)$/;
/** They say which fields of a row hold its label and its children. */
const FIELD_NAMES = /^(props|fieldNames|replaceFields|columnsFieldNames)$/;
/** A choice that is a string is its own value too. */
const CHOICES = /^(items|options|suggestions)$/;
/** They hold the props that the parent gave and the component did not take. The parent's file has judged those. */
const PASSED_ON = /^(\$attrs|\$listeners|\$\$restProps|attrs)$/;
/** Style sheets and tooltip scripts show these. */
const TEXT_DATA = /^data-.*(title|tip|label|placeholder)$/;
const DESCRIBING_META = /^((og|twitter):)?(title|description)$/;

function propNameOf(name: string, callee: Callee | undefined): string {
  return callee && !/^(aria|data)-/.test(name) ? camelCase(name) : name;
}

export function readAttributes(walk: Walk, element: Element, callee: Callee | undefined): void {
  const { reader } = walk;
  const tag = knownNameOf(element);
  for (const attribute of element.attributes) {
    const at = nodeAt(attribute);
    const name = propNameOf(attribute.name, callee);
    switch (attribute.kind) {
      case 'test':
        readEffect(reader, attribute.expression);
        break;
      case 'listener': {
        const handler = attribute.handler
          ? readHolder(reader, attribute.handler)
          : walk.component.prop(listenerOf(name));
        if (callee) reader.store(callee.props, listenerOf(name), handler, at);
        break;
      }
      case 'spread': {
        const spread = readHolder(reader, attribute.expression);
        const call = callee && reader.call(callee.place, [spread], NOWHERE, false);
        if (!PASSED_ON.test(reader.sourceOf(attribute.expression)))
          reader.use(spread, 'unknown', `<${tag}>`, at, true, call);
        break;
      }
      case 'directive':
        readDirective(walk, attribute);
        break;
      case 'two-way':
        readTwoWay(walk, element, attribute, callee);
        break;
      default: {
        const value = readAttributeValue(walk, attribute, name);
        const text = reader.facts.texts.at(-1);
        if (
          text?.place === value &&
          element.attributes.some((other) => other !== attribute && other.name === attribute.name)
        )
          text.held ??= `is one of two attributes called ${attribute.name}; take one away`;
        hand(walk, element, attribute, value, callee);
      }
    }
  }
}

function hand(walk: Walk, element: Element, attribute: Attribute, value: Place, callee: Callee | undefined): void {
  const { reader } = walk;
  const [tag, name, at] = [knownNameOf(element), propNameOf(attribute.name, callee), nodeAt(attribute)];
  if (value < 0 || name === 'key' || name === 'ref') return;
  const channel = `<${tag} ${name}>`;
  const { start, end } = attribute;
  reader.facts.handovers.push({ place: value, start, end, kind: 'argument', channel, owner: tag, label: name });
  const configured =
    reader.configured.ofAttribute(tag, name) ?? reader.configured.ofAttribute(element.tag, attribute.name);
  let taken: number | undefined;
  if (callee) {
    reader.store(callee.props, name, value, at);
    taken = configured ? undefined : reader.call(reader.load(callee.place, takerOf(name)), [], NOWHERE, false);
    if (FIELD_NAMES.test(name)) reader.use(value, 'data', channel, at, true, taken);
    if (LIST.test(name)) reader.load(value, ELEMENTS, callee.rows);
    if (CHOICES.test(name) && !configured)
      for (const role of ['named-display', 'data'] as const)
        reader.use(reader.load(value, ELEMENTS), role, `a choice of ${channel}`, at, false, taken);
  }
  if (name === 'label' && isOwnValue(element) && element.children.length === 0)
    reader.use(value, 'display', channel, at);
  const role = attribute.kind === 'two-way' ? 'data' : (configured ?? roleOf(walk, element, name));
  // A bound object is edited in place, field by field.
  reader.use(value, role, channel, at, attribute.kind !== 'two-way', taken);
}

function roleOf({ reader }: Walk, element: Element, name: string): Role {
  const tag = knownNameOf(element);
  const isNative = element.type !== 'component';
  if (tag === 'link') return 'data';
  if (tag === 'meta') {
    const subject = literalAttribute(element, 'name') ?? literalAttribute(element, 'property') ?? '';
    return name === 'content' && DESCRIBING_META.test(subject) ? 'display' : 'data';
  }
  if (name === 'label' && isOwnValue(element)) return 'data';
  const known = reader.knowledge.ofAttribute(tag, name);
  if (known) return known;
  if (/^(value|defaultValue|modelValue)$/.test(name)) {
    const isButton = tag === 'input' && /^(submit|button|reset)$/.test(literalAttribute(element, 'type') ?? '');
    return isButton && !hasAttribute(element, 'name') ? 'display' : (isNative && 'data') || 'named-data';
  }
  if (/^on[A-Z]/.test(name)) return 'unknown';
  if (STRUCTURAL.test(name)) return 'data';
  if (TEXT_DATA.test(name)) return 'named-display';
  return isNative && !tag.includes('-') ? 'data' : roleOfName(name);
}

/** In Element, the label of a radio button or a checkbox is its value, unless it is given one. */
function isOwnValue(element: Element): boolean {
  const tag = knownNameOf(element);
  const isModel = ({ kind }: Attribute): boolean => kind === 'two-way';
  if (!/^El(Radio|Checkbox)(Button)?$/.test(tag)) return false;
  if (element.attributes.some((attribute) => attribute.name === 'value' && !isModel(attribute))) return false;
  return tag.startsWith('ElRadio') || !element.attributes.some(isModel);
}

function readAttributeValue(walk: Walk, attribute: Valued, name: string): Place {
  const { reader } = walk;
  if (STRUCTURAL.test(name) && !reader.setting.isVerbatim)
    return reader.within({ isVerbatim: true }, () => readAttributeValue(walk, attribute, name));
  if (attribute.kind === 'mixed') return readMixedValue(walk, attribute, attribute.parts, name);
  if (attribute.kind === 'literal') return readLiteral(walk, attribute, name);
  const { expression, isShorthand, isFixed } = attribute;
  if (isFixed) return readFiltered(walk, expression);
  const { start, end } = attribute;
  return readValue(
    reader,
    isShorthand ? { ...expression, start, end } : expression,
    { name },
    isShorthand ? SHORTHAND : undefined,
  );
}

function readLiteral({ reader, syntax }: Walk, attribute: Attribute & { value: string }, name: string): Place {
  const { start, end, value: message } = attribute;
  const shape = shapeOf(message);
  // Most values are names such as `is-open`, which are not worth following.
  if (!shape || (shape === 'identifier' && roleOfName(name) !== 'named-display')) return NOWHERE;
  const [before, after] = syntax.attribute(attribute.name);
  const form: TemplateForm = { kind: 'jsx-text', setting: { before, after } };
  const held = message.includes('\n')
    ? 'spans lines, so its message would hold the indentation; put it on one line'
    : undefined;
  return reader.addText({ start, end, kind: 'plain', message, shape, name, held, form });
}

/** The value is the state of a field, so no lookup may wrap it, and what the user enters comes back into it. */
function readTwoWay(
  walk: Walk,
  element: Element,
  attribute: Extract<Attribute, { kind: 'two-way' }>,
  callee?: Callee,
): void {
  const { reader } = walk;
  const { expression, event } = attribute;
  const entered = reader.place();
  if (attribute.name === 'this') reader.load(callee?.place ?? NOWHERE, '@self', entered);
  else {
    hand(walk, element, attribute, readHolder(reader, expression), callee);
    reader.facts.foreign.push(entered);
  }
  if (callee) {
    reader.load(callee.props, boundValueOf(propNameOf(attribute.name, callee)), entered);
    if (event) reader.store(callee.props, listenerOf(event), reader.receiver(entered), expression);
  }
  assign(reader, expression, entered);
}

function readDirective(walk: Walk, { name, expression, action }: Extract<Attribute, { kind: 'directive' }>): void {
  const { reader } = walk;
  const label = camelCase(name.replace(/^(v-|use:)/, ''));
  const value = readValue(reader, expression, { name: label });
  const call = action && reader.call(readHolder(reader, action), [NOWHERE, value], NOWHERE, false);
  const role = reader.knowledge.ofAttribute('*', name) ?? roleOfName(label);
  const { start, end } = expression as t.Node & { start: number; end: number };
  if (value >= 0)
    reader.facts.handovers.push({
      place: value,
      start,
      end,
      kind: 'argument',
      channel: `<* ${name}>`,
      owner: name,
      label,
    });
  reader.use(value, role, name, expression, true, call);
}

/** The object that a `<slot>` hands to the content that it shows. */
export function readOutletProps(walk: Walk, element: Element): Place {
  const { reader } = walk;
  const props = reader.object();
  const all = reader.place();
  reader.flow(props, all);
  for (const attribute of element.attributes) {
    const name = camelCase(attribute.name);
    if (attribute.kind === 'spread') reader.flow(readHolder(reader, attribute.expression), all);
    else if (attribute.kind === 'listener' && attribute.handler) readHolder(reader, attribute.handler);
    else if (attribute.kind === 'literal' || attribute.kind === 'bound' || attribute.kind === 'mixed') {
      if (name !== 'name') reader.store(props, name, readAttributeValue(walk, attribute, name), nodeAt(attribute));
      else if (attribute.kind === 'bound')
        reader.use(readHolder(reader, attribute.expression), 'data', 'the name of a slot', attribute.expression);
    }
  }
  return all;
}
