// The targets of assignments: names, fields and destructuring patterns.
import type * as t from '@babel/types';
import { ANY_FIELD, ELEMENTS, NOWHERE, type Place } from '../../../flow/facts.ts';
import { readHolder, readKey, readValue } from './expressions.ts';
import { readExportsAssignment } from './modules.ts';
import { roleOfName } from '../../../judge/names.ts';
import { isCodeElement, isOptionWithNoValue, OWN_VALUE } from './hazards/machine-data.ts';
import { elementOf, noteWrittenProperty } from './hazards/read-back.ts';
import { NUMBERED, type Reader } from './reader.ts';
import { dottedName, isMember, keyOf, withoutTypes, type Member } from '../syntax.ts';

export function assign(reader: Reader, target: t.Node, value: Place): void {
  switch (target.type) {
    case 'Identifier':
      return reader.flow(value, reader.variable(target.name));
    case 'AssignmentPattern': {
      const fallback = readValue(reader, target.right, {
        name: target.left.type === 'Identifier' ? target.left.name : undefined,
      });
      return assign(reader, target.left, reader.join(value, fallback));
    }
    case 'RestElement':
      return assign(reader, target.argument, value);
    case 'ObjectPattern':
      for (const property of target.properties) {
        if (property.type === 'RestElement') assign(reader, property, value);
        else
          assign(
            reader,
            property.value,
            reader.load(value, readKey(reader, property.key, property.computed) ?? ANY_FIELD),
          );
      }
      return;
    case 'ArrayPattern':
      return target.elements.forEach((element, index) => {
        if (element)
          assign(reader, element, element.type === 'RestElement' ? value : loadElement(reader, value, String(index)));
      });
    case 'MemberExpression':
    case 'OptionalMemberExpression':
      return assignField(reader, target, value);
    default:
      if (withoutTypes(target) !== target) assign(reader, withoutTypes(target), value);
  }
}

/** A tuple keeps its elements apart by index; any other array has them all in one field. */
export function loadElement(reader: Reader, array: Place, index: string): Place {
  return reader.load(array, ELEMENTS, reader.load(array, index));
}

/** The elements of an array, a tuple or an iterator. Unlike ANY_FIELD, it leaves out the fields of a record. */
export function loadElements(reader: Reader, collection: Place): Place {
  return reader.load(collection, NUMBERED, reader.load(collection, ELEMENTS));
}

/** What a loop or an index takes out: an element of a collection, or a character of a string. */
export function loadItem(reader: Reader, collection: Place, mayBeKey = false): Place {
  const item = mayBeKey ? reader.load(collection, ANY_FIELD) : loadElements(reader, collection);
  reader.derive(collection, item);
  return item;
}

export function isGlobalObject(reader: Reader, node: t.Node): boolean {
  return node.type === 'Identifier' && /^(window|globalThis|global)$/.test(node.name) && !reader.resolve(node.name);
}

function assignField(reader: Reader, target: Member, value: Place): void {
  if (readExportsAssignment(reader, target, value)) return;
  const field = readKey(reader, target.property, target.computed);
  if (field && isGlobalObject(reader, target.object)) {
    reader.global(dottedName(target.object));
    if (reader.markers.has(field)) reader.facts.detail.globalMarkers.push(field);
    return reader.flow(value, reader.global(field));
  }
  const object = readHolder(reader, target.object);
  if (field === 'defaultProps') reader.call(object, [value], NOWHERE, false);
  const name = dottedName(target);
  const role = reader.knowledge.ofProperty(name);
  if (field && value >= 0 && /^on[a-z]+$/.test(field)) reader.page.targets.add(elementOf(reader, target.object));
  if (value >= 0 && (role === 'display' || field === 'text') && isCodeElement(reader, target.object))
    return reader.use(value, 'data', 'a style or a script', target);
  if (role === 'display') noteWrittenProperty(reader, target, field ?? '', value);
  if ((role === 'display' || field === 'text') && isOptionWithNoValue(reader, target.object))
    reader.use(value, 'data', OWN_VALUE, target);
  if (role) return reader.use(value, role, `.${field}`, target);
  if (
    isMember(target.object) &&
    /^(style|dataset)$/.test(keyOf(target.object.property, target.object.computed) ?? '')
  ) {
    return reader.use(value, 'data', name, target);
  }
  // A parent class out of sight may show what its subclass sets.
  if (
    field &&
    target.object.type === 'ThisExpression' &&
    reader.frame.parentClass >= 0 &&
    /^[a-z]+$/.test(field) &&
    roleOfName(field) === 'named-display'
  ) {
    reader.use(value, 'named-display', `.${field}`, target);
  }
  // Scripts build namespaces on globals that no scanned file may declare.
  if (target.object.type === 'Identifier' && !reader.resolve(target.object.name)) reader.facts.objects.push(object);
  reader.store(object, field ?? ELEMENTS, value, target);
}
