import fs from 'node:fs';
import path from 'node:path';
import { applyEdits, modify, parse } from 'jsonc-parser';
import { messageOf, UserError } from '../errors.ts';
import type { Project } from '../languages/language.ts';
import { encodeLike, readSource } from '../workspace/encoding.ts';
import { CONFIG_FILE } from './config.ts';
import { initialConfigText } from './project.ts';

/** Adds a value to a list in the configuration file, which is created if need be, and in `project.config`. */
export function addToConfigList(project: Project, key: 'neverMark' | 'logs' | 'data' | 'exclude', value: string): void {
  if (project.config[key].includes(value)) return;
  const target = path.join(project.root, CONFIG_FILE);
  const source = fs.existsSync(target) ? readSource(project, CONFIG_FILE) : { file: CONFIG_FILE, text: initialConfigText(project.config), encoding: 'utf8', bom: false };
  const isList = Array.isArray(parse(source.text)?.[key]);
  const text = applyEdits(source.text, modify(source.text, isList ? [key, -1] : [key], isList ? value : [value], { formattingOptions: { insertSpaces: true, tabSize: 2 } }));
  try {
    fs.writeFileSync(target, encodeLike(source, text));
  } catch (error) {
    throw new UserError(`${CONFIG_FILE} cannot be written: ${messageOf(error)}`);
  }
  project.config[key] = [...project.config[key], value];
}
