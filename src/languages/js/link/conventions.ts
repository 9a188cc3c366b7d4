// Finds the gettext that a project has already, so that new markers come from the same place.
import type { Program } from '../../../changes/language.ts';
import { markersOf } from '../../../libraries/markers.ts';
import { dialectOf } from '../write/dialects/dialect.ts';
import type { Conventions, JsFacts, Provider } from '../forms.ts';
import { helperNamed } from '../helpers.ts';
import { isTranslator } from '../marker-names.ts';
import type { Resolver } from './resolve.ts';

const MARKERS = ['_', 'N_', 'ngettext', 'C_', 'NC_', 'npgettext'];

export function settleConventions(program: Program<JsFacts>, resolver: Resolver): void {
  const { config, files } = program;
  let providers = dialectOf(config).providers;
  const markers = markersOf(config);
  for (const facts of files) dropFalseClaims(resolver, facts, providers, markers);
  if (config.importFrom) providers = { ...providers, ...configuredProviders(program, resolver) };
  else if (config.preset === 'runtime') providers = providersInUse(files, resolver);
  const scripts = files.filter(({ detail }) => detail.moduleSystem === 'script');
  const takenGlobals = new Set(
    scripts.flatMap(({ detail }) => Object.keys(detail.names).filter((name) => !detail.names[name].helper)),
  );
  const conventions: Conventions = { config, providers, takenGlobals };
  for (const { detail } of files) {
    detail.conventions = conventions;
    for (const [helper, { specifier, file, expression, exported }] of Object.entries(providers)) {
      if (specifier || file || expression) continue;
      const use = (detail.names[exported] ??= { shadows: [] });
      use.helper ??= helper;
    }
  }
}

/** True if a file imports the generated runtime, which is not scanned, by this path or alias. */
function isRuntime(resolver: Resolver, { file, detail }: JsFacts, specifier = ''): boolean {
  if (!/\/i18n(-\w+)?(\.\w+)?$/.test(specifier)) return false;
  if (detail.imports.some((other) => other.specifier === specifier && other.file)) return false;
  return specifier.startsWith('.') || /^[~#$]|^@\//.test(specifier) || resolver.leadsToFile(specifier, file);
}

/** A `format` from anywhere but the generated runtime or the preset's library is the project's own affair. */
function dropFalseClaims(
  resolver: Resolver,
  facts: JsFacts,
  preset: Record<string, Provider>,
  markers: ReadonlyMap<string, unknown>,
): void {
  const { detail } = facts;
  for (const [name, use] of Object.entries(detail.names)) {
    const { helper, provider, needsCall, scope, shadows } = use;
    if (!helper || provider?.isInline) continue;
    const specifier = provider?.specifier ?? '';
    const isKnown =
      isRuntime(resolver, facts, specifier) ||
      (markers.has(helper) ? !needsCall : specifier === preset[helper]?.specifier);
    if (!isKnown) detail.names[name] = { shadows: scope ? [...shadows, scope] : shadows };
  }
}

function configuredProviders({ config, files }: Program<JsFacts>, resolver: Resolver): Record<string, Provider> {
  const specifier = config.importFrom as string;
  const isPath = specifier.startsWith('.');
  const scanned = files.find(({ file }) => file === resolver.resolve(specifier, 'index.js'));
  const origin = isPath ? { file: scanned?.file ?? specifier.replace(/^\.\//, '') } : { specifier };
  const { translate, defer } = config.markers;
  const exported = scanned?.detail.exportedMarkers.length
    ? scanned.detail.exportedMarkers
    : [translate, defer, ...MARKERS.slice(2)];
  const helperOf = (name: string): string => ({ [translate]: '_', [defer]: 'N_' })[name] ?? helperNamed(name);
  return Object.fromEntries(exported.map((name) => [helperOf(name), { ...origin, exported: name }]));
}

/** For each marker, the source that most files take it from, or else a file that exports it or makes it global. */
function providersInUse(files: readonly JsFacts[], resolver: Resolver): Record<string, Provider> {
  const votes = new Map<string, { helper: string; provider: Provider; count: number }>();
  const vote = (helper: string, provider: Provider, count: number): void => {
    const key = JSON.stringify([helper, provider.file ?? provider.specifier, provider.exported, provider.member]);
    if (MARKERS.includes(helper)) votes.set(key, { helper, provider, count: (votes.get(key)?.count ?? 0) + count });
  };
  for (const facts of files) {
    const { file, detail } = facts;
    for (const { helper, provider } of Object.values(detail.names)) {
      if (!helper || !provider || provider.isInline) continue;
      const source = detail.imports.find(({ specifier }) => specifier === provider.specifier)?.file;
      const isRelative = provider.specifier?.startsWith('.');
      // The generated runtime is not scanned, and neither is anything else that a path fails to reach.
      if ((isRelative && !source) || isRuntime(resolver, facts, provider.specifier)) continue;
      vote(helper, isRelative ? { ...provider, specifier: undefined, file: source } : provider, 1);
    }
    const isGettext = isTranslator(file) || detail.exportedMarkers.some((name) => name !== '_' && name !== '__');
    if (isGettext) for (const name of detail.exportedMarkers) vote(helperNamed(name), { file, exported: name }, 0.5);
    if (detail.globalMarkers.some((name) => name !== '_'))
      for (const name of detail.globalMarkers) vote(helperNamed(name), { exported: name }, 0.5);
  }
  const ranked = [...votes.values()].sort((a, b) => a.count - b.count);
  const providers = Object.fromEntries(ranked.map(({ helper, provider }) => [helper, provider]));
  return providers._ ? providers : {};
}
