import fs from 'node:fs';
import path from 'node:path';
import Ajv from 'ajv';
import iconv from 'iconv-lite';
import { describe, expect, test } from 'vitest';
import { CHECKS, faultOf } from '../../src/config/checks.ts';
import { CONFIG_FILE, defaultConfig } from '../../src/config/config.ts';
import { addToConfigList } from '../../src/config/amend.ts';
import { openProject } from '../../src/config/project.ts';
import { UserError } from '../../src/base/errors.ts';
import { REPOSITORY, scratchProject } from '../support/project.js';
import { seededRandom } from '../support/random.js';

const open = (content) => openProject(scratchProject({ [CONFIG_FILE]: content }).root);
const SAMPLE = '{\n  "domain": "app",\n  "neverMark": ["Café"],\n  "markers": { "translate": "tr" }\n}\n';

describe('reading', () => {
  test.each([
    ['plain', SAMPLE],
    ['with a byte-order mark and CRLF', `\uFEFF${SAMPLE.replaceAll('\n', '\r\n')}`],
    ['UTF-16', iconv.encode(SAMPLE, 'utf16le', { addBOM: true })],
    ['big-endian UTF-16 with no mark', iconv.encode(SAMPLE, 'utf16be')],
    ['Windows-1252', iconv.encode(SAMPLE, 'windows-1252')],
    [
      'with comments, a trailing comma and a schema',
      `// Ours\n${SAMPLE.replace(' }\n', ' }, "$schema": "x", /* end */')}`,
    ],
  ])('%s', (_, content) => {
    expect(open(content).config).toEqual({
      ...defaultConfig('app'),
      neverMark: ['Café'],
      markers: { translate: 'tr', defer: 'N_' },
    });
  });

  test('a file in a legacy encoding is in the one that it names', () => {
    expect(
      open(iconv.encode('{ "neverMark": ["表"], "encoding": "shift_jis" }', 'shift_jis')).config.neverMark,
    ).toEqual(['表']);
  });

  test('a published library has a domain of its own, with its scope, unless a configuration says otherwise', () => {
    const scratch = scratchProject({ 'package.json': '{ "name": "@acme/core", "exports": "./index.js" }' });
    addToConfigList(openProject(scratch.root), 'logs', 'audit');
    expect(JSON.parse(scratch.read(CONFIG_FILE))).toMatchObject({ domain: 'acme-core', library: true });
    scratch.write(CONFIG_FILE, '{}');
    expect(openProject(scratch.root).config).toMatchObject({ domain: 'core', library: false });
  });

  test('an empty file means the defaults', () => expect(open('').config.preset).toBe('runtime'));

  test.each(
    [
      ['{\n"exlude": []}', ':2: "exlude" is not a key. Did you mean "exclude"?'],
      ['{"ignore": []}', 'Did you mean "exclude"?'],
      ['{"PO_DIRECTORY": "x"}', 'Did you mean "poDirectory"?'],
      ['{"__proto__": {}}', '"__proto__" is not a key. The keys are version, domain,'],
      ['{"markers": {"defered": "x"}}', '"markers.defered" is not a key. Did you mean "defer"?'],
      ['{"markers": {"translate": "i18n.t"}}', '"markers.translate" must be a name that a function can have'],
      ['{"markers": {"translate": "N_"}}', '"markers" needs two different names'],
      ['{"preset": "WordPres"}', 'Did you mean "wordpress"?'],
      ['{"encoding": "shift-jiss"}', 'not a known encoding. Did you mean "shift_jis"?'],
      ['{"encoding": "base64"}', 'not a known encoding'],
      ['{"encoding": "utf-16"}', 'recognised without it'],
      ['{"include": "src"}', '"include" must be a list, not "src". Write ["src"].'],
      ['{"exclude": ["!a"]}', '"exclude[0]" cannot start with "!"'],
      ['{"exclude": ["src\\\\old"]}', 'Write "src/old".'],
      ['{"logs": [\n"a",\n"say(0)"]}', ':3: "logs[1]" is wrong: "say(0)" is not a pattern.'],
      ['{"neverMark": ["/(/"]}', '"neverMark[0]" is wrong: Invalid regular expression'],
      ['{"neverMark": ["/a/gi"]}', 'has the flag g'],
      ['{"channels": {"tell(2)": "peple"}}', 'Did you mean "people"?'],
      ['{"channels": ["tell(2)"]}', '"channels" must be an object, not a list.'],
      ['{"aliases": {"@lib": "/src/lib"}}', `"aliases.@lib" must be a path from the project's root`],
      ['{"library": "true"}', 'must be true or false, not "true"'],
      ['{"domain": "../x"}', '"domain" names files'],
      ['{"future": 1, "version": 2}', '"version" is 2, but this gettextify reads only version 1. Upgrade gettextify.'],
      ['{"logs": [],\n"logs": []}', ':2: "logs" is given twice.'],
      ['[]', 'the configuration must be an object, not a list.'],
      ['{"domain": "a"\n"logs": []}', ':2: is not valid JSON: comma expected'],
      ['{“domain”: "a"}', 'use straight double quotes'],
      ['{"neverMark": ["/\\d/"]}', 'write a backslash twice'],
      ['['.repeat(100_000), 'is nested too deeply'],
    ].map(([content, message]) => [content.slice(0, 50), content, message]),
  )('refuses %j', (_, content, message) => {
    expect(() => open(content)).toThrow(UserError);
    expect(() => open(content)).toThrow(message);
  });

  test('a damaged file is read or refused in one line that names it', () => {
    const random = seededRandom(5);
    const project = scratchProject();
    const refusals = [];
    for (let round = 0; round < 1000; round++) {
      const at = random.below(SAMPLE.length);
      project.write(
        CONFIG_FILE,
        SAMPLE.slice(0, at) +
          random.pick(['', '"', '{', '[', ',', ':', '\\', '\\n', '/*', 'null', '1', '\0']) +
          SAMPLE.slice(at + random.below(9)),
      );
      try {
        openProject(project.root);
      } catch (error) {
        refusals.push(error);
      }
    }
    expect(refusals.length).toBeGreaterThan(500);
    expect(
      refusals.filter(
        (error) => !(error instanceof UserError && /^gettextify\.config\.json(:\d+)?: .+$/.test(error.message)),
      ),
    ).toEqual([]);
  });
});

describe('the schema and the manual', () => {
  const schema = JSON.parse(fs.readFileSync(path.join(REPOSITORY, 'config.schema.json'), 'utf8'));

  test('have every key and default', () => {
    const manual = fs.readFileSync(path.join(REPOSITORY, 'docs/configuration.md'), 'utf8');
    expect(Object.keys(schema.properties)).toEqual(Object.keys(CHECKS));
    for (const key of Object.keys(CHECKS)) expect(manual).toContain(`| \`${key}\` |`);
    expect(
      Object.fromEntries(Object.entries(schema.properties).map(([key, property]) => [key, property.default])),
    ).toEqual(defaultConfig(undefined));
  });

  test('the schema accepts what the program accepts', () => {
    const validate = new Ajv({ keywords: ['allowComments', 'allowTrailingCommas'] }).compile(schema);
    const texts = [
      '',
      'app',
      'a b',
      '!a',
      'a\\b',
      '/a',
      'C:/a',
      './a.js',
      '<a.h>',
      '"a.h"',
      '<a',
      'say(1)',
      'ui.*(2..., 1.title)',
      'say(0)',
      'say(',
      '.caption=',
      '<Tab caption>',
      ...schema.properties.preset.enum,
      ...schema.properties.console.enum,
      ...schema.properties.channels.additionalProperties.enum,
    ];
    const values = [
      null,
      true,
      0,
      1,
      2,
      [],
      [1],
      {},
      { translate: 'tr' },
      { defer: '1' },
      { other: 'x' },
      ...texts,
      ...texts.map((text) => [text]),
      ...texts.map((text) => ({ name: text })),
    ];
    for (const key of [...Object.keys(CHECKS), 'other']) {
      const examples = schema.properties[key]?.examples ?? [];
      // A schema cannot list the encodings.
      for (const value of [
        ...examples,
        ...values.filter((candidate) => key !== 'encoding' || typeof candidate !== 'string'),
      ]) {
        expect(validate({ [key]: value }), JSON.stringify({ [key]: value })).toBe(!faultOf({ [key]: value }));
      }
    }
  });
});

describe('adding to a list', () => {
  test('creates the file, and adds a value once', () => {
    const scratch = scratchProject({ 'package.json': '{ "name": "app" }' });
    const project = openProject(scratch.root);
    for (const value of ['Acme', 'say "hi"\n', 'Acme']) addToConfigList(project, 'neverMark', value);
    expect(JSON.parse(scratch.read(CONFIG_FILE))).toEqual({
      version: 1,
      domain: 'app',
      neverMark: ['Acme', 'say "hi"\n'],
    });
    expect(project.config).toEqual(openProject(scratch.root).config);
  });

  test('keeps the encoding, comments, tabs and line ends', () => {
    const encode = (text) => iconv.encode(text, 'utf16le', { addBOM: true });
    const scratch = scratchProject({ [CONFIG_FILE]: encode('{\r\n\t// Ours\r\n\t"logs": [\r\n\t\t"a"\r\n\t]\r\n}') });
    addToConfigList(openProject(scratch.root), 'logs', 'b');
    expect(fs.readFileSync(scratch.path(CONFIG_FILE))).toEqual(
      encode('{\r\n\t// Ours\r\n\t"logs": [\r\n\t\t"a",\r\n\t\t"b"\r\n\t]\r\n}'),
    );
  });

  test.each(['', '// Nothing yet\n', '{}', '{ "data": [], }', '{ "data": ["a",] // Ours\n}'])(
    'works on %j',
    (content) => {
      const project = open(content);
      addToConfigList(project, 'data', 'track(1)');
      expect(openProject(project.root).config.data).toContain('track(1)');
    },
  );

  test('refuses what the next run would refuse', () => {
    const scratch = scratchProject();
    const project = openProject(scratch.root);
    expect(() => addToConfigList(project, 'logs', '?.x(')).toThrow(UserError);
    expect([scratch.exists(CONFIG_FILE), project.config.logs]).toEqual([false, []]);
  });
});
