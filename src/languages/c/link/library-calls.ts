// Calls of the libraries that src/libraries/c describes.
import { oneOf } from '../../../base/regexps.ts';
import { NOWHERE, type Role } from '../../../flow/facts.ts';
import { roleOfTellingWord } from '../../../judge/names.ts';
import type { Callable } from '../../../libraries/c/index.ts';
import { roleOfArgument } from '../../../libraries/knowledge.ts';
import type { Type } from '../outline.ts';
import { argumentValues, type Site } from './arguments.ts';
import { compareBy, compareValue } from './hazards/comparisons.ts';
import { copy, derive, NOTHING, use, type Context, type Value } from './context.ts';
import { evaluate } from './expressions.ts';
import { noteArguments } from './channels.ts';
import { noteInput } from './hazards/input.ts';
import { limitLength } from './hazards/rooms.ts';
import { openedStream } from './streams.ts';
import { asLog } from './texts.ts';
import { sharedPlace } from './toolkits/shared-places.ts';
import { CHARS, STRING } from './types.ts';
import { write } from './writers.ts';

/** What a library takes as text accepts a `const char *` as well as a string. */
const ANY_TEXT: Type = STRING;
const KEEPS_BY_KEY = oneOf('g_object_set_data(_full)?');
const FETCHES_BY_KEY = oneOf('g_object_(get|steal)_data');
/** These hand their later arguments to the program's own handlers. */
const PASSES_ON = oneOf('g_signal_emit(_by_name)?');
/** These are given a compiled pattern or a table, and not the string that the text is compared with. */
const COMPARES_WITH_UNSEEN = oneOf('regexec regcomp bsearch lfind qsort argmatch XARGMATCH g_strv_contains std::.*');

export function isKnown({ configured, roles, builds, ignores, frees, writer, properties }: Callable): boolean {
  return (
    configured.length + roles.length + builds.length + ignores.length + frees.length > 0 ||
    writer !== undefined ||
    properties !== undefined
  );
}

export function logCall(site: Site, at: Context): Value {
  const inside = asLog(at);
  const values = site.given.map((argument) => evaluate(argument, inside));
  noteArguments(site, {}, values, at);
  values.forEach((value, index) => use(value, 'log', `${site.name}()`, site.given[index], at));
  return { place: NOWHERE, type: { name: 'log stream' } };
}

export function libraryCall(site: Site, known: Callable, at: Context): Value {
  if (known.roles.length > 0 && known.roles.every(({ role }) => role === 'log')) return logCall(site, at);
  const takesStrings = site.name.includes('::') || site.where.kind !== 'call' || site.where.callee.kind === 'member';
  const values = argumentValues(site, { format: known.format, type: takesStrings ? ANY_TEXT : undefined }, at);
  return applyLibrary(site, known, values, at);
}

/** What the library does with arguments that are evaluated already. */
export function applyLibrary(site: Site, known: Callable, values: readonly Value[], at: Context): Value {
  const { given } = site;
  const name = `${site.name}()`;
  if (known.format !== undefined || known.writer) {
    values.forEach(({ characterOf = NOWHERE }, index) =>
      use({ place: characterOf }, 'data', `${name}, which takes one byte of it`, given[index], at),
    );
  }
  if (known.writer) return write(known.writer, site, values, at);
  const kept = keepByKey(site, values, at);
  if (kept) return kept;
  const isPair =
    values.length > 1 &&
    !COMPARES_WITH_UNSEEN.test(site.name) &&
    [0, 1].every((index) => roleOfArgument(known.roles, index) === 'compared');
  // `g_strstr_len(haystack, length, needle)`
  const second = site.name.endsWith('_len') ? values.length - 1 : 1;
  if (isPair) compareBy(site, [values[0], values[second]], [given[0], given[second]], at);
  if (site.name === 'sscanf' && values.length > 1) compareBy(site, values, given, at);
  values.forEach((value, index) => {
    const role = roleAt(index, site, known);
    if (roleOfArgument(known.frees, index)) at.linker.network.freed.push(value.place);
    else if (isPair || roleOfArgument(known.builds, index) || roleOfArgument(known.ignores, index)) return;
    else if (role === 'compared') compareValue(value, name, given[index], at);
    else use(value, role ?? 'data', name, given[index], at);
  });
  if (known.ignores.length > 0) for (const value of values) for (const text of value.texts ?? []) text.clue ??= 'part';
  if (/^(std::)?strlen$/.test(site.name)) return { place: NOWHERE, lengthOf: values[0] };
  if (/^(std::)?memset$/.test(site.name) && values.length === 3) limitLength(values[2], values[0], given[0], at);
  if (known.builds.length === 0) return noteInput(site, values, true, at) ?? openedStream(site, values, at) ?? NOTHING;
  const parts = values.filter((_value, index) => roleOfArgument(known.builds, index));
  return { ...derive(parts, /::/.test(site.name) ? undefined : CHARS, at), isFinal: true };
}

function roleAt(index: number, { given, name }: Site, { properties, roles }: Callable): Role | undefined {
  if (index > 1 && PASSES_ON.test(name)) return 'unknown';
  const key = given[index - 1];
  const isValue = properties !== undefined && index > properties && (index - properties) % 2 === 1;
  if (!isValue || key.kind !== 'literal') return roleOfArgument(roles, index);
  const isShown =
    roleOfTellingWord(key.value) === 'named-display' || /^(website-label|translator-credits)$/.test(key.value);
  // A property of the program's own may be anything.
  return isShown ? 'display' : roleOfTellingWord(key.value) === 'data' ? 'data' : 'named-data';
}

/** What an object keeps for the program under a constant key comes back wherever that key is asked for. */
function keepByKey({ name, given }: Site, [, key, value]: readonly Value[], at: Context): Value | undefined {
  const isKept = KEEPS_BY_KEY.test(name) && value !== undefined;
  if (key?.literal === undefined || !(isKept || FETCHES_BY_KEY.test(name))) return undefined;
  use(key, 'data', `${name}()`, given[1], at);
  const place = sharedPlace(`object data ${key.literal}`, at);
  if (!isKept) return { place };
  copy(value, place, at);
  // The function that is given last may free it.
  if (given.length > 3) at.linker.network.freed.push(value.place);
  return NOTHING;
}
