// The text of decisions.json. Each decision is one line that ends in a comma, and "version" comes last, so
// any mix of two people's lines is valid JSON again and git can merge them as a union.
import { isPlaceholderName } from '../change.ts';
import { suggestion, UserError } from '../../base/errors.ts';
import { jsonc } from '../../base/lazy.ts';
import { STATE_FOLDER } from '../../workspace/state-folder.ts';

export const DECISIONS_FILE = `${STATE_FOLDER}/decisions.json`;
const DECISIONS_VERSION = 1;
const DEEPEST = 20;

export type Verdict = 'accepted' | 'rejected';

/** What was said about one text. */
export interface Decision {
  /** With `text`, it tells a reader what the key stands for. */
  file: string;
  text: string;
  /** Absent while the text has a context, a comment or new names, but no verdict yet. */
  decision?: Verdict;
  context?: string;
  comment?: string;
  rename?: Record<string, string>;
}

export type Decisions = ReadonlyMap<string, Decision>;

const VERDICTS = ['accepted', 'rejected'];
const TEXT_FIELDS = ['file', 'text', 'decision', 'context', 'comment'];
const FIELDS = [...TEXT_FIELDS, 'rename'];

/** The lines of one source file's decisions. */
export function formatLines(decisions: Decisions): Buffer {
  const lines = [...decisions.keys()].sort().map((key) => {
    const { file, text, decision, context, comment, rename } = decisions.get(key) as Decision;
    return `  ${JSON.stringify(key)}: ${JSON.stringify({ file, text, decision, context, comment, rename })},\n`;
  });
  return Buffer.from(lines.join(''));
}

export function formatDecisions(linesByFile: readonly Buffer[]): Buffer {
  return Buffer.concat([Buffer.from('{\n'), ...linesByFile, Buffer.from(`  "version": ${DECISIONS_VERSION}\n}\n`)]);
}

export function parseDecisions(bytes: Buffer): Map<string, Decision> {
  const decisions = new Map<string, Decision>();
  const text = withoutConflictMarkers(decode(bytes));
  // Taken for no decisions, a file that lost its content would let `apply` write what was rejected.
  if (text.trim() === '') throw new UserError(`${DECISIONS_FILE} is empty. Restore it, or delete it to start afresh.`);
  const members = membersOf(text);
  checkVersion(members.findLast(({ key }) => key === 'version'));
  for (const { key, value, line } of members) {
    if (key === 'version') continue;
    const fault = faultOf(value);
    if (fault) fail(line, fault);
    // A merge can leave two verdicts on one text. The one that changes nothing is the safe one.
    if (decisions.get(key)?.decision !== 'rejected') decisions.set(key, value as Decision);
  }
  return decisions;
}

function decode(bytes: Buffer): string {
  const start = bytes.subarray(0, 2).toString('hex');
  const encoding = { fffe: 'utf-16le', feff: 'utf-16be' }[start] ?? 'utf-8';
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch {
    throw new UserError(`${DECISIONS_FILE} is not valid ${encoding.toUpperCase()}. Save it as UTF-8.`);
  }
}

/** Keeps both sides of a conflict, as a union merge would have. Line numbers stay. */
function withoutConflictMarkers(text: string): string {
  return text.replace(/^\|{7}[^]*?^={7}|^(?:<{7}|={7}|>{7}).*/gm, (marker) => marker.replace(/.+/g, ''));
}

interface Member {
  key: string;
  value?: unknown;
  line: number;
}

/** The members of the outer object, with repeated keys, which JSON.parse would hide. */
function membersOf(text: string): Member[] {
  const { printParseErrorCode, visit } = jsonc();
  const members: Member[] = [];
  const open: { container: object; key: string }[] = [];
  const store = (value: unknown, line: number): void => {
    const parent = open.at(-1);
    if (open.length === 1) members.push({ key: open[0].key, value, line: line + 1 });
    else if (parent)
      Object.defineProperty(parent.container, parent.key, { value, enumerable: true, configurable: true });
  };
  const begin = (container: object, line: number): void => {
    if (open.length > DEEPEST) fail(line + 1, 'nested too deeply');
    store(container, line);
    open.push({ container, key: '' });
  };
  visit(
    text,
    {
      onObjectBegin: (_offset, _length, line) => begin({}, line),
      onArrayBegin: (_offset, _length, line) => begin([], line),
      onObjectEnd: () => void open.pop(),
      onArrayEnd: () => void open.pop(),
      onObjectProperty: (key) => void (open[open.length - 1].key = key),
      onLiteralValue: (value, _offset, _length, line) => store(value, line),
      onError: (code, _offset, _length, line) =>
        fail(
          line + 1,
          `not valid JSON (${printParseErrorCode(code)
            .replace(/\B[A-Z]/g, ' $&')
            .toLowerCase()})`,
        ),
    },
    { allowTrailingComma: true },
  );
  return members;
}

function checkVersion(version: Member | undefined): void {
  if (!version) throw new UserError(`${DECISIONS_FILE}: "version" is missing. It should be ${DECISIONS_VERSION}.`);
  if (typeof version.value === 'number' && version.value > DECISIONS_VERSION) {
    throw new UserError(
      `${DECISIONS_FILE} has format version ${version.value}, and this gettextify reads version ${DECISIONS_VERSION}. Upgrade gettextify.`,
    );
  }
  if (version.value !== DECISIONS_VERSION) fail(version.line, `"version" must be the number ${DECISIONS_VERSION}`);
}

function faultOf(value: unknown): string | undefined {
  if (!isObject(value)) return 'a decision must be an object';
  const unknown = Object.keys(value).find((field) => !FIELDS.includes(field));
  if (unknown !== undefined) return `unknown key "${unknown}".${suggestion(unknown, FIELDS)}`;
  const wrong = TEXT_FIELDS.find(
    (field) => typeof value[field] !== 'string' && (field in value || field === 'file' || field === 'text'),
  );
  if (wrong) return `"${wrong}" must be a string`;
  const { decision, rename } = value;
  if (typeof decision === 'string' && !VERDICTS.includes(decision))
    return `"decision" must be "accepted" or "rejected".${suggestion(decision, VERDICTS)}`;
  const isRenameSound = rename === undefined || (isObject(rename) && Object.values(rename).every(isPlaceholderName));
  return isRenameSound ? undefined : '"rename" must map placeholders to names of letters, digits and _';
}

function isObject(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

function fail(line: number, fault: string): never {
  throw new UserError(`${DECISIONS_FILE}:${line}: ${fault}`);
}
