import fs from 'node:fs';
import iconv from 'iconv-lite';
import { describe, expect, test } from 'vitest';
import { defaultConfig } from '../../src/config/config.ts';
import { SourceError } from '../../src/base/errors.ts';
import { decodeSource, encodeLike, MAX_FILE_MEGABYTES, readSource } from '../../src/workspace/encoding.ts';
import { isLegacyEncoding, lineEndAt, locate } from '../../src/workspace/source.ts';
import { scratchProject } from '../support/project.js';
import { seededRandom } from '../support/random.js';

const decode = (bytes, legacy = 'windows-1252') => decodeSource('a.js', Buffer.from(bytes), legacy);

function failureOf(action) {
  try {
    action();
  } catch (error) {
    expect(error).toBeInstanceOf(SourceError);
    return { message: error.message, line: error.line };
  }
  return undefined;
}

describe('decoding', () => {
  const text = '// Zażółć 😀\r\nalert("Hi");\n\tx()';
  for (const encoding of ['utf8', 'utf16le', 'utf16be']) {
    test.each([true, false])(`${encoding}, byte-order mark: %s`, (bom) => {
      const bytes = iconv.encode(text, encoding, { addBOM: bom });
      const source = decode(bytes);
      expect(source).toEqual({ file: 'a.js', text, encoding, bom });
      expect(isLegacyEncoding(source)).toBe(false);
      expect(encodeLike(source, source.text)).toEqual(bytes);
    });
  }

  test.each([
    ['windows-1252', '// café “€”'],
    ['latin1', '// Größe'],
    ['ISO-8859-2', '// Zażółć'],
    ['windows-1251', '// Привет'],
    ['shift_jis', '// 表示する'],
    ['gbk', '// 保存文件'],
    ['euc-kr', '// 저장'],
  ])('%s', (encoding, legacyText) => {
    const bytes = iconv.encode(legacyText, encoding);
    const source = decode(bytes, encoding);
    expect(source.text).toBe(legacyText);
    expect(isLegacyEncoding(source)).toBe(true);
    expect(encodeLike(source, source.text)).toEqual(bytes);
  });

  test('Windows-1252 keeps every byte, the unassigned ones too', () => {
    const bytes = Buffer.from(Array.from({ length: 224 }, (_, index) => 32 + index));
    const source = decode(bytes, 'CP1252');
    expect(source.text.replace(/[\x80-\x9F]/g, '\uFFFD')).toBe(iconv.decode(bytes, 'windows-1252'));
    expect(encodeLike(source, source.text)).toEqual(bytes);
  });

  test('UTF-8 wins over the setting', () =>
    expect(decode('// é', 'shift_jis')).toMatchObject({ text: '// é', encoding: 'utf8' }));
  test('an empty file is UTF-8', () => expect(decode('')).toMatchObject({ text: '', encoding: 'utf8', bom: false }));
  test('a NUL in a string does not make a file binary', () =>
    expect(decode('const separator = "\0";').text).toContain('\0'));

  test.each([
    ['UTF-32', iconv.encode('x', 'utf32le', { addBOM: true }), undefined, /UTF-32/, undefined],
    [
      'a binary file',
      Buffer.from('89504e470d0a1a0a0000000d49484452000000100000001008060000', 'hex'),
      undefined,
      /binary/,
      undefined,
    ],
    [
      'a stray byte after a UTF-8 mark',
      Buffer.from('\xEF\xBB\xBFa\nb\n\xE9\n', 'latin1'),
      undefined,
      /not valid UTF-8$/,
      3,
    ],
    ['half a UTF-16 unit', Buffer.from('fffe61000a0062', 'hex'), undefined, /not valid UTF-16/, 2],
    ['Latin-1 in a UTF-8 project', Buffer.from('a\n\xE9', 'latin1'), 'UTF-8', /not valid UTF-8\. Set "encoding"/, 2],
    [
      'bytes outside the configured encoding',
      Buffer.from('a\n\n\x81 ', 'latin1'),
      'shift_jis',
      /not valid shift_jis/,
      3,
    ],
  ])('refuses %s', (_, bytes, legacy, message, line) => {
    expect(failureOf(() => decode(bytes, legacy))).toEqual({ message: expect.stringMatching(message), line });
  });

  test('any bytes are refused or come back exactly', () => {
    const random = seededRandom(8);
    let accepted = 0;
    for (let round = 0; round < 4000; round++) {
      const mark = Buffer.from(random.pick(['', '', '', 'efbbbf', 'efbbbfefbbbf', 'fffe', 'feff']), 'hex');
      const body = Array.from({ length: random.below(12) }, () =>
        random.pick([0, 10, 13, 65, 92, 0xc3, 0xa9, 0xd8, random.below(256)]),
      );
      const bytes = Buffer.concat([mark, Buffer.from(body)]);
      const legacy = random.pick(['windows-1252', 'windows-1250', 'shift_jis', 'big5', 'utf-8']);
      let source;
      if (failureOf(() => (source = decode(bytes, legacy)))) continue;
      expect(encodeLike(source, source.text).toString('hex')).toBe(bytes.toString('hex'));
      accepted++;
    }
    expect(accepted).toBeGreaterThan(1000);
  });
});

test.each([
  ['windows-1252', 'ż'],
  ['windows-1252', '\x80'],
  ['latin1', '€'],
  ['shift_jis', '😀'],
  ['utf8', '\uD83D'],
])('%s refuses to encode %j', (encoding, character) => {
  const failure = failureOf(() => encodeLike({ file: 'a.js', text: '', encoding, bom: false }, `a\nb${character}c`));
  expect(failure).toEqual({ message: expect.stringContaining(`cannot hold ${JSON.stringify(character)}`), line: 2 });
});

test('a file that is missing, too large or no file is refused', () => {
  const { root, path } = scratchProject({ 'big.js': '', 'folder.js/a': '' });
  fs.truncateSync(path('big.js'), MAX_FILE_MEGABYTES * 2 ** 20 + 1);
  const messageFor = (file) => failureOf(() => readSource({ root, config: defaultConfig('app') }, file)).message;
  expect(messageFor('big.js')).toBe('is larger than the limit of 10 MB');
  expect(messageFor('folder.js')).toBe('is not a regular file');
  expect(messageFor('gone.js')).toBe('cannot be read: it does not exist');
});

test('positions and line ends follow LF, CRLF and CR', () => {
  const source = decode('a\r\nb\nc\rd');
  expect([0, 3, 5, 7].map((start) => locate(source, { start, end: start }).line)).toEqual([1, 2, 3, 4]);
  expect([lineEndAt(source.text, 0), lineEndAt(source.text, 3), lineEndAt('a\r\nb', 4), lineEndAt('a', 0)]).toEqual([
    '\r\n',
    '\n',
    '\r\n',
    '\n',
  ]);
});
