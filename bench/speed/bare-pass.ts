// The floor for any tool: read and parse each file under a folder, and do nothing else. Usage: bare-pass.js js|c FOLDER
import fs from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';

const load = createRequire(import.meta.url);
const [language, folder] = process.argv.slice(2);
const files = fs
  .readdirSync(folder, { recursive: true, withFileTypes: true })
  .filter((entry) => entry.isFile())
  .map((entry) => path.join(entry.parentPath, entry.name));

if (language === 'js') {
  const { parse } = load('@babel/parser') as typeof import('@babel/parser');
  for (const file of files) {
    const plugins: ('typescript' | 'jsx')[] = /\.tsx?$/.test(file) ? ['typescript'] : [];
    if (!file.endsWith('.ts')) plugins.push('jsx');
    parse(fs.readFileSync(file, 'utf8'), {
      sourceType: 'unambiguous',
      plugins,
      errorRecovery: true,
      attachComment: false,
    });
  }
} else {
  const { Language, Parser } = await import('web-tree-sitter');
  await Parser.init();
  const [c, cpp] = await Promise.all(
    ['c', 'cpp'].map(async (name) =>
      new Parser().setLanguage(await Language.load(load.resolve(`tree-sitter-${name}/tree-sitter-${name}.wasm`))),
    ),
  );
  // A header is in the language of the sources of its project, which is the first folder of its path.
  const projectOf = (file: string): string => path.relative(folder, file).split(path.sep)[0];
  const cppProjects = new Set(files.filter((file) => /\.(cc|cpp|cxx)$/.test(file)).map(projectOf));
  for (const file of files) {
    const parser = !file.endsWith('.c') && cppProjects.has(projectOf(file)) ? cpp : c;
    parser.parse(fs.readFileSync(file, 'utf8'))?.delete();
  }
}
