// Builds gettextify and the benchmarks, which are TypeScript, then runs one: node bench/run.js corpus|speed [arguments].
import path from 'node:path';
import { build } from 'esbuild';

const [name] = process.argv.splice(2, 1);
if (name !== 'corpus' && name !== 'speed') {
  console.error('Usage: node bench/run.js corpus|speed [--help]');
  process.exit(2);
}

const startedIn = process.env.INIT_CWD ?? process.cwd();
await import('../scripts/build.js');
await build({
  absWorkingDir: path.join(import.meta.dirname, '..'),
  entryPoints: {
    corpus: 'bench/corpus/main.ts',
    speed: 'bench/speed/main.ts',
    'bare-pass': 'bench/speed/bare-pass.ts',
  },
  outdir: 'dist/bench',
  bundle: true,
  platform: 'node',
  format: 'esm',
  packages: 'external',
  logLevel: 'warning',
});
process.chdir(startedIn);

try {
  process.exitCode = await (await import(`../dist/bench/${name}.js`)).main(process.argv.slice(2));
} catch (error) {
  console.error(`bench: ${error.message}`);
  process.exitCode = 2;
}
