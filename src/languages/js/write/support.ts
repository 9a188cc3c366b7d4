// Works out where each edited file gets its markers and helpers from.
import { posix } from 'node:path';
import type { Source } from '../../../workspace/source.ts';
import type { Program, Support } from '../../../changes/language.ts';
import type { Conventions, JsFacts, Provider } from '../forms.ts';
import { INLINE_HELPERS, INLINE_SIGN, type InlineHelper } from '../helpers.ts';
import { declarationEdits, type Declarations } from './imports.ts';
import { isTypeScript } from '../parse.ts';
import { RuntimeSites } from './runtime-site.ts';
import { existingName, freeName } from './local-names.ts';

/** With another gettext that lacks them, these fall back on its `_`. */
const THROUGH_GETTEXT: Record<string, InlineHelper> = {
  C_: { parameters: ['context', 'text'], result: 'LOOKUP(text)', calls: '_' },
  ngettext: { parameters: ['one', 'many', 'n'], result: 'LOOKUP(n === 1 ? one : many)', calls: '_' },
  npgettext: { parameters: ['context', 'one', 'many', 'n'], result: 'LOOKUP(n === 1 ? one : many)', calls: '_' },
};

/** A module beside the runtime that exports all of it, and the helpers of one kind of template besides. */
export interface Companion {
  /** `i18n-vue` */
  name: string;
  /** Only it has these. */
  helpers: readonly string[];
  /** `runtime` is the path of i18n.js, or undefined with another gettext. */
  files(file: string, runtime: string | undefined, declarations: boolean): { file: string; text: string }[];
}

export function support(
  needs: ReadonlyMap<string, ReadonlySet<string>>,
  program: Program<JsFacts>,
  companionOf?: (facts: JsFacts) => Companion | undefined,
): Support {
  const supplier = new Supplier(program);
  const edits = program.files.flatMap((facts) => {
    const helpers = needs.get(facts.file);
    if (!helpers?.size) return [];
    return declarationEdits(
      supplier.declarationsFor(facts, helpers, companionOf?.(facts)),
      facts,
      program.sources.get(facts.file) as Source,
    ).map((edit) => ({ ...edit, file: facts.file }));
  });
  return { edits, files: [...supplier.files].map(([file, text]) => ({ file, text })), advice: [...supplier.advice] };
}

class Supplier {
  readonly files = new Map<string, string>();
  readonly advice = new Set<string>();
  private readonly generated = new Set<string>();
  private readonly sites: RuntimeSites;
  private readonly projectExtension: string | undefined;

  constructor(program: Program<JsFacts>) {
    this.sites = new RuntimeSites(program);
    this.projectExtension = extensionStyleOf(program.files);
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
        const specifier = this.specifierFor(this.companionFile(facts, companion, isForeign), facts);
        declarations.imports.push({ specifier, exported: helper, local });
      } else if (shadowed || isGlobal || (provider && isScript && provider.expression)) {
        const callee = shadowed ?? provider.expression ?? `globalThis.${provider.exported}`;
        define(helper, { parameters: [], result: `${callee}.apply(null, arguments)` });
      } else if (provider && !isScript) {
        declarations.imports.push({
          ...provider,
          specifier: provider.specifier ?? this.specifierFor(provider.file as string, facts),
          local,
        });
      } else if (helper in INLINE_HELPERS && (isScript || isForeign || helper === 'formatParts')) {
        const fallback = isForeign && !isScript ? THROUGH_GETTEXT[helper] : undefined;
        if (fallback)
          this.advice.add(
            `The project's gettext has no known ${helper}, so a stand-in calls its _(). Replace it to get contexts and plural forms.`,
          );
        const inline = fallback ?? INLINE_HELPERS[helper];
        define(helper, inline);
        if (inline.result.includes('RUNTIME'))
          this.advice.add(
            `Load ${this.runtimeFile(facts, false)} before the plain scripts. Until then they stay in English.`,
          );
      } else {
        declarations.imports.push({
          specifier: this.specifierFor(this.runtimeFile(facts, helper === 'formatJsx'), facts),
          exported: helper,
          local,
        });
      }
    }
    return declarations;
  }

  private runtimeFile(facts: JsFacts, isJsx: boolean): string {
    const site = this.sites.of(facts);
    const wanted = isJsx ? site.jsxFile : site.file;
    if (!this.generated.has(wanted)) for (const { file, text } of site.missing(isJsx)) this.files.set(file, text);
    this.generated.add(wanted);
    return wanted;
  }

  private companionFile(facts: JsFacts, companion: Companion, isForeign: boolean): string {
    const site = this.sites.of(facts);
    const wanted = posix.join(posix.dirname(site.file), `${companion.name}.js`);
    if (this.generated.has(wanted)) return wanted;
    this.generated.add(wanted);
    const runtime = isForeign ? undefined : this.runtimeFile(facts, false);
    for (const { file, text } of companion.files(wanted, runtime, site.isTyped))
      if (!this.sites.exists(file)) this.files.set(file, text);
    return wanted;
  }

  private specifierFor(target: string, facts: JsFacts): string {
    const relative = posix.relative(posix.dirname(facts.file), target);
    const path = relative.startsWith('../') ? relative : `./${relative}`;
    if (/\.[cm]js$/.test(path)) return path;
    const { moduleSystem } = facts.detail;
    const style =
      moduleSystem === 'amd'
        ? ''
        : (extensionStyleOf([facts]) ?? this.projectExtension ?? (moduleSystem === 'commonjs' ? '' : '.js'));
    if (style === '') return path.replace(/\.[jt]sx?$/, '');
    return style === '.ts' ? path : path.replace(/\.tsx?$/, '.js');
  }
}

/** How relative imports end: '' only if none has an extension, since that works everywhere that they do. */
function extensionStyleOf(files: readonly JsFacts[]): string | undefined {
  const specifiers = files.flatMap(({ detail }) =>
    detail.imports
      .filter(({ specifier, file }) => file && specifier.startsWith('.') && !/\.(vue|svelte)$/.test(specifier))
      .map(({ specifier }) => specifier),
  );
  if (specifiers.some((specifier) => /\.tsx?$/.test(specifier))) return '.ts';
  if (specifiers.some((specifier) => /\.([cm]js|jsx?)$/.test(specifier))) return '.js';
  return specifiers.length > 0 ? '' : undefined;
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
