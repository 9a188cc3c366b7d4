// Literals that are names first and may be shown too: the members of an enum, and the keys of an object.
import type * as t from '@babel/types';
import { LOAD_TIME, NOWHERE, type Place, type Text } from '../../../../flow/facts.ts';
import { shapeOf } from '../../../../judge/shape.ts';
import type { Form } from '../../forms.ts';
import { constantOf, dottedName, isCall, keyOf, lastName, rangeOf, withoutTypes } from '../../syntax.ts';
import type { Reader } from '../reader.ts';

/** Such a literal is data in any case, so it gets `N_()` or nothing. */
function addName(reader: Reader, node: t.Node, name: string | undefined, form: Form, what: string): Place {
  const message = constantOf(node) ?? '';
  const shape = /^\p{Lu}\p{Ll}|\p{L} \p{L}|\p{Lo}/u.test(message) ? shapeOf(message) : undefined;
  if (!shape || shape === 'identifier') return NOWHERE;
  const place = reader.addText({ ...rangeOf(node), kind: 'plain', message, shape, name, form });
  reader.use(place, 'data', what, node);
  return place;
}

export function readEnum(reader: Reader, node: t.TSEnumDeclaration): void {
  const object = reader.object();
  reader.flow(object, reader.variable(node.id.name));
  reader.within({ table: reader.tableAt(node, node.id.name) }, () => {
    for (const { id, initializer } of node.members) {
      if (initializer?.type !== 'StringLiteral') continue;
      reader.facts.dataWords.push(initializer.value);
      const [name, form] = [keyOf(id, false) as string, { kind: 'literal', markAt: node.end as number } as const];
      const place = node.declare ? NOWHERE : addName(reader, initializer, name, form, `the enum ${node.id.name}`);
      if (place < 0) continue;
      (reader.facts.texts.at(-1) as Text).owner = LOAD_TIME;
      reader.store(object, name, place, initializer);
    }
  });
}

/** Takes a statement such as `N_('Small');`, which has just been read, for the mark of an enum's member. */
export function noteEnumMark({ facts }: Reader, expression: t.Node): void {
  const mark = facts.marked.at(-1);
  if (!isCall(expression) || !mark?.deferred || mark.start !== expression.start) return;
  const index = facts.texts.findIndex(
    ({ message, form }) => message === mark.message && form.kind === 'literal' && form.markAt !== undefined,
  );
  if (index >= 0) mark.place = facts.texts.splice(index, 1)[0].place;
}

/** Reads a key of the object called `owner`. It comes out again where an object of that name has its keys listed. */
export function noteKey(reader: Reader, key: t.Node, owner: string): void {
  const mark = reader.facts.marked.at(-1);
  const isMarked = mark?.start === key.start;
  if (!isMarked && key.type !== 'StringLiteral') return;
  const place = isMarked ? mark?.place : addName(reader, key, owner, { kind: 'literal', isKey: true }, 'a key');
  if (place !== undefined && place >= 0) reader.flow(place, reader.global(`keys of ${owner}`));
}

/** What `Object.keys()` and `for … in` find in an object. */
export function keysOf(reader: Reader, object: t.Node | undefined): Place {
  const name = object ? lastName(dottedName(withoutTypes(object))) : '?';
  if (name === '?' || name === 'this') return NOWHERE;
  reader.facts.detail.listed.push(name);
  return reader.global(`keys of ${name}`);
}
