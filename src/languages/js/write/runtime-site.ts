// Where the generated runtime of a source file goes, and in which module system.
import fs from 'node:fs';
import { join, posix } from 'node:path';
import type { Program } from '../../../changes/language.ts';
import { packageOf, type Package } from '../../../config/packages.ts';
import { isEsModule } from '../../../runtime/compiled.ts';
import { isGeneratedRuntime, jsRuntimeFiles, type GeneratedFile } from '../../../runtime/js.ts';
import { traitsOf } from '../../../runtime/traits.ts';
import { readHint } from '../../../workspace/encoding.ts';
import type { JsFacts } from '../forms.ts';
import { isTypeScript } from '../parse.ts';
import { shippingTestOf } from './shipping.ts';
import { importEndingOf } from './specifiers.ts';

export interface RuntimeSite {
  /** The path of i18n.js, or its like. */
  file: string;
  jsxFile: string;
  /** Some of its users are TypeScript. */
  isTyped: boolean;
  /** True for a file of the runtime that the package would lack, though it ships files that import it. */
  isLeftOut(file: string): boolean;
  /** Those files of the one or the other that have yet to be created. */
  missing(isJsx: boolean): GeneratedFile[];
  /** The same in a folder of its own, for where this one is too old and cannot be upgraded. */
  apart(): RuntimeSite;
}

const EXTENSIONS = ['.js', '.ts', '.mjs', '.cjs'];
/** A web server hands out these and nothing above them. */
const SERVED_FOLDER = /^(public|static|www|wwwroot|htdocs)$/;
/** Frameworks load every file in these as a page, a handler or a command. */
const ROUTE_FOLDER = /^(pages|routes|api|commands|cmds|functions|plugins|middleware|migrations)$/;
const HYDRATION = /\bhydrateRoot\(|\bReactDOM\.hydrate\(/;

const isEsm = ({ detail }: JsFacts): boolean => detail.moduleSystem === 'esm';
const isMjs = (file: string): boolean => /\.mjs$/i.test(file);

export class RuntimeSites {
  private readonly sites = new Map<string, RuntimeSite>();
  private readonly groups = new Map<Package, Map<JsFacts, JsFacts[]>>();
  private readonly program: Program<JsFacts>;

  constructor(program: Program<JsFacts>) {
    this.program = program;
  }

  /** Each package has its own, because an import that leaves a package breaks its build. */
  of(facts: JsFacts): RuntimeSite {
    const home = packageOf(this.program, facts.file);
    const groups = this.groups.get(home) ?? this.groupsOf(home);
    this.groups.set(home, groups);
    const group = groups.get(facts) ?? [facts];
    const key = `${group[0].file} ${isEsm(facts)}`;
    const site = this.sites.get(key) ?? this.choose(home, group, isEsm(facts));
    this.sites.set(key, site);
    return site;
  }

  exists(file: string): boolean {
    return fs.existsSync(join(this.program.root, file));
  }

  /** The files that can share a runtime. What is under src/ is built on its own, and cannot import from above. */
  private groupsOf(home: Package): Map<JsFacts, JsFacts[]> {
    const files = this.program.files.filter(({ file }) => packageOf(this.program, file) === home);
    const topOf = ({ file }: JsFacts): string => posix.relative(home.directory, file).split('/')[0];
    const sources = files.filter((facts) => topOf(facts) === 'src');
    const ships = shippingTestOf(home) ?? (() => true);
    const isPlain = !sources.some(({ file }) => isTypeScript(file));
    const systems = new Set(sources.map(({ detail }) => detail.moduleSystem));
    const canUseSources = ({ file, detail }: JsFacts): boolean =>
      systems.has(detail.moduleSystem) && (isPlain || isTypeScript(file)) && (!ships(file) || ships(sources[0].file));
    const byArea = new Map<string, JsFacts[]>();
    return new Map(
      files.map((facts) => {
        const top = topOf(facts);
        const { servedFrom } = facts.detail.layout;
        const isApart = SERVED_FOLDER.test(top) || top === 'src';
        const own = servedFrom && posix.relative(home.directory, servedFrom);
        const folder = own || (isApart ? top : canUseSources(facts) ? 'src' : '');
        // One .mjs script is no reason for the rest to import an .mjs file.
        const area = home.type !== 'module' && isMjs(facts.file) ? `${folder} mjs` : folder;
        const group = byArea.get(area) ?? [];
        byArea.set(area, group);
        group.push(facts);
        return [facts, group];
      }),
    );
  }

  private choose(home: Package, group: readonly JsFacts[], isModule: boolean): RuntimeSite {
    const wanted = extensionFor(home, group, isModule);
    const folder = this.folderFor(home, group, wanted);
    // A browser needs .js for the scripts, and `./i18n` has to mean the module.
    const isCrowded = !isModule && wanted === '.js' && group.some(isEsm);
    const file =
      this.existing(home, group[0].detail.layout.servedFrom, folder, wanted, isModule) ??
      this.freePath(folder, wanted, isCrowded);
    return this.siteAt(file, home, group, isModule);
  }

  private siteAt(file: string, home: Package, group: readonly JsFacts[], isModule: boolean): RuntimeSite {
    const { config, sources } = this.program;
    const [directory, extension] = [posix.dirname(file), posix.extname(file)];
    const isTyped = group.some((facts) => isTypeScript(facts.file));
    const usesPreact = group.some(({ detail }) => detail.imports.some(({ specifier }) => /^preact\b/.test(specifier)));
    const ships = shippingTestOf(home);
    const isShipped = ships !== undefined && group.some((facts) => isEsm(facts) === isModule && ships(facts.file));
    const generate = (isJsx: boolean): GeneratedFile[] => {
      const traits = traitsOf(this.program, file);
      return jsRuntimeFiles({
        ...traits,
        isServerRendered:
          traits.isServerRendered || group.some((facts) => HYDRATION.test(sources.get(facts.file)?.text ?? '')),
        directory,
        extension,
        importEnding: importEndingOf(this.program, group, file),
        moduleSystem: isModule ? 'esm' : 'umd',
        declarations: isTyped && isModule,
        jsxLibrary: isJsx ? (usesPreact && 'preact') || 'react' : undefined,
        config,
      });
    };
    return {
      file,
      jsxFile: posix.join(directory, `i18n-jsx${extension}`),
      isTyped,
      isLeftOut: (generated) => isShipped && !/\.d\.[cm]?ts$/.test(generated) && !ships(generated),
      apart: () => this.siteAt(posix.join(directory, 'gettext', posix.basename(file)), home, group, isModule),
      missing: (isJsx) =>
        generate(isJsx).filter((generated) => {
          const name = posix.basename(generated.file);
          // A runtime of version 1 has no file of catalogs, and one that has lost it gets it from `compile`.
          if (name.startsWith('i18n-catalogs') && this.exists(file)) return false;
          return name.startsWith('i18n-jsx') === isJsx && !this.exists(generated.file);
        }),
    };
  }

  /** The folder above all the sources, unless routes are loaded from it or the package would not ship it. */
  private folderFor(home: Package, group: readonly JsFacts[], extension: string): string {
    const under = (name: string): JsFacts[] =>
      group.filter(({ file }) => file.startsWith(`${posix.join(home.directory, name)}/`));
    const files = (under('src').length > 0 ? under('src') : group).map(({ file }) => file);
    let common = posix.dirname(files[0]);
    for (const file of files) while (common !== '.' && !file.startsWith(`${common}/`)) common = posix.dirname(common);
    const isPage = group.some(({ detail }) => detail.moduleSystem === 'script' || detail.moduleSystem === 'amd');
    const hasLib = common === home.directory && !isPage && under('lib').length > 0;
    const best = aboveRoutes(home, hasLib ? posix.join(common, 'lib') : common);
    const ships = shippingTestOf(home);
    if (!ships) return best;
    const shipped = files.filter(ships).map((file) => aboveRoutes(home, posix.dirname(file)));
    const candidates = [best, ...shipped.sort((a, b) => a.split('/').length - b.split('/').length)];
    return candidates.find((folder) => ships(posix.join(folder, `i18n${extension}`))) ?? best;
  }

  /** A runtime that these files can import, in the folder or further up. */
  private existing(
    home: Package,
    servedFrom: string | undefined,
    folder: string,
    wanted: string,
    isModule: boolean,
  ): string | undefined {
    const extensions = [wanted, ...({ '.ts': ['.js'], '.js': ['.mjs', '.cjs'], '.cjs': ['.js'] }[wanted] ?? [])];
    const suits = (file: string): boolean => {
      const text = this.exists(file) ? readHint(join(this.program.root, file)) : '';
      return isGeneratedRuntime(text) && isEsModule(text) === isModule;
    };
    const isServed = (directory: string): boolean =>
      directory === servedFrom || SERVED_FOLDER.test(posix.relative(home.directory, directory));
    for (let directory = folder; ; directory = posix.dirname(directory)) {
      const found = ['', 'gettext', 'src', 'lib']
        .filter((inner) => inner === '' || inner === 'gettext' || directory !== folder || !shippingTestOf(home))
        .flatMap((inner) => extensions.map((extension) => posix.join(directory, inner, `i18n${extension}`)))
        .find(suits);
      if (found || directory === home.directory || directory === '.' || isServed(directory)) return found;
    }
  }

  /** `./i18n` must not come to mean something else to the files that import it today. */
  private freePath(folder: string, extension: string, isCrowded: boolean): string {
    const isForeign = (file: string): boolean =>
      this.exists(file) && !isGeneratedRuntime(readHint(join(this.program.root, file)));
    const namesakes = [...EXTENSIONS.map((other) => `i18n${other}`), `i18n-catalogs${extension}`];
    const isTaken =
      isCrowded ||
      namesakes.some((name) => isForeign(posix.join(folder, name))) ||
      ['', '.jsx', '.tsx', '.json', extension].some((ending) => this.exists(posix.join(folder, `i18n${ending}`)));
    return posix.join(folder, isTaken ? 'gettext' : '', `i18n${extension}`);
  }
}

function extensionFor({ type }: Package, group: readonly JsFacts[], isModule: boolean): string {
  const modules = group.filter(isEsm).map(({ file }) => file);
  if (isModule) return modules.every(isTypeScript) ? '.ts' : type !== 'module' && modules.every(isMjs) ? '.mjs' : '.js';
  const isRequired = group.some(({ detail }) => detail.moduleSystem === 'commonjs');
  return isRequired && (type === 'module' || modules.length > 0) ? '.cjs' : '.js';
}

function aboveRoutes({ directory, dependencies }: Package, folder: string): string {
  const parts = posix.relative(directory, folder).split('/');
  const at = parts.findIndex((part) => ROUTE_FOLDER.test(part) || (part === 'app' && dependencies.includes('next')));
  return at < 0 ? folder : posix.join(directory, ...parts.slice(0, at));
}
