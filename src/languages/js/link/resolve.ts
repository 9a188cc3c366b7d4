// Finds the scanned file that an import names. get-tsconfig and resolve.exports say which paths to try.
import fs from 'node:fs';
import { isBuiltin } from 'node:module';
import path, { posix } from 'node:path';
import { groupBy } from '../../../base/groups.ts';
import type { Project } from '../../../config/config.ts';
import { isDependency, mappedPaths, packageOf, type Package } from '../../../config/packages.ts';
import { isTypeScript } from '../parse.ts';
import { Tsconfigs, type ImportSettings } from './tsconfigs.ts';

const SOURCE_EXTENSION = /\.([cm]?[jt]s|[jt]sx)$/i;
const TYPED = ['.ts', '.tsx', '.mts', '.cts'];
const UNTYPED = ['.js', '.jsx', '.mjs', '.cjs'];
const TEMPLATES = ['.vue', '.svelte'];
const FOLDER = /(^|\/)\.{0,2}$/;
const BUILD_FOLDER = /^(\.\/)?(dist|build|lib|out)(\/(esm?|cjs|types|src))?\//;
/** `gi://Gtk`, `bun:test`, `virtual:pwa`, a URL, and what SvelteKit, Nuxt and editors supply. */
const HOST_MODULE = /^[a-z][\w+-]*:|^\$(app|env|service-worker)\b|^#(app|imports|components)\b|^(vscode|electron|bun)$/;
const DOCUMENT = /\.(css|s[ac]ss|less|styl|json[c5]?|ya?ml|toml|html?|xml|mdx?|txt|csv|graphql|gql|hbs|po|wasm|node)$/i;
const MEDIA = /\.(svg|png|jpe?g|gif|webp|avif|ico|bmp|woff2?|[ot]tf|eot|mp[34]|wav|ogg|webm|pdf|glsl)$/i;
/** `text!page.html` and `./logo.svg?url`. */
const LOADER = /[!?]/;

/** What bundlers commonly put for the root of the sources. */
const ROOT_ALIAS = /^([@~#]{1,2}\/|\/|\$(?=lib\b)|resource:\/+)/;

/** One import, with what decides how its paths are completed. */
interface Request extends ImportSettings {
  specifier: string;
  importer: string;
}

function stemOf(file: string): string {
  return file.replace(SOURCE_EXTENSION, '').replace(/\.(vue|svelte)$/, '');
}

export function packageNameOf(specifier: string): string {
  return specifier.split('/', specifier.startsWith('@') ? 2 : 1).join('/');
}

export class Resolver {
  private readonly project: Project;
  private readonly files: ReadonlySet<string>;
  /** Paths with no extension, by their last part. A folder stands for its index. */
  private readonly stems: ReadonlyMap<string, string[]>;
  private readonly workspaces = new Map<string, Package>();
  private readonly listings = new Map<string, Set<string>>();
  private readonly accounted = new Map<string, boolean>();
  private readonly tsconfigs: Tsconfigs;
  private readonly settings = new Map<string, ImportSettings>();

  constructor(project: Project, files: readonly string[]) {
    this.project = project;
    this.files = new Set(files);
    this.tsconfigs = new Tsconfigs(project.root);
    const stems = files
      .map(stemOf)
      .flatMap((stem) => (posix.basename(stem) === 'index' ? [stem, posix.dirname(stem)] : stem));
    this.stems = groupBy(new Set(stems), (stem) => posix.basename(stem));
    for (const file of files) {
      const found = packageOf(project, file);
      if (found.name) this.workspaces.set(found.name, found);
    }
  }

  resolve(specifier: string, importer: string): string | undefined {
    const found = this.resolveExactly(specifier, importer);
    if (found || specifier.startsWith('.') || isBuiltin(specifier)) return found;
    const isPackage = packageOf(this.project, importer).dependencies.includes(packageNameOf(specifier));
    return isPackage ? undefined : this.byEnding(this.requestOf(specifier, importer));
  }

  /** With no guess. */
  resolveExactly(specifier: string, importer: string): string | undefined {
    if (isBuiltin(specifier)) return undefined;
    const request = this.requestOf(specifier, importer);
    return firstFile(this.pathsOf(request), request, (file) => this.files.has(file));
  }

  /** For an import that leads to no scanned file: true if it is known to be a library, an asset or a file left out. */
  isAccountedFor(specifier: string, importer: string): boolean {
    const key = `${posix.dirname(importer)} ${specifier}`;
    if (!this.accounted.has(key)) this.accounted.set(key, this.isKnown(specifier, importer));
    return this.accounted.get(key) as boolean;
  }

  private isKnown(specifier: string, importer: string): boolean {
    if (isBuiltin(specifier) || [HOST_MODULE, DOCUMENT, MEDIA, LOADER].some((kind) => kind.test(specifier)))
      return true;
    if (!specifier.startsWith('.') && isDependency(this.project, importer, packageNameOf(specifier))) return true;
    const targets = specifier.startsWith('#') ? mappedPaths(packageOf(this.project, importer), specifier, []) : [];
    if (targets.some((target) => /^[@\w]/.test(target) && this.isAccountedFor(target, importer))) return true;
    return this.leadsToFile(specifier, importer);
  }

  /** An import is tried under dozens of names, so one listing is much cheaper than a question for each. */
  private filesIn(folder: string): Set<string> {
    if (!this.listings.has(folder)) this.listings.set(folder, listFiles(path.join(this.project.root, folder)));
    return this.listings.get(folder) as Set<string>;
  }

  /** True if the import leads to a file of the project, scanned or not. */
  leadsToFile(specifier: string, importer: string): boolean {
    const request = this.requestOf(specifier, importer);
    const isOnDisk = (file: string): boolean =>
      [file, file.replace(/\.ts$/, '.d.ts'), file.replace(/\.js$/, '.json')].some((name) =>
        this.filesIn(posix.dirname(name)).has(posix.basename(name)),
      );
    return firstFile(this.pathsOf(request), request, isOnDisk) !== undefined;
  }

  private requestOf(specifier: string, importer: string): Request {
    const settings = this.settings.get(importer) ?? this.tsconfigs.settingsOf(importer);
    this.settings.set(importer, settings);
    return { ...settings, specifier, importer };
  }

  /** The paths from the root that an import may mean, best first. */
  private *pathsOf({ specifier, importer, pathsOf, conditions }: Request): Generator<string> {
    if (specifier.startsWith('.')) {
      const target = posix.join(posix.dirname(importer), specifier, FOLDER.test(specifier) ? '/' : '');
      yield target;
      const inner = packageOf(this.project, posix.join(target, 'index'));
      if (inner.directory === posix.join(target, '.')) yield* pathsIn(inner, inner.entries);
      return;
    }
    yield* this.aliased(specifier);
    for (const absolute of pathsOf(specifier))
      yield path.relative(this.project.root, absolute).replaceAll(path.sep, '/') + (FOLDER.test(specifier) ? '/' : '');
    const name = packageNameOf(specifier);
    const home = specifier.startsWith('#') ? packageOf(this.project, importer) : this.workspaces.get(name);
    if (!home) return;
    yield* pathsIn(home, mappedPaths(home, specifier, conditions));
    const subpath = specifier.slice(name.length + 1);
    if (!specifier.startsWith('#')) yield* pathsIn(home, subpath ? [subpath, `src/${subpath}`] : home.entries);
  }

  /** The longest alias wins. */
  private aliased(specifier: string): string[] {
    return Object.entries(this.project.config.aliases)
      .map(([alias, target]) => [alias, target].map((part) => part.replace(/\/\*?$/, '')))
      .filter(([alias]) => specifier === alias || specifier.startsWith(`${alias}/`))
      .sort(([one], [other]) => other.length - one.length)
      .map(([alias, target]) => posix.join(target, specifier.slice(alias.length)));
  }

  /** Bundlers and AMD loaders search folders that only their configuration knows, so one file that ends so is taken. */
  private byEnding(request: Request): string | undefined {
    const { specifier, importer } = request;
    const ending = stemOf(specifier.replace(ROOT_ALIAS, ''));
    const matches = (this.stems.get(posix.basename(ending)) ?? []).filter((stem) => `/${stem}`.endsWith(`/${ending}`));
    const { directory } = packageOf(this.project, importer);
    const rooted = ROOT_ALIAS.test(specifier) ? ['src', '.'].map((top) => posix.join(directory, top, ending)) : [];
    const stems = matches.length === 1 ? matches : rooted.filter((stem) => matches.includes(stem));
    const written = /\.\w+$/.exec(specifier)?.[0] ?? '';
    const paths = stems.map((stem) => (stem.endsWith(written) ? stem : stem + written));
    const file = firstFile(paths, request, (other) => this.files.has(other));
    return file === request.importer ? undefined : file;
  }
}

/** A manifest names the built files, and the scan has their sources. */
function pathsIn({ directory }: Package, entries: readonly string[]): string[] {
  const sources = entries.map((entry) => entry.replace(BUILD_FOLDER, 'src/').replace(/\.d(\.[cm]?ts)$/, '$1'));
  return [...entries, ...sources].map((entry) => posix.join(directory, entry));
}

/** Completes each path as TypeScript does: a file before a folder, and the importer's own language first. */
function firstFile(paths: Iterable<string>, request: Request, exists: (file: string) => boolean): string | undefined {
  const isTyped = isTypeScript(request.importer);
  const extensions = isTyped ? [...TYPED, ...UNTYPED, ...TEMPLATES] : [...UNTYPED, ...TYPED, ...TEMPLATES];
  for (const given of paths) {
    const written = SOURCE_EXTENSION.exec(given)?.[0];
    const index = posix.join(given, 'index');
    const stems = given.endsWith('/') ? [index] : [given.replace(SOURCE_EXTENSION, ''), index];
    const preferred = written ? [...(isTyped ? [written.replace('j', 't')] : []), written] : [];
    for (const stem of stems) {
      for (const extension of [...preferred, ...extensions]) {
        const suffix = request.suffixes.find((each) => exists(stem + each + extension));
        if (suffix !== undefined) return stem + suffix + extension;
      }
      if (exists(given)) return given;
    }
  }
  return undefined;
}

function listFiles(folder: string): Set<string> {
  try {
    const entries = fs.existsSync(folder) ? fs.readdirSync(folder, { withFileTypes: true }) : [];
    return new Set(entries.filter((entry) => !entry.isDirectory()).map(({ name }) => name));
  } catch {
    // It is a file, or cannot be read.
    return new Set();
  }
}
