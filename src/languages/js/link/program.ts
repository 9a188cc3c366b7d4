// What takes several files to know: imports, globals, module systems, and texts that are read back from the page.
import { locate, type Source } from '../../../workspace/source.ts';
import type { Program } from '../../../changes/language.ts';
import { settleConventions } from './conventions.ts';
import type { JsFacts, ModuleSystem } from '../forms.ts';
import { packageOf } from '../../../config/packages.ts';
import { Resolver } from './resolve.ts';
import { reportUnresolved } from './unresolved.ts';

const REACT_PACKAGE = /\bp?react\b|^(next|gatsby|antd|ink|@wordpress\/element|@mui\/.*)$/;
const OTHER_JSX_PACKAGE = /^(solid-js|vue|mithril|hono|inferno|snabbdom|@stencil\/core|@builder\.io\/qwik)\b/;

export function link(program: Program<JsFacts>): void {
  const resolver = new Resolver(
    program,
    program.files.map(({ file }) => file),
  );
  const importerSystems = new Map<string, ModuleSystem | undefined>();
  for (const { file, shared, detail } of program.files) {
    shared.push([detail.module, `module ${file}`]);
    for (const imported of detail.imports) {
      imported.file = resolver.resolve(imported.specifier, file);
      if (!imported.file) continue;
      shared.push([imported.place, `module ${imported.file}`]);
      importerSystems.set(imported.file, detail.moduleSystem);
    }
  }
  reportUnresolved(program, resolver);
  const usesModules =
    program.files.filter(({ detail }) => detail.moduleSystem === 'esm').length * 2 > program.files.length;
  const isGjs = program.files.some(({ detail }) => detail.hostNames.includes('imports'));
  for (const facts of program.files) {
    facts.detail.moduleSystem ??= guessModuleSystem(facts, program, importerSystems.get(facts.file), usesModules);
    if (facts.detail.moduleSystem !== 'script') continue;
    if (isGjs) linkGjsModule(facts);
    else for (const [name, place] of facts.detail.topLevel) facts.shared.push([place, `global ${name}`]);
  }
  holdTextsReadBack(program);
  holdForeignJsx(program);
  settleConventions(program, resolver);
}

/** For a file that neither imports nor exports. A plain script is the safe guess: its helpers run anywhere. */
function guessModuleSystem(
  { file, detail }: JsFacts,
  program: Program<JsFacts>,
  importer: ModuleSystem | undefined,
  usesModules: boolean,
): ModuleSystem {
  if (importer === 'esm' || importer === 'commonjs') return importer;
  const { type, hasBin } = packageOf(program, file);
  const isPage = ['document', '$', 'jQuery'].some((name) => detail.hostNames.includes(name));
  const isNode = detail.hostNames.includes('process') || program.sources.get(file)?.text.startsWith('#!') || hasBin;
  if (/\.(tsx?|jsx)$/i.test(file))
    return isNode || usesModules || type === 'module' || packageOf(program, file).dependencies.length > 0
      ? 'esm'
      : 'script';
  if (type === 'module') return isNode || !isPage ? 'esm' : 'script';
  return isNode && (hasBin || !isPage) ? 'commonjs' : 'script';
}

/** GJS reaches the top-level names of ui/main.js as `imports.ui.main`, from a root that only the program knows. */
function linkGjsModule(facts: JsFacts): void {
  const named = (name: string): number => {
    facts.shared.push([facts.placeCount, name]);
    facts.objects.push(facts.placeCount);
    return facts.placeCount++;
  };
  const store = (object: number, field: string, value: number): void =>
    void facts.stores.push({ object, field, value, start: 0 });
  for (const [name, place] of facts.detail.topLevel) store(facts.detail.module, name, place);
  const root = named('global imports');
  const segments = facts.file.replace(/\.\w+$/, '').split('/');
  let parent = root;
  segments.forEach((segment, index) => {
    const isFile = index === segments.length - 1;
    const place = isFile ? facts.detail.module : named(`folder ${segments.slice(0, index + 1).join('/')}`);
    store(parent, segment, place);
    if (index === 1) store(root, segment, place);
    parent = place;
  });
}

function holdTextsReadBack({ files, sources }: Program<JsFacts>): void {
  const comparisons = new Map(
    files.flatMap(({ file, detail }) =>
      detail.readBack.map(({ text, start, isVague }) => [text.trim(), { file, start, isVague }] as const),
    ),
  );
  if (comparisons.size === 0) return;
  for (const text of files.flatMap(({ texts }) => texts)) {
    const comparison = comparisons.get(text.message.trim());
    if (!comparison || (comparison.isVague && !/^(val|value|title)$/.test(text.name ?? ''))) continue;
    const { line } = locate(sources.get(comparison.file) as Source, { start: comparison.start, end: comparison.start });
    text.held ??= `is read back from the page and compared at ${comparison.file}:${line}`;
  }
}

/** A sentence of JSX is put together with React's or Preact's createElement, which the file must be able to import. */
function holdForeignJsx(program: Program<JsFacts>): void {
  const importsOf = ({ detail }: JsFacts): string[] => detail.imports.map(({ specifier }) => specifier);
  const importsReact = program.files.some((facts) => importsOf(facts).some((name) => REACT_PACKAGE.test(name)));
  for (const facts of program.files) {
    const hasReact =
      importsReact || packageOf(program, facts.file).dependencies.some((name) => REACT_PACKAGE.test(name));
    if (
      hasReact &&
      facts.detail.moduleSystem !== 'script' &&
      !importsOf(facts).some((name) => OTHER_JSX_PACKAGE.test(name))
    )
      continue;
    for (const text of facts.texts) {
      if (text.form.kind === 'sentence' && text.form.formatter === 'formatJsx' && text.form.values.length > 0) {
        text.held ??=
          'is JSX with values in it, and this file has no React or Preact to import for putting it together';
      }
    }
  }
}
