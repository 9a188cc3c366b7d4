// Spells imports in the file's own module system, quotes and semicolons.
import { insert, type Edit } from '../../../changes/edit.ts';
import { lineEndAt, type Source } from '../../../workspace/source.ts';
import type { AmdModule, JsFacts, Provider } from '../forms.ts';
import { freeName } from './local-names.ts';

type Import = Provider & { specifier: string; local: string };

export interface Declarations {
  imports: Import[];
  definitions: [name: string, code: string][];
}

export function declarationEdits({ imports, definitions }: Declarations, facts: JsFacts, source: Source): Edit[] {
  const { moduleSystem, layout, quote, importLists, wholeImports } = facts.detail;
  const keyword = layout.isOldStyle || moduleSystem === 'script' ? 'var' : 'const';
  const defined = definitions.map(([name, code]) => `${keyword} ${name} = ${code}`);
  if (moduleSystem === 'amd') return amdEdits(imports, defined, facts, source, keyword);

  const edits: Edit[] = [];
  const statements: string[] = [];
  const isEsm = moduleSystem === 'esm';
  const spellWhole = ({ specifier, exported }: Import, local: string): string => {
    const from = quote + specifier + quote;
    if (!isEsm) return `${keyword} ${local} = require(${from})${/^(default|\*)$/.test(exported) ? '' : `.${exported}`}`;
    return `import ${{ default: local, '*': `* as ${local}` }[exported] ?? `{ ${exported} as ${local} }`} from ${from}`;
  };
  for (const specifier of new Set(imports.map((item) => item.specifier))) {
    const named: string[] = [];
    let owner = isEsm ? wholeImports.find((whole) => whole.specifier === specifier)?.local : undefined;
    for (const item of imports.filter((candidate) => candidate.specifier === specifier)) {
      if (item.member) {
        if (!owner) statements.push(spellWhole(item, (owner = freeName(facts, 'i18n'))));
        defined.unshift(`${keyword} ${item.local} = ${owner}.${item.member}`);
      } else if (/^(default|\*)$/.test(item.exported) || (!isEsm && layout.isOldStyle))
        statements.push(spellWhole(item, item.local));
      else
        named.push(item.exported === item.local ? item.local : `${item.exported}${isEsm ? ' as' : ':'} ${item.local}`);
    }
    const list = importLists.find((existing) => existing.specifier === specifier);
    if (named.length === 0) continue;
    if (list) edits.push(insert(list.end, `, ${named.join(', ')}`));
    else
      statements.push(
        isEsm
          ? `import { ${named.join(', ')} } from ${quote}${specifier}${quote}`
          : `const { ${named.join(', ')} } = require(${quote}${specifier}${quote})`,
      );
  }
  const lines = [...statements, ...defined];
  return lines.length > 0
    ? [...edits, insertStatements(lines, layout.afterImports ?? layout.top, '', facts, source)]
    : edits;
}

/** Puts statements on lines of their own after an offset, past any comment that ends its line. */
function insertStatements(
  statements: string[],
  after: number,
  indent: string,
  { detail }: JsFacts,
  { text }: Source,
): Edit {
  const newline = lineEndAt(text, after);
  const restOfLine =
    after === 0 ? undefined : /^[ \t]*(\/\/.*|\/\*.*?\*\/[ \t]*)?(?=\r?\n)/.exec(text.slice(after, after + 2000))?.[0];
  const at = after + (restOfLine?.length ?? 0);
  // With no semicolon, a next line that opens with a bracket would go on with ours.
  const needsSemicolon =
    detail.layout.semicolons || /^(\s|\/\/.*|\/\*[^]*?\*\/)*[([`+\-/]/.test(text.slice(at, at + 2000));
  const block = statements.map((statement) => indent + statement + (needsSemicolon ? ';' : '')).join(newline);
  if (after === 0)
    return insert(0, block + newline + (/^\s*\n|^(const|var)\b.*require\(/.test(text.slice(0, 200)) ? '' : newline));
  const gap = detail.layout.afterImports === undefined && indent === '' ? newline : '';
  return insert(at, newline + gap + block + (restOfLine === undefined ? newline : ''));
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
  const edits = [insertStatements([...statements, ...defined], body, indent, facts, source)];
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
