// Tells a test from a source that only has the word in its name, such as speed_test.c.
import fs from 'node:fs';
import path from 'node:path';
import { anyOf } from '../base/regexps.ts';
import { readHint } from '../workspace/encoding.ts';
import { ancestorsOf } from '../workspace/paths.ts';

const TEST_PACKAGES = [
  'vitest',
  'mocha',
  'chai',
  'ava',
  'tape',
  'tap',
  'qunit',
  'node:test',
  'bun:test',
  '@jest/globals',
  '@playwright/test',
  '@vue/test-utils',
  String.raw`@testing-library/[\w-]+`,
].join('|');
const TEST_HEADERS = String.raw`gtest/|gmock/|cppunit/|catch2?/|boost/test/|CUnit/|criterion/|QtTest|QTest\b`;
const LONE_TEST_HEADERS = String.raw`(?:[\w/]*/)?(?:cmocka\.h|doctest\.h|catch\.hpp)`;
const FRAMEWORK = anyOf(
  [
    new RegExp(String.raw`(?:from |require\()['"](?:${TEST_PACKAGES})['"]`),
    new RegExp(String.raw`^#\s*include\s*(?:[<"](?:${TEST_HEADERS}|${LONE_TEST_HEADERS})|<check\.h>)`),
  ],
  'm',
);
/** These say so wherever the framework comes from: a precompiled header, a search path, a global. */
const TEST_CASE = anyOf(
  [
    /^(?:describe|suite|QUnit\.(?:module|test))\(\s*['"`]/,
    /^(?:test|it)(?:\.\w+)?\(\s*['"`].*(?:=>|function)/,
    /^[ \t]*(?:TYPED_)?TEST(?:_[FP])?\(\s*\w+\s*,\s*\w+\s*\)\s*\{/,
    /^[ \t]*(?:TEST_CASE(?:_METHOD)?|SCENARIO|START_TEST|BOOST_\w+_TEST_CASE|CPPUNIT_TEST_SUITE\w*)\s*\(/,
    /^[ \t]*(?:QTEST_\w*MAIN|g_test_init|UNITY_BEGIN|cmocka_unit_test)\s*\(/,
  ],
  'm',
);
const OWN_INCLUDE = /^#\s*include\s*"([^"\n]+)"/gm;
const OWN_IMPORT = /(?:from |import |require\()['"](\.\.?\/[^'"\n]+)['"]/g;
/** `latest.js` and `special.c` have the letters too. */
const TEST_WORD = /(?<![a-z])(?:unit)?(?:test|spec)s?(?![a-z])|(?:Test|Spec)s?(?![a-z])/;
const MOST_FILES_FOLLOWED = 40;

/** `file` is relative to the project's root, and `head` is the start of its text. */
export function isTest(absolute: string, file: string, head: string): boolean {
  if (!/test|spec|mock/i.test(file)) return false;
  if (FRAMEWORK.test(head) || TEST_CASE.test(head)) return true;
  return TEST_WORD.test(path.basename(file)) && reachesFramework(absolute, file.split('/').length, head);
}

/** Follows the file's own includes and imports. Headers are sought in the `depth` folders above it. */
function reachesFramework(absolute: string, depth: number, head: string): boolean {
  const roots = ancestorsOf(path.dirname(absolute)).slice(0, depth);
  const texts = new Map([[absolute, head]]);
  for (const [file, text] of texts) {
    if (FRAMEWORK.test(text)) return true;
    const folder = path.dirname(file);
    const included = [...text.matchAll(OWN_INCLUDE)].map(([, name]) =>
      [folder, ...roots].flatMap((root) => [path.join(root, name), path.join(root, 'include', name)]),
    );
    const imported = [...text.matchAll(OWN_IMPORT)].map(([, name]) =>
      ['', '.js', '.ts', '.jsx', '.tsx'].map((extension) => path.join(folder, name + extension)),
    );
    for (const candidates of [...included, ...imported]) {
      const found = texts.size < MOST_FILES_FOLLOWED && candidates.find(isFile);
      if (found && !texts.has(found)) texts.set(found, readHint(found));
    }
  }
  return false;
}

function isFile(file: string): boolean {
  try {
    return fs.statSync(file).isFile();
  } catch {
    return false;
  }
}
