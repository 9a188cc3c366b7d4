// Spells imports in the file's own module system, quotes and semicolons.
import { groupBy } from '../../../base/groups.ts';
import { insert, type Edit } from '../../../changes/edit.ts';
import { lineEndAt, type Source } from '../../../workspace/source.ts';
import type { AmdModule, JsFacts, Provider } from '../forms.ts';
import type { ImportStyle, Placement } from './import-style.ts';
import { freeName } from './local-names.ts';

type Import = Provider & { specifier: string; local: string };

interface Statement {
  specifier: string;
  code: string;
}

export interface Declarations {
  imports: Import[];
  definitions: [name: string, code: string][];
}

export function declarationEdits(
  { imports, definitions }: Declarations,
  facts: JsFacts,
  source: Source,
  style: ImportStyle,
): Edit[] {
  const { moduleSystem, layout, quote, importLists, wholeImports } = facts.detail;
  const keyword = layout.isOldStyle || moduleSystem === 'script' ? 'var' : 'const';
  const defined = definitions.map(([name, code]) => `${keyword} ${name} = ${code}`);
  if (moduleSystem === 'amd') return amdEdits(imports, defined, facts, source, keyword);

  const edits: Edit[] = [];
  const statements: Statement[] = [];
  const isEsm = moduleSystem === 'esm';
  const braced = (names: string): string => (layout.hasTightBraces ? `{${names}}` : `{ ${names} }`);
  const spellWhole = ({ specifier, exported }: Import, local: string): string => {
    const from = quote + specifier + quote;
    if (!isEsm) return `${keyword} ${local} = require(${from})${/^(default|\*)$/.test(exported) ? '' : `.${exported}`}`;
    const names = { default: local, '*': `* as ${local}` }[exported] ?? braced(`${exported} as ${local}`);
    return `import ${names} from ${from}`;
  };
  const spellName = ({ exported, local }: Import): string =>
    exported === local ? local : `${exported}${isEsm ? ' as' : ':'} ${local}`;
  for (const specifier of style.inOrder(new Set(imports.map((item) => item.specifier)))) {
    const add = (code: string): number => statements.push({ specifier, code });
    const named: Import[] = [];
    let owner = isEsm ? wholeImports.find((whole) => whole.specifier === specifier)?.local : undefined;
    for (const item of imports.filter((candidate) => candidate.specifier === specifier)) {
      if (item.member) {
        if (!owner) add(spellWhole(item, (owner = freeName(facts, 'i18n'))));
        defined.unshift(`${keyword} ${item.local} = ${owner}.${item.member}`);
      } else if (/^(default|\*)$/.test(item.exported) || (!isEsm && layout.isOldStyle))
        add(spellWhole(item, item.local));
      else named.push(item);
    }
    if (named.length === 0) continue;
    if (style.sortsNames) named.sort((a, b) => style.compareNames(a.exported, b.exported));
    const list = importLists.find((existing) => existing.specifier === specifier);
    const [names, from] = [braced(named.map(spellName).join(', ')), quote + specifier + quote];
    if (list)
      edits.push(...named.map((item) => insertName(item.exported, spellName(item), list.end, facts, source, style)));
    else add(isEsm ? `import ${names} from ${from}` : `const ${names} = require(${from})`);
  }
  return [...edits, ...placedEdits(statements, defined, facts, source, style)];
}

/** Adds to the list of imported names that ends at an offset. */
function insertName(
  name: string,
  code: string,
  end: number,
  { detail }: JsFacts,
  { text }: Source,
  style: ImportStyle,
): Edit {
  const names = detail.layout.imports?.find((line) => line.start < end && end <= line.end)?.names ?? [];
  const lineStart = names[0] && /\r?\n[ \t]*$/.exec(text.slice(Math.max(0, names[0].start - 80), names[0].start))?.[0];
  const next = style.sortsNames ? names.find((other) => style.compareNames(other.name, name) > 0) : undefined;
  return next ? insert(next.start, `${code},${lineStart ?? ' '}`) : insert(end, `,${lineStart ?? ' '}${code}`);
}

/** Each import goes where the project's order puts it, and the definitions after them all. */
function placedEdits(
  statements: Statement[],
  defined: string[],
  facts: JsFacts,
  source: Source,
  style: ImportStyle,
): Edit[] {
  const { layout, moduleSystem } = facts.detail;
  const isAlike = (layout.afterImports !== undefined) === (moduleSystem === 'esm') && moduleSystem !== 'script';
  const block = (isAlike && layout.imports) || [];
  if (block.length === 0) {
    const lines = [...statements.map(({ code }) => code), ...defined];
    const gapBefore = layout.afterImports === undefined;
    return lines.length > 0
      ? [insertStatements(lines, layout.afterImports ?? layout.top, { gapBefore }, facts, source)]
      : [];
  }
  const placed = statements.map(({ specifier, code }) => ({ code, ...(style.place(specifier, block) as Placement) }));
  const edits = [...groupBy(placed, ({ anchor, isBefore }) => `${anchor.start} ${isBefore}`).values()].map((group) => {
    const [{ anchor, isBefore, gapAfter }] = group;
    const lines = group.map(({ code }) => code);
    if (!isBefore) return insertStatements(lines, anchor.end, group[0], facts, source);
    const newline = lineEndAt(source.text, anchor.start);
    const indent = /(?<=\n)[ \t]*$/.exec(source.text.slice(Math.max(0, anchor.start - 80), anchor.start))?.[0] ?? '';
    const ending = (layout.semicolons ? ';' : '') + newline;
    return insert(anchor.start, lines.join(ending + indent) + ending + (gapAfter ? newline : '') + indent);
  });
  if (defined.length === 0) return edits;
  return [...edits, insertStatements(defined, block[block.length - 1].end, { gapBefore: true }, facts, source)];
}

/** Puts statements on lines of their own after an offset, past any comment that ends its line. */
function insertStatements(
  statements: string[],
  after: number,
  { indent = '', gapBefore, gapAfter }: { indent?: string; gapBefore?: boolean; gapAfter?: boolean },
  { detail }: JsFacts,
  { text }: Source,
): Edit {
  const newline = lineEndAt(text, after);
  const restOfLine =
    after === 0 ? undefined : /^[ \t]*(\/\/.*|\/\*.*?\*\/[ \t]*)?(?=\r?\n)/.exec(text.slice(after, after + 2000))?.[0];
  const at = after + (restOfLine?.length ?? 0);
  const rest = text.slice(at, at + 2000);
  // With no semicolon, a next line that opens with a bracket would go on with ours.
  const needsSemicolon = detail.layout.semicolons || /^[([`+\-/]/.test(rest.replace(/^(\s|\/\/.*|\/\*[^]*?\*\/)*/, ''));
  const block = statements.map((statement) => indent + statement + (needsSemicolon ? ';' : '')).join(newline);
  if (after === 0) return insert(0, block + newline + (/^\s*\n/.test(rest) ? '' : newline));
  // Linters ask for a blank line after the last import.
  const isFirst = !detail.layout.imports?.length && indent === '' && /^\r?\n[ \t]*\S/.test(rest);
  const ending = gapAfter || isFirst || restOfLine === undefined ? newline : '';
  return insert(at, newline + (gapBefore ? newline : '') + block + ending);
}

function amdEdits(imports: Import[], defined: string[], facts: JsFacts, source: Source, keyword: string): Edit[] {
  const { quote, layout } = facts.detail;
  const { dependencies, factory, firstParameter, body } = layout.amd as AmdModule;
  const specifiers = [...new Set(imports.map(({ specifier }) => specifier))];
  // With no list, a factory's first parameter is `require`, whatever its name.
  const requireName = dependencies ? undefined : firstParameter?.name;
  const modules = specifiers.map((specifier, index) =>
    requireName ? `${requireName}(${quote}${specifier}${quote})` : freeName(facts, 'i18n') + '_'.repeat(index),
  );
  const statements = imports.map(({ specifier, exported, member, local }) => {
    const path = [
      modules[specifiers.indexOf(specifier)],
      /^(default|\*)$/.test(exported) ? undefined : exported,
      member,
    ];
    return `${keyword} ${local} = ${path.filter(Boolean).join('.')}`;
  });
  const indent = /\n([ \t]*)\S/.exec(source.text.slice(body, body + 2000))?.[1] || '  ';
  const edits = [insertStatements([...statements, ...defined], body, { indent }, facts, source)];
  if (requireName || specifiers.length === 0) return edits;

  // New dependencies go first, because a list may be longer than the parameters that take it.
  const listed = specifiers.map((specifier) => quote + specifier + quote).join(', ');
  edits.push(
    dependencies
      ? insert(dependencies.at, listed + (dependencies.isEmpty ? '' : ', '))
      : insert(factory.start, `[${listed}], `),
  );
  if (!firstParameter) return [...edits, insert(source.text.indexOf('(', factory.start) + 1, modules.join(', '))];
  const isBare = firstParameter.start === factory.start;
  return [
    ...edits,
    insert(firstParameter.start, `${isBare ? '(' : ''}${modules.join(', ')}, `),
    ...(isBare ? [insert(firstParameter.end, ')')] : []),
  ];
}
