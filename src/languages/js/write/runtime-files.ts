// Collects the files that a write adds for the runtime: new ones, upgraded ones, and a package.json that ships them.
import { join, posix } from 'node:path';
import type { Program } from '../../../changes/language.ts';
import { packageOf } from '../../../config/packages.ts';
import { readIfSource } from '../../../runtime/installed.ts';
import type { GeneratedFile } from '../../../runtime/js.ts';
import { upgradeOf } from '../../../runtime/upgrade.ts';
import { readHint } from '../../../workspace/encoding.ts';
import type { JsFacts } from '../forms.ts';
import { RuntimeSites, type RuntimeSite } from './runtime-site.ts';
import { withShipped } from './shipping.ts';

/** A module beside the runtime that exports all of it, and the helpers of one kind of template besides. */
export interface Companion {
  /** `i18n-vue` */
  name: string;
  /** Only it has these. */
  helpers: readonly string[];
  /** `runtime` is the path of i18n.js, or undefined with another gettext. */
  files(file: string, runtime: string | undefined, declarations: boolean): GeneratedFile[];
}

const JSX_HELPERS = new Set(['formatJsx', 'formatChildren', 'whenShown']);
/** A runtime of version 1 lacks these. */
const LATER_HELPERS = new Set(['formatChildren', 'whenShown', 'formatParts', 'getLanguage', 'onLookup']);

export class RuntimeFiles {
  readonly files = new Map<string, string>();
  readonly advice = new Set<string>();
  private readonly supplied = new Map<string, string>();
  private readonly sites: RuntimeSites;
  private readonly program: Program<JsFacts>;

  constructor(program: Program<JsFacts>) {
    this.program = program;
    this.sites = new RuntimeSites(program);
  }

  /** The generated file from which a source file can import a helper. */
  withHelper(helper: string, facts: JsFacts): string {
    const isJsx = JSX_HELPERS.has(helper);
    const fileOf = (site: RuntimeSite): string => (isJsx ? site.jsxFile : site.file);
    let site = this.sites.of(facts);
    const key = `${fileOf(site)} ${LATER_HELPERS.has(helper)}`;
    const known = this.supplied.get(key);
    if (known) return known;
    if (LATER_HELPERS.has(helper) && !this.bringUpToDate(fileOf(site), helper, site)) site = site.apart();
    this.add(site.missing(isJsx), site);
    this.supplied.set(key, fileOf(site));
    return fileOf(site);
  }

  withCompanion(companion: Companion, facts: JsFacts, isForeign: boolean): string {
    const site = this.sites.of(facts);
    const runtime = isForeign ? undefined : this.withHelper('onLookup', facts);
    const wanted = posix.join(posix.dirname(runtime ?? site.file), `${companion.name}.js`);
    if (this.supplied.has(wanted)) return wanted;
    this.supplied.set(wanted, wanted);
    this.add(
      companion.files(wanted, runtime, site.isTyped).filter(({ file }) => !this.sites.exists(file)),
      site,
    );
    return wanted;
  }

  /** Upgrades a file that lacks a helper. False if that would lose edits. */
  private bringUpToDate(file: string, helper: string, site: RuntimeSite): boolean {
    const sources = [file, file.replace(/\.([cm]?)js$/, '.d.$1ts')]
      .filter((each, index, both) => both.indexOf(each) === index && this.sites.exists(each))
      .flatMap((each) => readIfSource(this.program, each) ?? []);
    if (sources.every(({ text }) => text.includes(`function ${helper}`))) return true;
    const upgrades = sources.map((source) => upgradeOf(source, this.program));
    if (upgrades.some(({ isEdited }) => isEdited)) {
      this.advice.add(
        `${file} has edits and lacks ${helper}, so that comes from a newer copy in the folder gettext beside it.`,
      );
      return false;
    }
    for (const { source, text, catalogs } of upgrades) {
      this.files.set(source.file, text);
      this.add(catalogs ? [catalogs] : [], site);
    }
    return true;
  }

  private add(files: readonly GeneratedFile[], site: RuntimeSite): void {
    const leftOut = files.map(({ file }) => file).filter((file) => !this.files.has(file) && site.isLeftOut(file));
    for (const { file, text } of files) this.files.set(file, text);
    if (leftOut.length === 0) return;
    const { directory } = packageOf(this.program, site.file);
    const manifest = posix.join(directory, 'package.json');
    const text = this.files.get(manifest) ?? readHint(join(this.program.root, manifest));
    this.files.set(
      manifest,
      withShipped(
        text,
        leftOut.map((file) => posix.relative(directory, file)),
      ),
    );
  }
}
