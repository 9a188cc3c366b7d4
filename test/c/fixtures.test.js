// Each __testfixtures__/c/<name>.input.* must become its .output.*, and that must stay as it is.
import fs from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { REPOSITORY } from '../support/project.js';
import { migrated } from './support.js';

const FIXTURES = path.join(REPOSITORY, '__testfixtures__/c');

test.each(fs.readdirSync(FIXTURES).filter((name) => name.includes('.input.')))('%s', async (name) => {
  const input = fs.readFileSync(path.join(FIXTURES, name), 'utf8');
  const file = `src/${name.replace('.input', '')}`;
  const output = await migrated(input, file);
  await expect(output).toMatchFileSnapshot(path.join(FIXTURES, name.replace('.input.', '.output.')));
  expect(await migrated(input.replaceAll('\n', '\r\n'), file)).toBe(output.replaceAll('\n', '\r\n'));
});
