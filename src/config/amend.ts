import fs from 'node:fs';
import path from 'node:path';
import { messageOf, UserError } from '../base/errors.ts';
import { type Project, CONFIG_FILE } from './config.ts';
import { jsonc } from '../base/lazy.ts';
import { encodeLike } from '../workspace/encoding.ts';
import { faultOf } from './checks.ts';
import { initialConfigText } from './project.ts';
import { readStoredConfig } from './stored.ts';

/**
 * Adds a value to a list in the configuration file, which is created if need be, and in `project.config`.
 * Throws a UserError, and changes neither, if the value is one that the next run would refuse.
 */
export function addToConfigList(project: Project, key: 'neverMark' | 'logs' | 'data' | 'exclude', value: string): void {
  const fault = faultOf({ [key]: [value] });
  if (fault) throw new UserError(`${JSON.stringify(value)} cannot be added to "${key}": it ${fault.problem}`);
  const { source, stored } = readStoredConfig(project.root) ?? {
    source: { file: CONFIG_FILE, text: initialConfigText(project.config), encoding: 'utf8', bom: false },
    stored: {},
  };
  if (!stored[key]?.includes(value)) {
    const text = stored[key] ? withValue(source.text, [key, -1], value) : withValue(source.text, [key], [value]);
    try {
      fs.writeFileSync(path.join(project.root, CONFIG_FILE), encodeLike(source, text));
    } catch (error) {
      throw new UserError(`${CONFIG_FILE} cannot be written: ${messageOf(error)}`);
    }
  }
  if (!project.config[key].includes(value)) project.config[key] = [...project.config[key], value];
}

function withValue(text: string, location: (string | number)[], value: unknown): string {
  const { applyEdits, modify } = jsonc();
  const indent = /^[ \t]+(?=")/m.exec(text)?.[0] ?? '  ';
  const formattingOptions = { insertSpaces: indent[0] === ' ', tabSize: indent.length };
  return applyEdits(text, modify(text, location, value, { formattingOptions }));
}
