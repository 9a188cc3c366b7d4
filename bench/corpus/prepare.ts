import fs from 'node:fs';
import path from 'node:path';
import { CACHE, filesUnder, writeFile } from '../cache.ts';
import { c } from './c.ts';
import { download } from './download.ts';
import { js } from './js.ts';
import type { CorpusProject } from './projects.ts';
import type { Syntax } from './syntax.ts';
import { qt } from './qt.ts';
import { vue } from './vue.ts';
import { ui } from './ui.ts';

const LEFT_OUT =
  /(^|\/)(tests?|__tests__|stories|vendor|node_modules|playground)\/|(^|\/)test-|\.(min|test|spec|d)\.\w+$/;

export interface Prepared {
  /** Holds `original/src` and `stripped/src`. */
  home: string;
  /** Relative to either. */
  files: string[];
  syntax: Syntax;
}

/** Downloads and strips a project, unless the cache has it. */
export function prepare(project: CorpusProject): Prepared {
  const syntax = { js, c, qt, vue, ui }[project.language];
  const home = path.join(CACHE, project.name);
  const index = path.join(home, 'files.json');
  if (fs.existsSync(index)) return { home, syntax, files: JSON.parse(fs.readFileSync(index, 'utf8')) };

  console.error(`Preparing ${project.name} in ${home}`);
  fs.rmSync(home, { recursive: true, force: true });
  download(project, path.join(home, 'published'));
  const published = path.join(home, 'published', project.folder);
  const files: string[] = [];
  for (const file of filesUnder(published).filter((name) => syntax.files.test(name) && !LEFT_OUT.test(name))) {
    const source = fs.readFileSync(path.join(published, file), syntax.encoding);
    if ((project.exclude && new RegExp(project.exclude).test(file)) || !parses(syntax, source, file)) continue;
    writeFile(path.join(home, 'original/src', file), source, syntax.encoding);
    let stripped = syntax.strip(source, file, project.markers ?? {});
    for (const [pattern, by] of Object.entries(project.replace ?? {}))
      stripped = stripped.replace(new RegExp(pattern, 'gm'), by);
    writeFile(path.join(home, 'stripped/src', file), stripped, syntax.encoding);
    files.push(file);
  }
  writeFile(index, JSON.stringify(files));
  return { home, syntax, files };
}

/** False for the server-side templates that some projects keep under a source file's name. */
function parses(syntax: Syntax, source: string, file: string): boolean {
  try {
    syntax.literals(source, file);
    return true;
  } catch {
    return false;
  }
}
