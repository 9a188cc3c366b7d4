// Turns the calls of a project's own `plural(n, 'file')` into plurals, inside their sentence where they have one.
import type * as t from '@babel/types';
import type { Range } from '../../../base/location.ts';
import type { Program } from '../../../changes/language.ts';
import type { Text } from '../../../flow/facts.ts';
import { kindOf } from '../../../sources/kinds.ts';
import type { Source } from '../../../workspace/source.ts';
import type { JsFacts } from '../forms.ts';
import { leavesOf, messagesOf } from '../messages.ts';
import { parseProgram } from '../parse.ts';
import { arePluralForms, countParts } from '../read/text/counts.ts';
import { placeholderName } from '../read/text/placeholders.ts';
import { linesOf, releaseOf } from '../releases.ts';
import type { Form, HelperPiece, PluralHelper, Segment, SentenceForm } from '../spelling.ts';
import { childrenOf, constantOf, dottedName, forEachBoundName, isPure, rangeOf } from '../syntax.ts';

/** A helper as one file has it. */
interface Binding {
  helper: PluralHelper;
  local: string;
  /** What goes once nothing calls it. Absent if other files may use it. */
  removable?: Range;
}

/** What one call returns. The count is the value 0. */
interface Expansion extends Range {
  count: t.Node;
  helper: PluralHelper;
  one: Segment[];
  many: Segment[];
  releases: string[];
}

export function expandPluralHelpers({ files, sources }: Program<JsFacts>): void {
  const helpers = new Map(files.map(({ file, detail }) => [file, detail.layout.pluralHelpers ?? []]));
  for (const facts of files) {
    const { text } = sources.get(facts.file) as Source;
    const reachable = [facts.file, ...facts.detail.imports.map(({ file }) => file)].flatMap(
      (file) => helpers.get(file as string) ?? [],
    );
    if (kindOf(facts.file) !== 'js' || !reachable.some(({ name, isDefault }) => isDefault || text.includes(name)))
      continue;
    const { program } = parseProgram(facts.file, text);
    const isInert = (file: string): boolean => {
      const other = files.find((each) => each.file === file) as JsFacts;
      return other.detail.imports.length === 0 && other.calls.every(({ owner }) => owner >= 0);
    };
    const bindings = program.body.flatMap((statement) => bindingsIn(statement, facts, text, helpers, isInert));
    for (const binding of bindings) expandCalls(binding, program, facts, text);
  }
}

function bindingsIn(
  statement: t.Statement,
  facts: JsFacts,
  text: string,
  helpers: ReadonlyMap<string, PluralHelper[]>,
  isInert: (file: string) => boolean,
): Binding[] {
  const line = facts.detail.layout.imports?.find(({ end }) => end === statement.end);
  const from = facts.detail.imports.find(({ specifier }) => specifier === line?.specifier)?.file;
  if (!line || !from) {
    const node =
      statement.type === 'ExportNamedDeclaration' || statement.type === 'ExportDefaultDeclaration'
        ? statement.declaration
        : statement;
    const id =
      node?.type === 'VariableDeclaration' ? node.declarations[0].id : (node as t.FunctionDeclaration | null)?.id;
    const helper = helpers.get(facts.file)?.find(({ name }) => id?.type === 'Identifier' && name === id.name);
    const isPrivate = node === statement && facts.detail.moduleSystem !== 'script';
    return helper
      ? [{ helper, local: helper.name, removable: isPrivate ? linesOf(text, rangeOf(statement), true) : undefined }]
      : [];
  }
  const pattern = statement.type === 'VariableDeclaration' ? statement.declarations[0].id : undefined;
  const items =
    statement.type === 'ImportDeclaration'
      ? statement.specifiers
      : pattern?.type === 'ObjectPattern'
        ? pattern.properties
        : [];
  return items.flatMap((item, index) => {
    if (item.type === 'RestElement' || item.type === 'ImportNamespaceSpecifier') return [];
    const exported =
      item.type === 'ImportDefaultSpecifier'
        ? undefined
        : dottedName(item.type === 'ObjectProperty' ? item.key : item.imported);
    const helper = helpers.get(from)?.find(({ name, isDefault }) => (isDefault ? undefined : name) === exported);
    const [before, after] = [items[index - 1], items[index + 1]].map((other) =>
      other?.type === item.type ? other : undefined,
    );
    let removable: Range | undefined;
    if (after) removable = { start: item.start as number, end: after.start as number };
    else if (before) removable = { start: before.end as number, end: item.end as number };
    else if (items.length === 1 && isInert(from)) removable = linesOf(text, rangeOf(statement));
    // The module is still loaded, for what that does.
    else if (items.length === 1 && statement.type === 'ImportDeclaration')
      removable = { start: (statement.start as number) + 'import '.length, end: statement.source.start as number };
    return helper
      ? { helper, local: dottedName(item.type === 'ObjectProperty' ? item.value : item.local), removable }
      : [];
  });
}

function expandCalls({ helper, local, removable }: Binding, program: t.Program, facts: JsFacts, text: string): void {
  const calls: t.CallExpression[] = [];
  const others = new Set<number>();
  let isAssigned = false;
  const visit = (node: t.Node, parent: t.Node): void => {
    const isProperty = 'property' in parent && parent.property === node && !('computed' in parent && parent.computed);
    if (node.type === 'Identifier' && node.name === local && !isProperty) {
      if (parent.type === 'CallExpression' && parent.callee === node) calls.push(parent);
      else if (parent.type !== 'ImportSpecifier' || parent.local === node) others.add(node.start as number);
      isAssigned ||= parent.type === 'AssignmentExpression' && parent.left === node;
    }
    // Where the name may mean something else nothing is touched, and the helper stays.
    if (declares(node, local)) others.add(node.start as number);
    else for (const child of childrenOf(node)) visit(child, node);
  };
  for (const statement of program.body) if (!isHelperItself(statement, local)) visit(statement, program);
  const isImported = !program.body.some((statement) => isHelperItself(statement, local));
  if (isAssigned) return;

  const useCount = calls.length + others.size - Number(isImported);
  let expanded = 0;
  for (const call of calls) {
    const releases = removable ? [releaseOf(removable, useCount, call.start as number)] : [];
    const expansion = expansionOf(call, helper, releases);
    if (!expansion) continue;
    const inner = facts.texts.filter(({ start, end }) => expansion.start < start && end < expansion.end);
    const isTaken =
      facts.texts.some((sentence) => takeIn(sentence, expansion, text)) || addAlone(expansion, facts, text);
    if (!isTaken) continue;
    expanded++;
    facts.texts = facts.texts.filter((other) => !inner.includes(other));
    facts.spots = facts.spots.filter(({ start, end }) => start < expansion.start || expansion.end < end);
  }
  if (!removable || expanded < useCount || expanded === 0) return;
  const isKept = ({ start }: Range): boolean => start < removable.start || removable.end <= start;
  facts.texts = facts.texts.filter(isKept);
}

function isHelperItself(statement: t.Statement, name: string): boolean {
  const node =
    statement.type === 'ExportNamedDeclaration' || statement.type === 'ExportDefaultDeclaration'
      ? statement.declaration
      : statement;
  const id =
    node?.type === 'VariableDeclaration' ? node.declarations[0].id : (node as t.FunctionDeclaration | null)?.id;
  return id?.type === 'Identifier' && id.name === name;
}

/** True for a function or a block in which the name means something else. */
function declares(node: t.Node, name: string): boolean {
  const binds = (pattern: t.Node): boolean => {
    let isBound = false;
    forEachBoundName(pattern, (bound) => (isBound ||= bound === name));
    return isBound;
  };
  if ('params' in node && /Function|Method$/.test(node.type)) return (node.params as t.Node[]).some(binds);
  if (node.type !== 'BlockStatement') return false;
  return node.body.some((statement) =>
    statement.type === 'VariableDeclaration'
      ? statement.declarations.some(({ id }) => binds(id))
      : isHelperItself(statement, name),
  );
}

/** Undefined unless every word is a literal, and the count can be read twice. */
function expansionOf(call: t.CallExpression, helper: PluralHelper, releases: string[]): Expansion | undefined {
  const count = call.arguments[helper.count];
  const words = call.arguments.map(constantOf);
  if (!count || !isPure(count) || words[helper.count] !== undefined) return undefined;
  if (words.some((word, index) => index !== helper.count && !word)) return undefined;
  const fill = (pieces: readonly HelperPiece[]): (Segment | undefined)[] =>
    pieces.flatMap((piece) => {
      if (typeof piece === 'string') return piece;
      if (piece.parameter === helper.count) return { value: 0 };
      return words[piece.parameter] ?? (piece.fallback ? fill(piece.fallback) : [undefined]);
    });
  const [one, many] = [fill(helper.one), fill(helper.many)];
  if ([...one, ...many].includes(undefined)) return undefined;
  const [singular, plural] = [one, many].map((segments) =>
    segments.map((segment) => (typeof segment === 'string' ? segment : ' ')).join(''),
  );
  if (singular === plural || !(/plural/i.test(helper.name) || arePluralForms(singular, plural))) return undefined;
  return { ...rangeOf(call), count, helper, one: one as Segment[], many: many as Segment[], releases };
}

/** Puts the two forms in the place of the call, if that is a value of this sentence and it has no plural yet. */
function takeIn(text: Text<Form>, expansion: Expansion, source: string): boolean {
  const { form } = text;
  if (form.kind !== 'sentence' || text.start > expansion.start || text.end < expansion.end) return false;
  const rangesOf = ({ parts }: SentenceForm['values'][number]): Range[] =>
    parts.filter((part) => typeof part !== 'string');
  const codeOf = ({ start, end }: Range): string => source.slice(start, end);
  const index = form.values.findIndex((value) =>
    rangesOf(value).some(({ start, end }) => start === expansion.start && end === expansion.end),
  );
  const leaves = leavesOf(form.tree).filter(({ message }) =>
    message.some((part) => typeof part !== 'string' && part.value === index),
  );
  const count = rangeOf(expansion.count);
  const earlier = form.values.slice(0, index).flatMap(rangesOf).map(codeOf).join();
  // The count is read first, so nothing before it may change it.
  const mayChange = /\(|\+\+|--|[^=!<>]=[^=>]/.test(earlier) && earlier.includes(codeOf(count).split('.')[0]);
  if (index < 0 || leaves.length === 0 || mayChange || leaves.some(({ plural }) => plural)) return false;

  const twin = form.values.findIndex(
    ({ parts }) => parts.length === 1 && typeof parts[0] !== 'string' && codeOf(parts[0]) === codeOf(count),
  );
  const taken = form.values.filter((_value, at) => at !== index).map(({ name }) => name);
  if (twin < 0)
    form.values[index] = { name: placeholderName(expansion.count, (name) => taken.includes(name)), parts: [count] };
  for (const leaf of leaves) {
    const [one, many] = [expansion.one, expansion.many].map((segments) =>
      leaf.message.flatMap((part) =>
        typeof part === 'string' || part.value !== index
          ? [part]
          : segments.map((inner) => (typeof inner === 'string' ? inner : { value: twin < 0 ? index : twin })),
      ),
    );
    Object.assign(leaf, {
      message: one,
      plural: { message: many, count: countParts(expansion.helper.test, expansion.count) },
    });
  }
  form.releases = [...(form.releases ?? []), ...expansion.releases];
  Object.assign(text, messagesOf(form), { kind: text.kind === 'markup' ? 'markup' : 'plural' });
  return true;
}

function addAlone(expansion: Expansion, facts: JsFacts, source: string): boolean {
  const { start, end, count, helper, one, many, releases } = expansion;
  const spot = facts.spots.find((other) => other.start === start && other.end === end);
  const isGlued = /\p{L}\$?\{$/u.test(source.slice(start - 3, start));
  if (!spot || isGlued || !one.some((segment) => typeof segment === 'string' && /\p{L}{2}/u.test(segment)))
    return false;
  const form: SentenceForm = {
    kind: 'sentence',
    tree: { message: one, plural: { message: many, count: countParts(helper.test, count) } },
    values: [{ name: placeholderName(count, () => false), parts: [rangeOf(count)] }],
    formatter: 'format',
    before: '',
    after: '',
    isOperand: false,
    releases,
  };
  const place = facts.placeCount++;
  facts.flows.push(place, spot.place);
  const within = facts.texts.find(({ owner }) => owner === spot.owner)?.within;
  facts.texts.push({
    start,
    end,
    place,
    owner: spot.owner,
    within,
    kind: 'plural',
    shape: 'phrase',
    form,
    ...messagesOf(form),
  });
  facts.texts.sort((a, b) => a.start - b.start);
  return true;
}
