// Each __testfixtures__/<rule>/<name>.input.* must become its .output.*, and that must stay as it is.
import fs from 'node:fs';
import path from 'node:path';
import { describe, expect, test } from 'vitest';
import { REPOSITORY, scratchProject } from '../support/project.js';

const FIXTURES = path.join(REPOSITORY, '__testfixtures__');
const JSCODESHIFT = path.join(REPOSITORY, 'node_modules/jscodeshift/bin/jscodeshift.js');

async function transform(rule, project, file, source) {
  const { default: run } = await import(`../../transforms/${rule}.ts`);
  const reports = [];
  const output = await run(
    { path: project.path(file), source },
    { report: (line) => reports.push(line) },
    { dry: true },
  );
  return { output, reports };
}

describe.each(fs.readdirSync(FIXTURES).filter((rule) => rule !== 'c'))('%s', (rule) => {
  test.each(fs.readdirSync(path.join(FIXTURES, rule)).filter((name) => name.includes('.input.')))(
    '%s',
    async (name) => {
      const input = fs.readFileSync(path.join(FIXTURES, rule, name), 'utf8');
      const project = scratchProject({ [name]: input });
      const { output } = await transform(rule, project, name, input);
      await expect(output).toMatchFileSnapshot(path.join(FIXTURES, rule, name.replace('.input.', '.output.')));
      expect((await transform(rule, project, name, output)).output).toBeUndefined();

      const withCrlf = await transform(rule, project, name, input.replaceAll('\n', '\r\n'));
      expect(withCrlf.output).toBe(output.replaceAll('\n', '\r\n'));
    },
  );
});

describe.each(['transforms/all.ts', 'dist/transforms/all.cjs', 'transforms/static-tables.ts'])(
  'stock jscodeshift with %s',
  (entry) => {
    test('migrates a local table, creates the runtime, and says why an exported table stays', () => {
      const project = scratchProject({
        'package.json': '{ "type": "module", "bin": "src/deep/main.js" }',
        'src/deep/main.js':
          "export const SHARED = ['Seen elsewhere'];\nconst LOCAL = ['Seen here'];\nfunction show(i) {\n\tconsole.log(SHARED[i], LOCAL[i]);\n}\nshow(0);\n",
      });
      const { status, stdout } = project.run(process.execPath, [
        JSCODESHIFT,
        '--fail-on-error',
        '-t',
        path.join(REPOSITORY, entry),
        'src/deep',
      ]);
      expect(status, stdout).toBe(0);
      expect(stdout).toMatch(/left alone: SHARED may be used by other files/);
      expect(project.read('src/deep/main.js')).toContain("import { _, N_ } from '../i18n.js';");
      expect(project.read('src/deep/main.js')).toContain('\tconsole.log(SHARED[i], _(LOCAL[i]));');
      expect(project.run(process.execPath, ['src/deep/main.js']).stdout).toBe('Seen elsewhere Seen here\n');
    });
  },
);
