import fs from 'node:fs';
import path from 'node:path';
import { createTwoFilesPatch } from 'diff';
import { writeChanged } from '../../catalog/store.ts';
import { UserError } from '../../base/errors.ts';
import { visible } from '../../base/words.ts';
import { findGeneratedFiles } from '../../runtime/installed.ts';
import { upgradeOf } from '../../runtime/upgrade.ts';
import { encodeLike } from '../../workspace/encoding.ts';
import type { Invocation } from '../command.ts';

export async function run({ project, options }: Invocation): Promise<number> {
  const upgrades = findGeneratedFiles(project).map((source) => upgradeOf(source, project));
  if (upgrades.length === 0)
    throw new UserError('This project has no generated runtime. The first "gettextify apply" creates it.');
  const due = upgrades.filter(({ isCurrent, isEdited }) => !isCurrent || (isEdited && (options.force || options.diff)));
  if (options.diff) {
    for (const {
      source: { file, text: old },
      text,
    } of due)
      process.stdout.write(
        createTwoFilesPatch(`a/${file}`, `b/${file}`, old.replaceAll('\r\n', '\n'), text.replaceAll('\r\n', '\n')),
      );
    return 0;
  }

  const edited = due.filter(({ isEdited }) => isEdited).map(({ source }) => source);
  if (edited.length > 0 && !options.force) {
    const names = edited.map(({ file }) => visible(file)).join(', ');
    throw new UserError(
      `Upgrading would lose the edits in ${names}, so nothing was written. ` +
        '--diff shows what would change; --force upgrades and keeps a copy.',
    );
  }
  const copies = edited.map((source) => ({
    file: freeName(project.root, `${source.file}.orig`),
    bytes: encodeLike(source, source.text),
  }));
  const created = upgrades.flatMap(({ catalogs }) => catalogs ?? []);
  writeChanged(project, [
    ...copies,
    ...created.map(({ file, text }) => ({ file, bytes: Buffer.from(text) })),
    ...due.map(({ source, text }) => ({ file: source.file, bytes: Buffer.from(text) })),
  ]);
  for (const upgrade of upgrades) {
    const state = due.includes(upgrade) ? 'upgraded' : `up to date${upgrade.isEdited ? ', with your edits' : ''}`;
    console.log(`${visible(upgrade.source.file)}: ${state}`);
  }
  for (const { file } of created) console.log(`${visible(file)}: the catalogs; commit and ship it with the runtime`);
  for (const { file } of copies) console.log(`${visible(file)}: your edited version`);
  return 0;
}

function freeName(root: string, wanted: string): string {
  let name = wanted;
  for (let number = 2; fs.existsSync(path.join(root, name)); number++) name = `${wanted}.${number}`;
  return name;
}
