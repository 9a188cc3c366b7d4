// Recognises the markers that a file has already, and tells them from lodash and from parameters named `_`.
import type * as t from '@babel/types';
import type { Place } from '../../../flow/facts.ts';
import type { MarkerShape } from '../../../libraries/markers.ts';
import { readEffect, readHolder } from './expressions.ts';
import type { Provider } from '../forms.ts';
import { helperNamed, INLINE_SIGN } from '../helpers.ts';
import { isTranslator, isUtilityLibrary, markerNameOf } from '../marker-names.ts';
import type { Reader } from './reader.ts';
import {
  constantOf,
  dottedName,
  isFunction,
  isMember,
  lastName,
  rangeOf,
  withoutTypes,
  type CallNode,
} from '../syntax.ts';

/** Around a lookup with another gettext. */
const GUARDED_LOOKUPS = new Map<string, MarkerShape>([
  ['gettextOf', { message: 0 }],
  ['pgettextOf', { context: 0, message: 1 }],
]);

/** `needsCall` is for a name that may as well be a library's object: only a call shows that it is the marker. */
function claimName(
  reader: Reader,
  name: string,
  helper: string,
  provider: Provider | undefined,
  needsCall = false,
): void {
  const use = reader.nameUse(name);
  // A marker declared inside a function is of no use to the rest of the file.
  if (!use || !reader.isAtLoad()) return;
  const { range } = reader.scope;
  Object.assign(use, {
    helper,
    provider,
    needsCall,
    scope: range,
    shadows: use.shadows.filter((shadow) => shadow !== range),
  });
}

export function noteProvidedName(reader: Reader, name: string, provider: Provider): void {
  if (isUtilityLibrary(provider.specifier)) return;
  const isWholeModule = provider.exported === 'default' || provider.exported === '*';
  const isUnderscore = provider.exported === '_' || provider.exported === '__';
  if (!isWholeModule)
    claimName(
      reader,
      name,
      helperNamed(provider.exported),
      provider,
      isUnderscore && !isTranslator(provider.specifier),
    );
  else if (reader.markers.has(name)) claimName(reader, name, helperNamed(name), provider, true);
}

export function isInlineHelper(reader: Reader, node: t.Node): boolean {
  return (
    reader.hasInlineHelpers &&
    isFunction(node) &&
    reader.sourceOf(node.body).slice(1).trimStart().startsWith(INLINE_SIGN)
  );
}

/** Notes `const _ = i18n.gettext`, `const { __ } = wp.i18n` and `function _(text) {…}`. */
export function noteDeclaredMarker(reader: Reader, id: t.Node, value: t.Node | null | undefined): void {
  if (!value) return;
  if (id.type === 'ObjectPattern') {
    for (const property of id.properties) {
      if (
        property.type !== 'ObjectProperty' ||
        property.value.type !== 'Identifier' ||
        property.key.type !== 'Identifier'
      )
        continue;
      const isNew = reader.markers.has(property.key.name) && !reader.resolve(property.value.name)?.provider;
      if (isNew)
        claimName(
          reader,
          property.value.name,
          helperNamed(property.key.name),
          undefined,
          !isTranslator(dottedName(value)),
        );
    }
  }
  if (id.type !== 'Identifier' || !reader.nameUse(id.name) || reader.resolve(id.name)?.provider) return;
  if (isInlineHelper(reader, value))
    return claimName(reader, id.name, helperNamed(id.name.replace(/\d+$/, '')), { exported: id.name, isInline: true });
  const [root, member] = isMember(value) ? [dottedName(value.object), lastName(dottedName(value))] : ['', ''];
  const provider = reader.resolve(root)?.provider;
  if (member !== '' && helperNamed(member) === helperNamed(id.name)) {
    const isEvident = id.name !== 'gettext' && (!member.startsWith('_') || isTranslator(root));
    claimName(reader, id.name, helperNamed(member), provider && { ...provider, member }, !isEvident);
  } else if (reader.markers.has(id.name) && !isUtilityLibrary(reader.sourceOf(value).slice(0, 200))) {
    claimName(reader, id.name, helperNamed(id.name), undefined, true);
  }
}

/** The shape of the marker that a call is, if it is one. */
export function markerOf(reader: Reader, node: CallNode, dotted: string): MarkerShape | undefined {
  const name = lastName(dotted);
  const use =
    name === dotted && Object.hasOwn(reader.facts.detail.names, name) ? reader.facts.detail.names[name] : undefined;
  const shape =
    reader.markers.get(name) ?? GUARDED_LOOKUPS.get(name) ?? (use?.helper ? reader.markers.get(use.helper) : undefined);
  if (!shape || node.arguments.length <= shape.message || node.type === 'NewExpression') return undefined;
  const path = dotted.split('.');
  const binding = reader.resolve(path[0]);
  const isEvident = use?.helper !== undefined && !use.needsCall;
  const original = isEvident ? use.helper : undefined;
  const callee = { name, owner: path.at(-2), original, module: binding?.provider?.specifier };
  if (!markerNameOf(callee, reader.markers, () => reader.usesUnderscore())) return undefined;
  if (name !== dotted || isEvident) return shape;
  if (constantOf(withoutTypes(node.arguments[shape.message])) === undefined)
    return name !== '_' || !binding || use?.helper ? shape : undefined;
  if (use) use.needsCall = false;
  if (!binding) Object.assign(reader.nameUse(name) ?? {}, { helper: helperNamed(name), provider: { exported: name } });
  return shape;
}

export function readMarkerCall(reader: Reader, node: CallNode, shape: MarkerShape, dotted: string): Place {
  const argument = withoutTypes(node.arguments[shape.message]);
  const message = constantOf(argument);
  const place = reader.place();
  readEffect(reader, node.callee);
  node.arguments.forEach((other, index) => {
    if (index !== shape.message && constantOf(other) === undefined)
      reader.within({ isVerbatim: index === shape.plural || undefined }, () => readEffect(reader, other));
  });
  if (message === undefined) {
    const given = reader.within({ isVerbatim: true }, () => readHolder(reader, argument));
    if (shape.deferred) reader.flow(given, place);
    else {
      // A place of its own, so that only this way out of a variable counts as translated.
      const looked = reader.place();
      reader.flow(given, looked);
      reader.use(looked, 'translated', `${dotted}()`, node);
      reader.derive(looked, place);
    }
  }
  reader.facts.marked.push({
    ...rangeOf(node),
    place,
    message,
    owner: reader.frame.owner,
    within: reader.frame.name,
    deferred: shape.deferred ?? false,
    plural: shape.plural === undefined ? undefined : constantOf(node.arguments[shape.plural]),
    context: shape.context === undefined ? undefined : constantOf(node.arguments[shape.context]),
    composed:
      message === undefined &&
      (argument.type === 'TemplateLiteral' || (argument.type === 'BinaryExpression' && argument.operator === '+')),
  });
  return place;
}
