// What takes several files to know: imports, globals, module systems, and texts that are read back from the page.
import type { Program } from '../../../changes/language.ts';
import { settleConventions } from './conventions.ts';
import type { JsFacts } from '../forms.ts';
import { packageOf } from '../../../config/packages.ts';
import {
  holdFunctionsSent,
  holdStyledTexts,
  holdTextsReadBack,
  holdTextsSought,
  linkPageWrites,
  tieComparisons,
} from './hazards.ts';
import { settleCommands } from './commands.ts';
import { linkMethodsByName } from './methods.ts';
import { guessModuleSystems } from './module-systems.ts';
import { Resolver } from './resolve.ts';
import { settleUnresolved } from './unresolved.ts';

const REACT_PACKAGE = /\bp?react\b|^(next|gatsby|antd|ink|@wordpress\/element|@mui\/.*)$/;
const OTHER_JSX_PACKAGE = /^(solid-js|vue|mithril|hono|inferno|snabbdom|@stencil\/core|@builder\.io\/qwik)\b/;

export function link(program: Program<JsFacts>): void {
  const resolver = new Resolver(
    program,
    program.files.map(({ file }) => file),
  );
  for (const { file, shared, detail } of program.files) {
    shared.push([detail.module, `module ${file}`]);
    for (const imported of detail.imports) {
      imported.file = resolver.resolve(imported.specifier, file);
      if (!imported.file) continue;
      shared.push([imported.place, `module ${imported.file}`]);
    }
  }
  settleUnresolved(program, resolver);
  guessModuleSystems(program);
  const isGjs = program.files.some(({ detail }) => detail.hostNames.includes('imports'));
  for (const facts of program.files) {
    if (facts.detail.moduleSystem !== 'script') continue;
    if (isGjs) linkGjsModule(facts);
    else for (const [name, place] of facts.detail.topLevel) facts.shared.push([place, `global ${name}`]);
  }
  linkMethodsByName(program.files);
  settleCommands(program);
  dropUnlistedKeys(program.files);
  tieComparisons(program.files);
  linkPageWrites(program.files);
  holdTextsReadBack(program.files);
  holdTextsSought(program.files);
  holdStyledTexts(program.files);
  holdFunctionsSent(program.files);
  holdForeignJsx(program);
  settleConventions(program, resolver);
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

/** A key can be shown only where the keys of its object are listed. */
function dropUnlistedKeys(files: readonly JsFacts[]): void {
  const listed = new Set(files.flatMap(({ detail }) => detail.listed));
  for (const facts of files)
    facts.texts = facts.texts.filter(
      ({ form, name = '' }) => form.kind !== 'literal' || !form.isKey || listed.has(name),
    );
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
      if ('isLazy' in text.form && text.form.isLazy)
        text.held ??= 'is built while the program loads, before a language is chosen; move it into a function';
      if (text.form.kind === 'sentence' && text.form.formatter === 'formatJsx' && text.form.values.length > 0) {
        text.held ??=
          'is JSX with values in it, and this file has no React or Preact to import for putting it together';
      }
    }
  }
}
