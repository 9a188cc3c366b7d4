import type { Workspace } from '../workspace/paths.ts';

export const CONFIG_FILE = 'gettextify.config.json';
export const CONFIG_VERSION = 1;

export const AUDIENCES = ['people', 'log', 'data'] as const;
export type Audience = (typeof AUDIENCES)[number];

export interface Config {
  version: number;
  /** The text domain: the name of the .pot and .mo files. */
  domain: string;
  /**
   * Globs. When there are any, only files that match are read. One that spells a skipped name, like `src/vendor`,
   * brings it back.
   */
  include: string[];
  exclude: string[];
  displays: string[];
  logs: string[];
  data: string[];
  /** Texts never to mark: exact, or `/a regular expression/`. */
  neverMark: string[];
  /** Who reads each channel, as a person has decided, by the name that the reports give it. */
  channels: Record<string, Audience>;
  /** The causes of holds that a person has found harmless, as the reports name them. */
  overrule: string[];
  /** A bundler's aliases: the start of an import, and the path from the root that it stands for. */
  aliases: Record<string, string>;
  markers: { translate: string; defer: string };
  /** The module that JS files import markers from: a package, or a path from the root that starts with `./`. */
  importFrom?: string;
  /** The header that C and C++ files include, as written after `#include`. */
  header?: string;
  preset: 'runtime' | 'wordpress' | 'ttag' | 'gjs';
  /** The project is a library: its markers use its own domain, whatever the application's is. */
  library: boolean;
  /** What `console.log` is. `auto` makes it a display in a package with a `bin`. */
  console: 'auto' | 'display' | 'log';
  /** The encoding of files that are neither UTF-8 nor UTF-16. */
  encoding: string;
  poDirectory: string;
  localeDirectory: string;
}

export interface Project extends Workspace {
  config: Config;
}

export function defaultConfig(domain: string): Config {
  return {
    version: CONFIG_VERSION,
    domain,
    include: [],
    exclude: [],
    displays: [],
    logs: [],
    data: [],
    neverMark: [],
    channels: {},
    overrule: [],
    aliases: {},
    markers: { translate: '_', defer: 'N_' },
    preset: 'runtime',
    library: false,
    console: 'auto',
    encoding: 'windows-1252',
    poDirectory: 'po',
    localeDirectory: 'locale',
  };
}
