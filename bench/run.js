// Builds gettextify and the benchmarks, which are TypeScript, then runs one: node bench/run.js NAME [arguments].
import path from 'node:path';
import { build } from 'esbuild';

const NAMES = ['corpus', 'fit', 'speed'];
const [name] = process.argv.splice(2, 1);
if (!NAMES.includes(name)) {
  console.error(`Usage: node bench/run.js ${NAMES.join('|')} [--help]`);
  process.exit(2);
}

const startedIn = process.env.INIT_CWD ?? process.cwd();
const { ES_MODULE } = await import('../scripts/build.js');
// Beside the command's own chunks, because the fitting holds the product's code, which finds its files from there.
await build({
  ...ES_MODULE,
  absWorkingDir: path.join(import.meta.dirname, '..'),
  entryPoints: { [`bench-${name}`]: `bench/${name}/main.ts`, 'bench-bare-pass': 'bench/speed/bare-pass.ts' },
});
process.chdir(startedIn);

try {
  process.exitCode = await (await import(`../dist/bench-${name}.js`)).main(process.argv.slice(2));
} catch (error) {
  console.error(`bench: ${error.message}`);
  process.exitCode = 2;
}
