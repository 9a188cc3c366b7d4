// Builds dist/: the command, the library, the jscodeshift transforms and the grammars. `--types` adds declarations.
import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';
import { build } from 'esbuild';
import { read, variantsOf } from './runtime.js';

const require = createRequire(import.meta.url);
process.chdir(path.join(import.meta.dirname, '..'));
fs.rmSync('dist', { recursive: true, force: true });

const common = { bundle: true, platform: 'node', target: 'node20', packages: 'external', logLevel: 'warning' };

const workers = fs
  .readdirSync('src', { recursive: true })
  .filter((file) => file.endsWith('-worker.ts'))
  .map((file) => [path.basename(file, '.ts'), path.join('src', file)]);

// Split chunks let each command load only the code that it runs.
export const ES_MODULE = {
  ...common,
  format: 'esm',
  splitting: true,
  // For src/base/lazy.ts.
  banner: {
    js:
      "import { createRequire as createLazyRequire } from 'node:module';\n" +
      'const require = createLazyRequire(import.meta.url);',
  },
  outdir: 'dist',
};
await build({
  ...ES_MODULE,
  entryPoints: { cli: 'src/cli/main.ts', index: 'src/index.ts', ...Object.fromEntries(workers) },
});
await build({
  ...common,
  entryPoints: ['transforms/*.ts'],
  format: 'cjs',
  outdir: 'dist/transforms',
  outExtension: { '.js': '.cjs' },
});

// The grammar packages compile a native addon when installed, so only their WebAssembly builds are shipped.
fs.mkdirSync('dist/grammars');
for (const grammar of ['tree-sitter-c', 'tree-sitter-cpp']) {
  const home = path.dirname(require.resolve(`${grammar}/package.json`));
  fs.copyFileSync(path.join(home, `${grammar}.wasm`), `dist/grammars/${grammar}.wasm`);
  fs.copyFileSync(path.join(home, 'LICENSE'), `dist/grammars/${grammar}.LICENSE`);
}

// What gets written into projects. src/runtime/shipped.ts reads it.
fs.mkdirSync('dist/runtime');
for (const file of fs.readdirSync('src/runtime', { recursive: true }).filter((name) => name.endsWith('.h'))) {
  fs.copyFileSync(path.join('src/runtime', file), path.join('dist/runtime', path.basename(file)));
}
if (fs.existsSync('src/runtime/components'))
  fs.cpSync('src/runtime/components', 'dist/runtime/components', { recursive: true });
fs.writeFileSync('dist/runtime/i18n-catalogs.umd.js', read('i18n-catalogs.umd.js'));
for (const name of ['i18n', 'i18n-jsx', 'i18n-page'].filter((entry) => fs.existsSync(`src/runtime/js/${entry}.ts`))) {
  for (const [ending, text] of Object.entries(variantsOf(name)))
    fs.writeFileSync(`dist/runtime/${name}.${ending}`, text);
}

if (process.argv.includes('--types')) {
  execFileSync(process.execPath, [require.resolve('typescript/bin/tsc'), '--noCheck'], { stdio: 'inherit' });
}
