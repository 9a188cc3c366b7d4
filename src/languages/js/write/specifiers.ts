// How a file names another in an import: by the alias and with the ending that the files around it use.
import { posix } from 'node:path';
import type { Program } from '../../../changes/language.ts';
import { packageOf, type Package } from '../../../config/packages.ts';
import type { JsFacts } from '../forms.ts';
import { Resolver } from '../link/resolve.ts';
import { isTypeScript } from '../parse.ts';

/** How some files import others of their package. */
class Habits {
  /** For imports that leave the importer's folder and for the rest: those through an alias, less the relative ones. */
  readonly aliasLead = new Map<boolean, number>();
  /** Each alias, with the folder that it stands for. */
  readonly aliases = new Map<string, string>();
  private readonly endings = new Set<string>();

  constructor(program: Program<JsFacts>, files: readonly JsFacts[]) {
    for (const { file: importer, detail } of files) {
      for (const { specifier, file } of detail.imports) {
        if (!file || !ENDING.test(file) || packageOf(program, file) !== packageOf(program, importer)) continue;
        const isAliased = !specifier.startsWith('.');
        const isAbove = leavesFolder(importer, file);
        this.aliasLead.set(isAbove, (this.aliasLead.get(isAbove) ?? 0) + (isAliased ? 1 : -1));
        const alias = isAliased ? aliasOf(specifier, file) : undefined;
        if (alias) this.aliases.set(...alias);
        const ending = /\.tsx?$/.test(specifier) ? '.ts' : ENDING.test(specifier) ? '.js' : '';
        this.endings.add(`${isTypeScript(file)} ${isAliased} ${ending}`);
      }
    }
  }

  /** '' only if no such import has an ending, since one works everywhere that they do. */
  endingFor(target: string, ...aliasing: boolean[]): string | undefined {
    const endingTo = (isTyped: boolean): string | undefined =>
      ['.ts', '.js', ''].find((ending) => aliasing.some((each) => this.endings.has(`${isTyped} ${each} ${ending}`)));
    return isTypeScript(target) ? endingTo(true) : (endingTo(false) ?? endingTo(true));
  }
}

const ENDING = /\.([cm]?[jt]s|[jt]sx)$/;
/** Their bundlers do not take `.js` for a TypeScript file, or need no ending at all. */
const BUNDLERS = /^(next|gatsby|react-scripts|webpack|vite|parcel|expo|react-native|@angular\/core)$/;

function defaultEnding(program: Program<JsFacts>, target: string): string {
  const isBundled = packageOf(program, target).dependencies.some((name) => BUNDLERS.test(name));
  return isTypeScript(target) && isBundled ? '' : '.js';
}

/** How a TypeScript runtime among these files ends its own import. */
export function importEndingOf(program: Program<JsFacts>, files: readonly JsFacts[], runtime: string): string {
  const habits = new Habits(program, files);
  return habits.endingFor(runtime, false) ?? habits.endingFor(runtime, true) ?? defaultEnding(program, runtime);
}

export class Specifiers {
  private readonly program: Program<JsFacts>;
  private readonly habits = new Map<JsFacts | Package, Habits>();
  private readonly resolvers = new Map<string, Resolver>();

  constructor(program: Program<JsFacts>) {
    this.program = program;
  }

  of(target: string, facts: JsFacts): string {
    const { moduleSystem } = facts.detail;
    const home = packageOf(this.program, facts.file);
    const own = this.habitsOf(facts, () => [facts]);
    const usual = this.habitsOf(home, () =>
      this.program.files.filter(({ file }) => packageOf(this.program, file) === home),
    );
    const spell = (path: string, isAliased: boolean): string => {
      if (/\.[cm]js$/.test(path)) return path;
      const ending =
        own.endingFor(target, isAliased) ??
        usual.endingFor(target, isAliased) ??
        usual.endingFor(target, !isAliased) ??
        (moduleSystem === 'commonjs' ? '' : defaultEnding(this.program, target));
      if (ending === '' || moduleSystem === 'amd') return path.replace(/\.[jt]sx?$/, '');
      return ending === '.ts' ? path : path.replace(/\.tsx?$/, '.js');
    };
    const isAbove = leavesFolder(facts.file, target);
    if (moduleSystem !== 'amd' && (own.aliasLead.get(isAbove) ?? usual.aliasLead.get(isAbove) ?? 0) > 0) {
      for (const [alias, folder] of [...own.aliases, ...usual.aliases]) {
        const specifier = spell(`${alias}/${posix.relative(folder, target)}`, true);
        if (!specifier.includes('/../') && this.reaches(specifier, facts.file, target)) return specifier;
      }
    }
    return spell(relativePath(facts.file, target), false);
  }

  private reaches(specifier: string, importer: string, target: string): boolean {
    const resolver = this.resolvers.get(target) ?? new Resolver(this.program, [target]);
    this.resolvers.set(target, resolver);
    return resolver.resolveExactly(specifier, importer) === target;
  }

  private habitsOf(owner: JsFacts | Package, files: () => readonly JsFacts[]): Habits {
    const habits = this.habits.get(owner) ?? new Habits(this.program, files());
    this.habits.set(owner, habits);
    return habits;
  }
}

function leavesFolder(importer: string, file: string): boolean {
  return !file.startsWith(importer.slice(0, importer.lastIndexOf('/') + 1));
}

function relativePath(importer: string, target: string): string {
  const path = posix.relative(posix.dirname(importer), target);
  return path.startsWith('../') ? path : `./${path}`;
}

/** `@/ui/button` for src/ui/button.tsx shows that `@` stands for src. The package's own name is no alias. */
function aliasOf(specifier: string, file: string): [alias: string, folder: string] | undefined {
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
  return /^(@|~|[#$]\w*|@?(src|app))$/.test(alias[0]) ? [alias.join('/'), folder.join('/') || '.'] : undefined;
}
