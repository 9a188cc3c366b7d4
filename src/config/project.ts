import fs from 'node:fs';
import path from 'node:path';
import type { Project } from '../languages/language.ts';
import { CONFIG_FILE, defaultConfig, type Config } from './config.ts';

/** The project that a directory belongs to, with its configuration or the defaults. */
export function openProject(directory: string): Project {
  const root = path.resolve(directory);
  const file = path.join(root, CONFIG_FILE);
  const stored = fs.existsSync(file) ? JSON.parse(fs.readFileSync(file, 'utf8')) as Partial<Config> : {};
  return { root, config: { ...defaultConfig(path.basename(root)), ...stored } };
}

/** The configuration file that the first write creates. */
export function initialConfigText(config: Config): string {
  return `${JSON.stringify({ version: config.version, domain: config.domain }, null, 2)}\n`;
}
