// Follows values through assignments.
import { NOWHERE } from '../../../flow/facts.ts';
import { changed, POINTER, type Assignment, type Expression, type Name } from '../outline.ts';
import { construct } from './calls.ts';
import { addToChecksum } from './hazards/comparisons.ts';
import {
  amend,
  copy,
  derive,
  fillFromOutside,
  NOTHING,
  sourceOf,
  targetsOf,
  use,
  type Context,
  type Value,
} from './context.ts';
import { initialise, store } from './initialisers.ts';
import { nextVersion, overwritten } from './locals.ts';
import { constantOf } from './macros.ts';
import type { Slot } from './symbols.ts';
import { noteHandler } from './hazards/moments.ts';
import { guessRole } from './unseen.ts';
import { isCharArray, kindOf, STRING } from './types.ts';
import { cutAt } from './hazards/rooms.ts';
import { copyCharacter } from './writers.ts';
import { evaluate, handOver } from './expressions.ts';

export function assign(assignment: Assignment, at: Context): Value {
  const { operator, target, value: source } = assignment;
  if (operator === ':' && target.kind === 'name') return initialiseMember(target, source, at);
  const receiver = evaluate(target, at);
  const name = target.kind === 'name' || target.kind === 'member' ? target.name : receiver.slot?.name;
  const inside = amend(at, { name });
  if (operator !== '=') {
    const isAppended = operator === '+=' && kindOf(receiver.type) !== 'chars' && kindOf(receiver.type) !== 'sequence';
    const addition = handOver(source, isAppended ? receiver.type : undefined, inside);
    if (/^[+^]=$/.test(operator) && kindOf(receiver.type) === 'integer') addToChecksum(addition, source, at);
    if (isAppended && kindOf(receiver.type) !== 'integer')
      for (const place of targetsOf(receiver)) copy(derive([addition], STRING, at), place, at);
    return receiver;
  }
  // Assigning to a pointer itself changes nothing that it pointed to.
  const isRebound = target.kind === 'name' && !receiver.type?.isReference;
  const slot: Slot = {
    role: receiver.slot?.role,
    name: name ?? '',
    place: receiver.place,
    type: receiver.type && changed(receiver.type, { isReference: false }),
    aliases: isRebound ? undefined : receiver.slot?.aliases,
  };
  if (source.kind === 'list') {
    initialise(slot, source, inside);
    return receiver;
  }
  const value = noteHandler(name, handOver(source, slot.type, inside), at);
  if (target.kind !== 'name') writeCharacter(assignment, value, receiver, at);
  const fresh = isRebound && receiver.slot ? rebound(receiver.slot, assignment, at) : undefined;
  store(fresh ? changed(slot, { place: fresh.place, until: fresh.until }) : slot, value, source, at);
  if (fresh) pointInto(fresh, value);
  const configured = target.kind === 'member' ? at.linker.libraries.ofField(`?.${target.name}`) : undefined;
  if (configured) use(value, configured, `the field ${name}`, source, at);
  else if (!receiver.slot && receiver.place === NOWHERE)
    use(value, guessRole(name ?? sourceOf(target, at)), name ? `the field ${name}` : 'an assignment', source, at);
  return changed(value, { type: receiver.type ?? value.type });
}

function rebound(variable: Slot, assignment: Assignment, at: Context): Slot {
  // Only a buffer has a value that another pointer to it can see change.
  const isPointer = !isCharArray(variable.type) && Number.isFinite(variable.until);
  if (isPointer) (variable.first ?? variable).isAliased = false;
  const next = nextVersion(variable, assignment, at);
  next.memory = undefined;
  return next;
}

/** `buffer[i] = c`, which may copy a string, cut it short or empty it. */
function writeCharacter(assignment: Assignment, value: Value, target: Value, at: Context): void {
  const { target: element, value: source } = assignment;
  const isEnd = source.kind === 'character' ? source.spelling === '\\0' : constantOf(source, at) === 0;
  // A character that is worked out, or read, may spell anything.
  if (target.string && !isEnd && !value.string && source.kind !== 'character') fillFromOutside(target.string, at);
  if (!isEnd || !target.string) return copyCharacter(value, target, element, at);
  if (target.characterOf === undefined) return;
  const buffer = element.kind === 'index' ? element.object : element.kind === 'unary' ? element.operand : element;
  if (target.position) cutAt(target.string, target.position, element, at);
  else if (assignment.until !== undefined) overwritten(target.string, buffer, assignment, at);
}

/**
 * A local pointer into a buffer writes to that buffer, and a local number stays a length or a character of its
 * string.
 */
export function pointInto(pointer: Slot, value: Value): void {
  if (!Number.isFinite(pointer.until)) return;
  if (value.lengthOf) pointer.lengthOf = value.lengthOf;
  if (value.string) [pointer.string, pointer.isMapped] = [value.string, value.isMapped];
  if (value.characterOf !== undefined) [pointer.characterOf, pointer.position] = [value.characterOf, value.position];
  if (!value.slot || value.slot === pointer || pointer.isParameter) return;
  const isWritable =
    kindOf(pointer.type) === 'chars'
      ? !pointer.type?.of?.[0].isConst
      : (pointer.type?.isReference && !pointer.type.isConst) ||
        (pointer.type?.name === POINTER &&
          kindOf(pointer.type.of?.[0]) === 'other' &&
          pointer.place !== NOWHERE &&
          pointer.type.of?.[0].file !== undefined);
  if (!isWritable) return;
  pointer.aliases = [...new Set([...(pointer.aliases ?? []), ...targetsOf(value)])];
  pointer.array = [value.type, value.slot.type].find(isCharArray) ?? value.slot.array;
}

/** One entry of a constructor's initialiser list: a field or a base class. */
function initialiseMember(target: Name, source: Expression, at: Context): Value {
  const { symbols } = at.linker;
  const layout = at.owner ? symbols.layoutOf({ name: at.owner, file: at.file }) : undefined;
  const field = layout && symbols.fieldOf(layout, target.name);
  const given = source.kind === 'construction' ? source.arguments : [source];
  if (!field)
    return construct(symbols.resolve({ name: target.name, scope: target.scope, file: at.file }), given, source, at);
  initialise(
    field,
    source.kind === 'construction' && field.type ? { ...source, type: field.type } : source,
    amend(at, { name: field.name }),
  );
  return NOTHING;
}
