// How a file names another in an import: by the alias and with the ending that the files around it use.
import { posix } from 'node:path';
import type { Program } from '../../../changes/language.ts';
import { packageOf } from '../../../config/packages.ts';
import type { JsFacts } from '../forms.ts';
import { Resolver } from '../link/resolve.ts';
import { isTypeScript } from '../parse.ts';

/** An import of another file of the same package. */
interface LocalImport {
  importer: string;
  specifier: string;
  file: string;
}

const ENDING = /\.([cm]?[jt]s|[jt]sx)$/;
/** Their bundlers do not take `.js` for a TypeScript file, or need no ending at all. */
const BUNDLERS = /^(next|gatsby|react-scripts|webpack|vite|parcel|expo|react-native|@angular\/core)$/;

function localImportsOf(program: Program<JsFacts>, files: readonly JsFacts[]): LocalImport[] {
  return files.flatMap(({ file: importer, detail }) =>
    detail.imports.flatMap(({ specifier, file }) =>
      file && ENDING.test(file) && packageOf(program, file) === packageOf(program, importer)
        ? { importer, specifier, file }
        : [],
    ),
  );
}

/** '' only if no import has an ending, since one works everywhere that they do. Those of TypeScript files are apart. */
function endingIn(imports: readonly LocalImport[], target: string): string | undefined {
  const alike = imports.filter(({ file }) => isTypeScript(file) === isTypeScript(target));
  const specifiers = (alike.length > 0 || isTypeScript(target) ? alike : imports).map(({ specifier }) => specifier);
  if (specifiers.some((specifier) => /\.tsx?$/.test(specifier))) return '.ts';
  if (specifiers.some((specifier) => ENDING.test(specifier))) return '.js';
  return specifiers.length > 0 ? '' : undefined;
}

function defaultEnding(program: Program<JsFacts>, target: string): string {
  const isBundled = packageOf(program, target).dependencies.some((name) => BUNDLERS.test(name));
  return isTypeScript(target) && isBundled ? '' : '.js';
}

/** How a TypeScript runtime among these files ends its own import. */
export function importEndingOf(program: Program<JsFacts>, files: readonly JsFacts[], runtime: string): string {
  return endingIn(localImportsOf(program, files), runtime) ?? defaultEnding(program, runtime);
}

export class Specifiers {
  private readonly program: Program<JsFacts>;
  private readonly byPackage = new Map<string, LocalImport[]>();
  private readonly resolvers = new Map<string, Resolver>();

  constructor(program: Program<JsFacts>) {
    this.program = program;
  }

  of(target: string, facts: JsFacts): string {
    const { moduleSystem } = facts.detail;
    const [own, all] = [localImportsOf(this.program, [facts]), this.importsInPackageOf(facts.file)];
    const fallback = moduleSystem === 'commonjs' ? '' : defaultEnding(this.program, target);
    const spell = (path: string, like: (other: LocalImport) => boolean): string => {
      if (/\.[cm]js$/.test(path)) return path;
      const ending =
        endingIn(own.filter(like), target) ?? endingIn(all.filter(like), target) ?? endingIn(all, target) ?? fallback;
      if (ending === '' || moduleSystem === 'amd') return path.replace(/\.[jt]sx?$/, '');
      return ending === '.ts' ? path : path.replace(/\.tsx?$/, '.js');
    };
    const isAliased = ({ specifier }: LocalImport): boolean => !specifier.startsWith('.');
    const isAbove = (importer: string, file: string): boolean => relativePath(importer, file).startsWith('../');
    const habit = [own, all]
      .map((imports) => imports.filter((other) => isAbove(other.importer, other.file) === isAbove(facts.file, target)))
      .find((imports) => imports.length > 0);
    const aliased = habit?.filter(isAliased) ?? [];
    if (moduleSystem !== 'amd' && aliased.length * 2 > (habit?.length ?? 0)) {
      for (const path of new Set(aliased.flatMap((example) => throughAliasOf(example, target) ?? []))) {
        const specifier = spell(path, isAliased);
        if (this.reaches(specifier, facts.file, target)) return specifier;
      }
    }
    return spell(relativePath(facts.file, target), (other) => !isAliased(other));
  }

  private reaches(specifier: string, importer: string, target: string): boolean {
    const resolver = this.resolvers.get(target) ?? new Resolver(this.program, [target]);
    this.resolvers.set(target, resolver);
    return resolver.resolveExactly(specifier, importer) === target;
  }

  private importsInPackageOf(file: string): LocalImport[] {
    const home = packageOf(this.program, file);
    const imports =
      this.byPackage.get(home.directory) ??
      localImportsOf(
        this.program,
        this.program.files.filter((other) => packageOf(this.program, other.file) === home),
      );
    this.byPackage.set(home.directory, imports);
    return imports;
  }
}

function relativePath(importer: string, target: string): string {
  const path = posix.relative(posix.dirname(importer), target);
  return path.startsWith('../') ? path : `./${path}`;
}

/** `@/ui/button` for src/ui/button.tsx makes `@/i18n.ts` of src/i18n.ts. The package's own name is no alias. */
function throughAliasOf({ specifier, file }: LocalImport, target: string): string | undefined {
  const [alias, folder] = [specifier, file].map((path) =>
    path
      .replace(ENDING, '')
      .replace(/\/index$/, '')
      .split('/'),
  );
  while (alias.length > 1 && alias.at(-1) === folder.at(-1)) {
    alias.pop();
    folder.pop();
  }
  const isAlias = /^(@|~|[#$]\w*|@?(src|app))$/.test(alias[0]);
  const rest = posix.relative(folder.join('/') || '.', target);
  return isAlias && !rest.startsWith('..') ? [...alias, rest].join('/') : undefined;
}
