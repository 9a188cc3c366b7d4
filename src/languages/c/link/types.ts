// The few kinds of type that matter to text.
import { ARRAY, FUNCTION, POINTER, type Type } from '../outline.ts';
import { oneOf } from '../../../base/regexps.ts';

export type Kind =
  | 'character'
  | 'integer'
  | 'scalar'
  /** A pointer to, or an array of, characters. */
  | 'chars'
  | 'string'
  | 'view'
  /** A pointer, an array, an iterator or a container. */
  | 'sequence'
  | 'map'
  | 'pair'
  | 'function'
  | 'stream'
  | 'string-stream'
  | 'file-stream'
  | 'other';

export const CHAR: Type = { name: 'char', isConst: true };
export const CHARS: Type = { name: POINTER, of: [CHAR] };
export const STRING: Type = { name: 'string' };
export const INTEGER: Type = { name: 'int' };

const INTEGERS = oneOf(`
  g?u?(int|long|short) g?s?size(_t)? size_type u?int(16|32|64|max|ptr)_t gu?int(16|32|64) g?off(_t|set)
  ptrdiff_t unsigned time_t
`);
const SEQUENCES = oneOf(`
  vector array list forward_list deque queue stack span initializer_list optional
  (unordered_)?(multi)?set (unique|shared|scoped)_ptr
`);
const KINDS: [RegExp, Kind][] = [
  [/^g?char$/, 'character'],
  [INTEGERS, 'integer'],
  [/^(void|_Bool|bool|gboolean|g?float|g?double|enum|u?int8_t|gu?int8|guchar|(un)?signed char|wchar_t)$/, 'scalar'],
  [/^(string|ustring)$/, 'string'],
  [/^(string_view|wstring|wxString|QString|GString)$/, 'view'],
  [/^(unordered_)?(multi)?map$|^Q(Multi)?(Map|Hash)$/, 'map'],
  [/^Q(List|Vector|Set|Queue|Stack|(Scoped|Shared)?Pointer)$/, 'sequence'],
  [/^pair$/, 'pair'],
  [SEQUENCES, 'sequence'],
  [/^w?(basic_)?i?ostream$|^QTextStream$/, 'stream'],
  [/^w?o?stringstream$/, 'string-stream'],
  [/^w?[io]?fstream$/, 'file-stream'],
];
const kinds = new Map<string, Kind>();

/** The type must have had its typedefs resolved. */
export function kindOf(type: Type | undefined): Kind {
  if (!type) return 'other';
  if (type.name === POINTER || type.name === ARRAY)
    return kindOf(type.of?.[0]) === 'character' || isBytes(type) ? 'chars' : 'sequence';
  if (type.name === FUNCTION) return 'function';
  let kind = kinds.get(type.name);
  if (!kind) kinds.set(type.name, (kind = KINDS.find(([names]) => names.test(type.name))?.[1] ?? 'other'));
  // A C program may have a `struct list` or a `struct map` of its own.
  return (kind === 'sequence' || kind === 'map' || kind === 'pair') && !type.of ? 'other' : kind;
}

/** A pointer to, or an array of, `unsigned char`, in which some programs keep their text. */
export function isBytes(type: Type | undefined): boolean {
  const name = type?.of?.[0]?.name;
  return name === 'unsigned char' || name === 'guchar' || name === 'xmlChar';
}

export function isText(type: Type | undefined): boolean {
  const kind = kindOf(type);
  return kind === 'chars' || kind === 'string' || kind === 'view';
}

export function isCharArray(type: Type | undefined): boolean {
  return type?.name === ARRAY && kindOf(type) === 'chars';
}

/** `auto`, an iterator, or what looks like a template's parameter. */
export function isDeduced(type: Type | undefined): boolean {
  if (type?.name === POINTER) return type.of?.[0].name === 'auto';
  return !type || (!type.of && /^(auto|\w*iterator|array|vector|pair|tuple|[A-Z]\d?|Args?|Ts)$/.test(type.name));
}

/** What indexing, dereferencing or walking it gives. */
export function elementOf(type: Type | undefined): Type | undefined {
  const kind = kindOf(type);
  if (kind === 'map') return { name: 'pair', of: type?.of };
  return kind === 'string' || kind === 'view' ? CHAR : type?.of?.[0];
}

/** Looks through pointers and containers. */
export function innermostOf(type: Type | undefined): Type | undefined {
  let inner = type;
  while (kindOf(inner) === 'sequence') inner = inner?.of?.[0];
  return inner;
}

export function hasKeys(type: Type | undefined): boolean {
  const kind = kindOf(innermostOf(type));
  return kind === 'map' || kind === 'pair';
}

export function pointerTo(type: Type | undefined): Type | undefined {
  return type && { name: POINTER, of: [type] };
}

export function isSameType(a: Type | undefined, b: Type | undefined): boolean {
  if (!a || !b) return a === b;
  return a.name === b.name && (a.of ?? []).every((inner, index) => isSameType(inner, b.of?.[index]));
}
