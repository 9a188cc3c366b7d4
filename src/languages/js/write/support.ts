// Works out where each edited file gets its markers and helpers from.
import fs from 'node:fs';
import { join } from 'node:path';
import { groupBy } from '../../../base/groups.ts';
import type { Range } from '../../../base/location.ts';
import { packageOf, type Package } from '../../../config/packages.ts';
import type { Source } from '../../../workspace/source.ts';
import type { Program, Support } from '../../../changes/language.ts';
import type { Conventions, JsFacts, Provider } from '../forms.ts';
import { INLINE_HELPERS, INLINE_SIGN, type InlineHelper } from '../helpers.ts';
import { declarationEdits, type Declarations } from './imports.ts';
import { isTypeScript } from '../parse.ts';
import { isRelease, removalsOf } from '../releases.ts';
import { lintAdvice, wiringAdvice } from './advice.ts';
import { ImportStyle, sortsImports } from './import-style.ts';
import { RuntimeFiles, type Companion } from './runtime-files.ts';
import { Specifiers } from './specifiers.ts';
import { existingName, freeName } from './local-names.ts';

/** Catalogs keep a text under its context and a control character, which is dropped if no translation is found. */
const inContext = (text: string): string => `LOOKUP(context + '\\x04' + ${text}).replace(context + '\\x04', '')`;
/** With another gettext that lacks them, these fall back on its `_`. */
const THROUGH_GETTEXT: Record<string, InlineHelper> = {
  C_: { parameters: ['context', 'text'], result: inContext('text'), calls: '_' },
  ngettext: { parameters: ['one', 'many', 'n'], result: 'LOOKUP(n === 1 ? one : many)', calls: '_' },
  npgettext: { parameters: ['context', 'one', 'many', 'n'], result: inContext('(n === 1 ? one : many)'), calls: '_' },
};

export type { Companion };

export function support(
  needs: ReadonlyMap<string, ReadonlySet<string>>,
  program: Program<JsFacts>,
  companionOf?: (facts: JsFacts) => Companion | undefined,
): Support {
  const supplier = new Supplier(program);
  const style = new ImportStyle(program.files, sortsImports(program));
  const names = new Map<Package, Set<string>>();
  const edits = program.files.flatMap((facts) => {
    const needed = needs.get(facts.file);
    if (!needed?.size) return [];
    const home = packageOf(program, facts.file);
    const source = program.sources.get(facts.file) as Source;
    const helpers = [...needed].filter((need) => !isRelease(need));
    const declarations = supplier.declarationsFor(facts, new Set(helpers), companionOf?.(facts));
    names.set(home, new Set([...(names.get(home) ?? []), ...helpers.map((helper) => freeName(facts, helper))]));
    const removals = removalsOf(needed);
    return [...declarationEdits(declarations, withoutImportsIn(removals, facts), source, style), ...removals].map(
      (edit) => ({ ...edit, file: facts.file }),
    );
  });
  const files = [...supplier.runtime.files].map(([file, text]) => ({ file, text }));
  const firstRuntimes = files.filter(
    ({ file }) => /(^|\/)i18n\.\w+$/.test(file) && !fs.existsSync(join(program.root, file)),
  );
  const advice = new Set([
    ...supplier.advice,
    ...supplier.runtime.advice,
    ...[...groupBy(firstRuntimes, ({ file }) => packageOf(program, file)).values()].flatMap(([{ file }]) =>
      wiringAdvice(program, file),
    ),
    ...[...names].flatMap(([home, used]) => lintAdvice(program, home, used)),
  ]);
  return { edits, files, advice: [...advice] };
}

/** A new import cannot be placed by one that goes. */
function withoutImportsIn(removals: readonly Range[], facts: JsFacts): JsFacts {
  const { layout } = facts.detail;
  const imports = layout.imports?.filter(({ end }) => !removals.some((gone) => gone.start < end && end <= gone.end));
  if (imports?.length === layout.imports?.length) return facts;
  const afterImports = layout.afterImports && imports?.at(-1)?.end;
  return { ...facts, detail: { ...facts.detail, layout: { ...layout, imports, afterImports } } };
}

class Supplier {
  readonly runtime: RuntimeFiles;
  readonly advice = new Set<string>();
  private readonly specifiers: Specifiers;

  constructor(program: Program<JsFacts>) {
    this.runtime = new RuntimeFiles(program);
    this.specifiers = new Specifiers(program);
  }

  declarationsFor(facts: JsFacts, needed: ReadonlySet<string>, companion?: Companion): Declarations {
    const declarations: Declarations = { imports: [], definitions: [] };
    const { providers } = facts.detail.conventions as Conventions;
    const isScript = facts.detail.moduleSystem === 'script';
    const isForeign = Object.keys(providers).length > 0;
    const helpers = new Set([...needed].sort((a, b) => Number(b === '_') - Number(a === '_') || (a < b ? -1 : 1)));
    const define = (helper: string, inline: InlineHelper): void => {
      const callee = inline.calls && existingName(facts, inline.calls, 0);
      if (inline.calls && !callee) helpers.add(inline.calls);
      declarations.definitions.push([
        freeName(facts, helper),
        spellHelper(inline, callee ?? freeName(facts, inline.calls ?? '_'), isTypeScript(facts.file)),
      ]);
    };

    for (const helper of helpers) {
      const local = freeName(facts, helper);
      const provider: Provider | undefined = providers[helper];
      const shadowed = existingName(facts, helper, 0);
      const isGlobal = provider && !provider.specifier && !provider.file;
      if (companion && !shadowed && (companion.helpers.includes(helper) || !isForeign)) {
        const specifier = this.specifiers.of(this.runtime.withCompanion(companion, facts, isForeign), facts);
        declarations.imports.push({ specifier, exported: helper, local });
      } else if (shadowed || isGlobal || (provider && isScript && provider.expression)) {
        const callee = shadowed ?? provider.expression ?? `globalThis.${provider.exported}`;
        define(helper, { parameters: [], result: `${callee}.apply(null, arguments)` });
      } else if (provider && !isScript) {
        declarations.imports.push({
          ...provider,
          specifier: provider.specifier ?? this.specifiers.of(provider.file as string, facts),
          local,
        });
      } else if (helper in INLINE_HELPERS && (isScript || (isForeign && helper !== 'formatParts'))) {
        const fallback = isForeign && !isScript ? THROUGH_GETTEXT[helper] : undefined;
        if (fallback)
          this.advice.add(
            `The project's gettext has no known ${helper}, so a stand-in calls its _(). ` +
              "Replace it with the library's own.",
          );
        const inline = fallback ?? INLINE_HELPERS[helper];
        define(helper, inline);
        const runtime = inline.result.includes('RUNTIME') ? this.runtime.withHelper('_', facts) : undefined;
        if (runtime && facts.detail.layout.servedFrom === undefined)
          this.advice.add(`Load ${runtime} before the plain scripts. Until then they stay in English.`);
      } else {
        declarations.imports.push({
          specifier: this.specifiers.of(this.runtime.withHelper(helper, facts), facts),
          exported: helper,
          local,
        });
      }
    }
    return declarations;
  }
}

function spellHelper({ parameters, result }: InlineHelper, lookup: string, isTyped: boolean): string {
  const list = parameters.map((name, index) => (isTyped ? `${name}${index > 0 ? '?' : ''}: any` : name));
  if (isTyped && parameters.length === 0) list.push('..._arguments: any[]');
  const body = result
    .replaceAll('RUNTIME', isTyped ? '(globalThis as any).i18nRuntime' : 'i18nRuntime')
    .replaceAll('LOOKUP', () => lookup)
    .replace('arguments)', isTyped ? 'arguments as any)' : '$&')
    .replaceAll('/*: any*/', isTyped ? ': any' : '');
  return `function (${list.join(', ')})${isTyped ? ': any' : ''} { ${INLINE_SIGN} return ${body}; }`;
}
