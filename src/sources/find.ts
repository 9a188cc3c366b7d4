import fs from 'node:fs';
import path from 'node:path';
import { UserError } from '../base/errors.ts';
import type { Project } from '../config/config.ts';
import { languageOf, mayBeCommand } from './kinds.ts';
import { isGeneratedRuntime } from './stamp.ts';
import { isIgnored, rulesWithin, viewFromAbove, withIgnoreFile, type GitRules } from '../workspace/gitignore.ts';
import { isWithin, relativeTo } from '../workspace/paths.ts';
import { Selection } from './selection.ts';
import { inspect, isNodeCommand } from './skip-by-content.ts';
import { mayHoldText, reasonOfFileName, reasonOfFolder, reasonOfUnreadKind } from './skip-by-name.ts';

export interface SkippedFile {
  /** Ends with a slash where it stands for a folder whose files were not counted. */
  file: string;
  /** A few words that many files share: `test`, `minified`, `.vue is not read`. */
  reason: string;
}

export interface Found {
  /** Sorted, and relative to the project's root. */
  files: string[];
  skipped: SkippedFile[];
}

type FileTest = (file: string) => boolean;

const hasLanguage: FileTest = (file) => languageOf(file) !== undefined;

const NEVER_ENTERED = new Set(['node_modules', '.git', '.hg', '.svn', '.gettextify']);
const IGNORED_BY_GIT = 'ignored by git';
/** Counting the files of an ignored folder stops here, as it may be a cache of any size. */
const MAX_IGNORED_ENTRIES = 5000;
/** What may precede a directive on its line: a comment's start that is not in a string, or a block comment's margin. */
const IN_COMMENT = /^[^'"`]*?(\/\/|\/\*|<!--)|^\s*(\*|$)/;

/** The source files under `paths`, which are absolute or relative to the project's root. */
export function findSources(project: Project, paths: readonly string[], isSource: FileTest = hasLanguage): Found {
  const search = new Search(project, isSource);
  for (const given of paths) search.addNamed(given);
  return search.finish();
}

/** Why a file's text rules it out even when it is asked for by name, if it does. */
export function reasonToSkip(text: string): string | undefined {
  for (const { index } of text.matchAll(/gettextify-ignore-file(?![\w-])/g)) {
    const before = text
      .slice(Math.max(0, index - 200), index)
      .split(/[\r\n]/)
      .at(-1) as string;
    if (IN_COMMENT.test(before)) return isGeneratedRuntime(text) ? 'generated runtime' : 'ignore comment';
  }
  return undefined;
}

/** What a folder passes on to its entries. */
interface Place {
  rules: GitRules;
  /** Why its files are left out by default. */
  reason?: string;
}

class Search {
  private readonly root: string;
  private readonly realRoot: string;
  private readonly isSource: FileTest;
  private readonly selection: Selection;
  private readonly files = new Set<string>();
  private readonly skipped = new Map<string, string>();
  private readonly fileByIdentity = new Map<string, string>();
  private readonly entered = new Set<string>();
  private readonly links: { absolute: string; place: Place }[] = [];

  constructor({ root, config }: Project, isSource: FileTest) {
    this.isSource = (file) => isSource(file) && (!mayBeCommand(file) || isCommand(path.join(root, file)));
    this.root = root;
    this.realRoot = fs.realpathSync(root);
    this.selection = new Selection(config);
  }

  addNamed(given: string): void {
    const typed = path.resolve(this.root, given);
    if (!fs.existsSync(typed)) throw new UserError(`${given} does not exist.`);
    const absolute = this.withoutLinks(typed) ?? typed;
    const stats = fs.statSync(absolute);
    const file = relativeTo(this.root, absolute);
    // `gettextify scan *` names it without meaning to.
    if (path.basename(typed) === 'node_modules') this.skipped.set(`${relativeTo(this.root, typed)}/`, 'vendored');
    else if (stats.isDirectory()) this.enter(absolute, { rules: viewFromAbove(this.root, absolute, true).rules });
    else if (!stats.isFile()) this.skipped.set(file, 'not a regular file');
    else if (!this.isSource(file)) this.skipped.set(file, reasonOfUnreadKind(file));
    else if (this.selection.isExcluded(file)) this.skipped.set(file, 'excluded');
    else this.take(file, inspect(absolute, file).identity);
  }

  finish(): Found {
    // Links come last, so that a file goes by its own name. The list grows as linked folders are entered.
    for (const { absolute, place } of this.links) this.follow(absolute, place);
    const skipped = [...this.skipped.keys()].filter((file) => !this.files.has(file)).sort();
    return {
      files: [...this.files].sort(),
      skipped: skipped.map((file) => ({ file, reason: this.skipped.get(file) as string })),
    };
  }

  private enter(folder: string, outer: Place): void {
    if (!outer.reason) this.entered.add(folder);
    const prefix = folder === this.root ? '' : `${relativeTo(this.root, folder)}/`;
    const entries = entriesOf(folder);
    if (!entries) {
      this.skipped.set(prefix || './', 'folder cannot be read');
      return;
    }
    const has = (name: string): boolean => entries.some((entry) => entry.name === name);
    const place = has('.gitignore') ? { ...outer, rules: withIgnoreFile(outer.rules, folder) } : outer;
    const isPackageTop = prefix === '' || has('package.json');
    for (const entry of entries) {
      const absolute = path.join(folder, entry.name);
      const file = prefix + entry.name;
      if (NEVER_ENTERED.has(entry.name)) continue;
      if (entry.isSymbolicLink()) this.links.push({ absolute, place });
      else if (entry.isDirectory()) this.addFolder(absolute, file, place, isPackageTop);
      else if (entry.isFile()) this.addFile(absolute, file, place, isPackageTop);
      else if (this.isSource(file)) this.skipped.set(file, 'not a regular file');
    }
  }

  private addFolder(absolute: string, folder: string, { rules, reason }: Place, isPackageTop: boolean): void {
    if (isIgnored(rules, absolute, true)) {
      for (const file of sourcesIn(absolute, this.isSource) ?? [''])
        this.skipped.set(`${folder}/${file}`, IGNORED_BY_GIT);
    } else
      this.enter(absolute, {
        rules: rulesWithin(rules, absolute),
        reason: reason ?? reasonOfFolder(folder, isPackageTop),
      });
  }

  private addFile(absolute: string, file: string, place: Place, isPackageTop = false): void {
    if (!this.isSource(file) && !mayHoldText(file)) return;
    const unlessAskedFor = (reason?: string): string | undefined =>
      reason && !this.selection.overrules(file, reason) ? reason : undefined;
    let reason: string | undefined;
    if (this.selection.isExcluded(file)) reason = 'excluded';
    else if (!this.selection.isIncluded(file)) reason = 'not included';
    else if (isIgnored(place.rules, absolute, false)) reason = IGNORED_BY_GIT;
    else if (place.reason) reason = unlessAskedFor(place.reason);
    else reason = unlessAskedFor(reasonOfFileName(file, isPackageTop));
    if (!reason && !this.isSource(file)) reason = reasonOfUnreadKind(file);

    const content = reason ? undefined : inspect(absolute, file);
    reason ??= unlessAskedFor(content?.reason);
    if (reason) this.skipped.set(file, reason);
    else this.take(file, content?.identity);
  }

  private take(file: string, identity = file): void {
    const first = this.fileByIdentity.get(identity) ?? file;
    this.fileByIdentity.set(identity, first);
    if (first === file) this.files.add(file);
    else this.skipped.set(file, 'link to another source');
  }

  private follow(link: string, place: Place): void {
    const name = relativeTo(this.root, link);
    const isBroken = !fs.existsSync(link);
    const isFolder = !isBroken && fs.statSync(link).isDirectory();
    if (!isFolder && !this.isSource(name)) return;
    const skip = (reason: string): void => void this.skipped.set(isFolder ? `${name}/` : name, reason);
    if (isIgnored(place.rules, link, false)) return skip(IGNORED_BY_GIT);
    if (this.selection.isExcluded(name)) return skip('excluded');
    const reason = place.reason ?? (isFolder ? reasonOfFolder(name, false) : reasonOfFileName(name));
    if (reason) return skip(reason);
    if (isBroken) return skip('broken link');
    const target = this.withoutLinks(link);
    if (!target) return skip('link out of the project');
    const file = relativeTo(this.root, target);
    if (file.split('/').includes('node_modules')) return skip('vendored');
    const isCovered = isFolder ? isWithin(target, link) || this.entered.has(target) : this.files.has(file);
    if (isCovered) return skip('link to another source');

    // The target is judged as if the search had come down to it, so that a link does not expose what is left out.
    const { rules, isInIgnored } = viewFromAbove(this.root, target, isFolder);
    if (isInIgnored) return skip(IGNORED_BY_GIT);
    const parts = file.split('/').slice(0, isFolder ? undefined : -1);
    const inherited = parts
      .map((_, index) => reasonOfFolder(parts.slice(0, index + 1).join('/'), index === 0))
      .find(Boolean);
    if (isFolder) this.enter(target, { rules, reason: inherited });
    else if (fs.statSync(target).isFile() && this.isSource(file))
      this.addFile(target, file, { rules, reason: inherited });
    else skip('not a regular file');
  }

  /** The path of the same file that has no link below the root, unless the file lies outside the project. */
  private withoutLinks(absolute: string): string | undefined {
    const real = fs.realpathSync(absolute);
    return isWithin(this.realRoot, real) ? path.join(this.root, path.relative(this.realRoot, real)) : undefined;
  }
}

/** Opening a pipe would wait for ever. */
function isCommand(absolute: string): boolean {
  return fs.existsSync(absolute) && fs.statSync(absolute).isFile() && isNodeCommand(absolute);
}

function entriesOf(folder: string): fs.Dirent[] | undefined {
  try {
    return fs.readdirSync(folder, { withFileTypes: true });
  } catch {
    return undefined;
  }
}

/** The source files in an ignored folder, relative to it; undefined if it is too large to count. */
function sourcesIn(top: string, isSource: FileTest): string[] | undefined {
  const sources: string[] = [];
  const prefixes = [''];
  let entryCount = 0;
  for (const prefix of prefixes) {
    for (const entry of entriesOf(path.join(top, prefix)) ?? []) {
      if (++entryCount > MAX_IGNORED_ENTRIES) return undefined;
      if (entry.isDirectory() && !NEVER_ENTERED.has(entry.name)) prefixes.push(`${prefix}${entry.name}/`);
      else if (entry.isFile() && isSource(entry.name)) sources.push(prefix + entry.name);
    }
  }
  return sources;
}
