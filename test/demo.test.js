import path from 'node:path';
import { expect, test } from 'vitest';
import { REPOSITORY, scratchProject } from './support/project.js';

test('the demo shows the example in Finnish, and its export stays as it was', () => {
  const project = scratchProject();
  const { status, stdout } = project.run(process.execPath, [path.join(REPOSITORY, 'scripts/demo.js'), project.root]);
  expect(status).toBe(0);
  expect(stdout).toContain('Shelf QA-76, due on Monday: Overdue');
  expect(stdout).toContain(
    'Myöhässä: hylly GV-14, eräpäivä tiistai\nPalautettu: hylly TX-65, eräpäivä perjantai\nLähetettävänä 2 muistutusta',
  );
  const exported = (main) => project.run(process.execPath, [main, 'export'], { LANGUAGE: 'fi' }).stdout;
  expect(exported('src/main.js')).toBe(exported(path.join(REPOSITORY, 'examples/lending-desk/src/main.js')));
});
