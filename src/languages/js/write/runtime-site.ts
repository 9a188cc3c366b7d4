// Where the generated runtime of a source file goes, and in which module system.
import fs from 'node:fs';
import { join, posix } from 'node:path';
import { isGeneratedRuntime, jsRuntimeFiles } from '../../../runtime/js.ts';
import type { Program } from '../../../changes/language.ts';
import type { JsFacts } from '../forms.ts';
import { packageOf } from '../../../config/packages.ts';
import { isTypeScript } from '../parse.ts';

export interface RuntimeSite {
  /** The path of i18n.js, or its like. */
  file: string;
  jsxFile: string;
  /** Some of its users are TypeScript. */
  isTyped: boolean;
  /** Those files of the one or the other that have yet to be created. */
  missing(isJsx: boolean): { file: string; text: string }[];
}

const EXTENSIONS = ['.js', '.ts', '.mjs', '.cjs'];

export class RuntimeSites {
  private readonly sites = new Map<string, RuntimeSite>();
  private readonly program: Program<JsFacts>;

  constructor(program: Program<JsFacts>) {
    this.program = program;
  }

  /** Each package has its own, because an import that leaves a package breaks its build. */
  of(facts: JsFacts): RuntimeSite {
    const isEsm = facts.detail.moduleSystem === 'esm';
    const key = `${packageOf(this.program, facts.file).directory} ${isEsm}`;
    const site = this.sites.get(key) ?? this.choose(facts, isEsm);
    this.sites.set(key, site);
    return site;
  }

  private choose({ file }: JsFacts, isEsm: boolean): RuntimeSite {
    const home = packageOf(this.program, file);
    const siblings = this.program.files.filter((other) => packageOf(this.program, other.file) === home);
    const directory = this.directoryFor(
      siblings.map((other) => other.file),
      home.directory,
    );
    const modules = siblings.filter(({ detail }) => detail.moduleSystem === 'esm').map((other) => other.file);
    let extension = home.type === 'module' || modules.some((other) => !/\.mjs$/i.test(other)) ? '.cjs' : '.js';
    // A browser needs .js, and has no import with which to tell it from the ES module.
    if (!isEsm && home.type !== 'module' && modules.every(isTypeScript)) extension = '.js';
    if (isEsm) extension = home.type !== 'module' && modules.some((other) => /\.mjs$/i.test(other)) ? '.mjs' : '.js';
    if (
      isEsm &&
      modules.every(isTypeScript) &&
      (modules.length === siblings.length || !this.exists(posix.join(directory, 'i18n.js')))
    )
      extension = '.ts';
    if (isEsm && extension === '.ts' && this.exists(posix.join(directory, 'i18n.d.ts'))) extension = '.js';
    const usesPreact = siblings.some(({ detail }) =>
      detail.imports.some(({ specifier }) => /^preact\b/.test(specifier)),
    );
    return {
      file: posix.join(directory, `i18n${extension}`),
      jsxFile: posix.join(directory, `i18n-jsx${extension}`),
      isTyped: siblings.some((other) => isTypeScript(other.file)),
      missing: (isJsx) =>
        jsRuntimeFiles({
          directory: directory === '.' ? '' : directory,
          extension,
          moduleSystem: isEsm ? 'esm' : 'umd',
          declarations:
            extension !== '.ts' &&
            siblings.some((other) => isTypeScript(other.file)) &&
            (isEsm || !modules.every(isTypeScript)),
          jsxLibrary: isJsx ? (usesPreact && 'preact') || 'react' : undefined,
          config: this.program.config,
        }).filter(
          (generated) =>
            posix.basename(generated.file).startsWith('i18n-jsx') === isJsx && !this.exists(generated.file),
        ),
    };
  }

  /** The folder above all the sources, or one further up that has a runtime already. */
  private directoryFor(files: readonly string[], top: string): string {
    let common = this.program.sourceRoot ?? posix.dirname(files[0]);
    for (const file of files) while (common !== '.' && !file.startsWith(`${common}/`)) common = posix.dirname(common);
    const namesakesIn = (directory: string): string[] =>
      EXTENSIONS.map((extension) => posix.join(directory, `i18n${extension}`)).filter((file) => this.exists(file));
    const isOurs = (file: string): boolean =>
      isGeneratedRuntime(fs.readFileSync(join(this.program.root, file), 'utf8'));
    for (let directory = common; ; directory = posix.dirname(directory)) {
      const existing = [directory, posix.join(directory, 'gettext'), posix.join(directory, 'src')].find((candidate) =>
        namesakesIn(candidate).some(isOurs),
      );
      if (existing) return existing;
      if (directory === top || directory === '.') break;
    }
    // `./i18n` must not come to mean something else to the files that import it today.
    const isTaken =
      namesakesIn(common).length > 0 ||
      ['i18n', 'i18n.jsx', 'i18n.tsx', 'i18n.json'].some((name) => this.exists(posix.join(common, name)));
    return isTaken ? posix.join(common, 'gettext') : common;
  }

  exists(file: string): boolean {
    return fs.existsSync(join(this.program.root, file));
  }
}
