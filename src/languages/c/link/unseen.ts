// Calls of code that cannot be seen. Only names are left to go by: the parameter's, if there is a
// prototype, and the function's.
import { NOWHERE, type Role } from '../../../flow/facts.ts';
import { isBuilderName, isLogName, roleOfTellingWord } from '../../../judge/names.ts';
import { argumentValues, type Site } from './arguments.ts';
import { handCharacters } from './hazards/comparisons.ts';
import { derive, hazardAt, hold, NOTHING, use, type Context, type Value } from './context.ts';
import { callThrough } from './indirect.ts';
import { noteInput } from './hazards/input.ts';
import { openLists } from './macros.ts';
import { allocated } from './hazards/rooms.ts';
import { openedStream } from './streams.ts';
import type { Declared } from './symbols.ts';
import { isText } from './types.ts';

/** A name can only suggest that its value is data. */
export function guessRole(name: string): Role {
  const role = roleOfTellingWord(name);
  return role === 'data' ? 'named-data' : role;
}

function looksLikeMacro({ name, where }: Site, at: Context): boolean {
  const standsAlone = !at.routine && !at.name;
  return (
    where.kind === 'call' &&
    where.callee.kind === 'name' &&
    (/^[A-Z_][A-Z\d_]*$|^(wx[TS]|QStringLiteral)$/.test(name) || standsAlone)
  );
}

export function unseenCall(called: Site, prototype: Declared | undefined, at: Context, pointer?: Value): Value {
  const mayBeMacro = !prototype && !pointer && looksLikeMacro(called, at);
  const site = mayBeMacro ? { ...called, given: openLists(called.given) } : called;
  const { symbols, network } = at.linker;
  const parameters = prototype?.routine.parameters.map(({ name, type }) => ({ name, type: symbols.resolve(type) }));
  const values = argumentValues(site, { parameters }, at);
  const bare = site.name.replace(/^.*::/, '');
  const type = prototype && symbols.resolve(prototype.routine.returns);
  values.forEach((value, index) => {
    // An argument in parentheses cannot be joined to a literal.
    if (!mayBeMacro || !called.given.includes(site.given[index])) return;
    const reason = `is given to ${site.name}, which may be a macro that needs a literal, and its definition was not read`;
    hold(value, hazardAt(site.where, site.name, reason, at));
  });
  const isBuilder = isBuilderName(bare);
  const ofFunction = roleOfFunction(site, bare, values);
  const firstGuess = network.uses.length;
  values.forEach((value, index) => {
    const ofParameter = guessRole(parameters?.[index]?.name ?? '');
    const role = ofFunction === 'log' || ofParameter === 'unknown' ? ofFunction : ofParameter;
    if (value.place === NOWHERE || (isBuilder && role === 'unknown' && !/printf/.test(bare))) return;
    use(value, isBuilder && role === 'unknown' ? 'named-display' : role, `${site.name}()`, site.given[index], at);
  });
  const returned = pointer ? callThrough(pointer, site, values, network.uses.slice(firstGuess), at) : NOTHING;
  if (returned !== NOTHING) return returned;
  if (isLogName(site.name)) return { place: NOWHERE, type: { name: 'log stream' } };
  if (isBuilder) return { ...derive(values, type, at), isFinal: true };
  return (
    noteInput(pointer ? { ...site, name: '' } : site, values, ofFunction === 'named-display', at) ??
    openedStream(site, values, at) ??
    allocated(site, at) ??
    handCharacters(site, values, type, at) ?? { place: NOWHERE, type }
  );
}

function roleOfFunction({ name, where }: Site, bare: string, values: readonly Value[]): Role {
  // Bytes and their count go to a file or a socket.
  if (/^write$/i.test(bare) && values[1]?.lengthOf) return 'data';
  const role = guessRole(roleOfTellingWord(bare) === 'unknown' ? name : bare);
  if (role !== 'named-data') return role;
  // One name cannot speak for all the fields of a struct, or for all the texts of `button_new_from_icon()`.
  const hasSeveral = values.filter(({ texts, type }) => texts ?? isText(type)).length > 1;
  const alsoShows = bare.split(/_|(?=[A-Z])/).some((word) => roleOfTellingWord(word) === 'named-display');
  return where.kind === 'list' || (hasSeveral && alsoShows) ? 'unknown' : role;
}
