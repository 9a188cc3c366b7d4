// Each __testfixtures__/<rule>/<name>.input.* must become its .output.*, and that must stay as it is.
import fs from 'node:fs';
import path from 'node:path';
import { describe, expect, test } from 'vitest';
import { apply, scan } from '../../dist/index.js';
import { REPOSITORY, scratchProject } from '../support/project.js';
import { proposed } from './support.js';

const FIXTURES = path.join(REPOSITORY, '__testfixtures__');

async function transform(rule, project, file) {
  const result = await scan({ directory: project.root });
  const changes = proposed(result).filter((change) => rule === 'all' || change.rule === rule);
  if (changes.length > 0) expect(apply(result, changes).dropped).toEqual([]);
  return project.read(file);
}

describe.each(fs.readdirSync(FIXTURES).filter((rule) => rule !== 'c'))('%s', (rule) => {
  test.each(fs.readdirSync(path.join(FIXTURES, rule)).filter((name) => name.includes('.input.')))(
    '%s',
    async (name) => {
      const input = fs.readFileSync(path.join(FIXTURES, rule, name), 'utf8');
      const project = scratchProject({ [name]: input });
      const output = await transform(rule, project, name);
      await expect(output).toMatchFileSnapshot(path.join(FIXTURES, rule, name.replace('.input.', '.output.')));
      expect(await transform(rule, project, name)).toBe(output);

      const withCrlf = scratchProject({ [name]: input.replaceAll('\n', '\r\n') });
      expect(await transform(rule, withCrlf, name)).toBe(output.replaceAll('\n', '\r\n'));
    },
  );
});
