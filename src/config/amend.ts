// Saves a reviewer's rules in the configuration file, which is created if need be, and in `project.config`.
// Each function throws a UserError, and changes neither, if the next run would refuse the value.
import fs from 'node:fs';
import path from 'node:path';
import { messageOf, UserError } from '../base/errors.ts';
import { jsonc } from '../base/lazy.ts';
import { encodeLike } from '../workspace/encoding.ts';
import { faultOf } from './checks.ts';
import { CONFIG_FILE, type Audience, type Project } from './config.ts';
import { initialConfigText } from './project.ts';
import { readStoredConfig, type StoredConfig } from './stored.ts';

type List = 'neverMark' | 'logs' | 'data' | 'exclude' | 'overrule';

/** A place in the file, and its new value. Undefined removes what is there. */
type Amendment = [location: (string | number)[], value: unknown];

export function addToConfigList(project: Project, key: List, value: string): void {
  const fault = faultOf({ [key]: [value] });
  if (fault) throw new UserError(`${JSON.stringify(value)} cannot be added to "${key}": it ${fault.problem}`);
  amend(project, ({ [key]: list }) => {
    if (list?.includes(value)) return undefined;
    return list ? [[key, -1], value] : [[key], [value]];
  });
  if (!project.config[key].includes(value)) project.config[key] = [...project.config[key], value];
}

export function removeFromConfigList(project: Project, key: List, value: string): void {
  const without = (list: readonly string[]): string[] => list.filter((other) => other !== value);
  amend(project, ({ [key]: list }) => (list?.includes(value) ? [[key], without(list)] : undefined));
  project.config[key] = without(project.config[key]);
}

/** Undefined withdraws the answer. */
export function setAudience(project: Project, channel: string, audience: Audience | undefined): void {
  amend(project, ({ channels }) => (audience || channels ? [['channels', channel], audience] : undefined));
  const others = Object.entries(project.config.channels).filter(([name]) => name !== channel);
  project.config.channels = Object.fromEntries(audience ? [...others, [channel, audience]] : others);
}

function amend(project: Project, amendmentOf: (stored: StoredConfig) => Amendment | undefined): void {
  const { source, stored } = readStoredConfig(project.root) ?? {
    source: { file: CONFIG_FILE, text: initialConfigText(project.config), encoding: 'utf8', bom: false },
    stored: {},
  };
  const amendment = amendmentOf(stored);
  if (!amendment) return;
  const { applyEdits, modify } = jsonc();
  const indent = /^[ \t]+(?=")/m.exec(source.text)?.[0] ?? '  ';
  const formattingOptions = { insertSpaces: indent[0] === ' ', tabSize: indent.length };
  const text = applyEdits(source.text, modify(source.text, ...amendment, { formattingOptions }));
  try {
    fs.writeFileSync(path.join(project.root, CONFIG_FILE), encodeLike(source, text));
  } catch (error) {
    throw new UserError(`${CONFIG_FILE} cannot be written: ${messageOf(error)}`);
  }
}
