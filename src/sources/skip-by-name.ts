// What a path alone says is not the project's own user interface. A name that real sources also have is not enough.
import path from 'node:path';

const PLAIN_TEST_FOLDERS = 'tests?|test_?suite|unit[-_]?tests?|testdata|e2e|cypress|mocks';
const JEST_FOLDERS = '__(tests?|mocks|fixtures|testfixtures|snapshots)__';
const TEST_HELPERS = 'test(ing)?[-_]?(utils?|helpers?|support|fixtures|kit|library|setup)';
const TEST_PACKAGES = String.raw`(e2e|integration)[-_]tests?|[\w-]+-(test-utils|e2e)`;
const TEST_FOLDER = new RegExp(`^(${PLAIN_TEST_FOLDERS}|${JEST_FOLDERS}|${TEST_HELPERS}|${TEST_PACKAGES})$`, 'i');
const VENDORED_FOLDER = /^(vendored|(third|3rd)[-_]?party|bower_components|jspm_packages|web_modules|gnulib)$/i;
const GENERATED_FOLDER = /^(generated|__generated__|CMakeFiles|storybook-static)$/;
/** Under these, `vendor` or `benchmarks` is a subject of the application. */
const FEATURE_FOLDER =
  /^(pages|routes|views|screens|components|containers|features|modules|controllers|models|api|admin)$/i;
/** Everyday words, which say something only at the top of a package. */
const TOP_FOLDERS = new Map([
  ['spec', 'test'],
  ['dist', 'generated'],
  ['build', 'generated'],
  ['_build', 'generated'],
  ['out', 'generated'],
  ['coverage', 'generated'],
  ['deps', 'vendored'],
  ['extern', 'vendored'],
  ['external', 'vendored'],
]);

const BUILD_TOOLS = [
  'astro',
  'ava',
  'babel',
  'commitlint',
  'craco',
  'cypress',
  'drizzle',
  'esbuild',
  'eslint',
  'i18next',
  'jest',
  'karma',
  'lint-staged',
  'metro',
  'next',
  'nuxt',
  'playwright',
  'postcss',
  'prettier',
  'protractor',
  'remix',
  'rolldown',
  'rollup',
  'rsbuild',
  'rspack',
  'snowpack',
  'stylelint',
  'svelte',
  'tailwind',
  'tsup',
  'vite',
  'vitest',
  'vue',
  'wdio',
  'webpack',
].join('|');

/** At the top of a package, this is for a tool of any name. The others hold the titles and menus of a site. */
const CONFIGURATION = /^[\w-]+\.config\.[cm]?[jt]s$/i;
const SITE_CONFIGURATION = /^(site|app|blog|theme|seo|nav|menu|docusaurus)\./i;

const FILE_NAMES: [RegExp, string][] = [
  [/\.((test|spec)(-d)?|cy|e2e|e2e-spec)\.\w+$|_unittest\.\w+$/i, 'test'],
  [/^(setupTests|(jest|vitest)\.setup|test[-_]?(utils|helpers))\.\w+$/i, 'test'],
  [/\.stor(y|ies)\.\w+$/i, 'story'],
  [/\.d\.([cm]?ts|\w+\.ts)$/i, 'type declarations'],
  [/\.min\.[cm]?js$|-min\.js$/i, 'minified'],
  [/\.(bundle|chunk|generated|gen|pb|tab|yy)\.\w+$|_pb\.[jt]s$|^(moc|qrc)_\w+\.cpp$/i, 'generated'],
  [/^sqlite3(ext)?\.[ch]$/, 'vendored'],
  [new RegExp(String.raw`^(${BUILD_TOOLS})\.([\w-]+\.)*conf(ig)?\.`, 'i'), 'tool configuration'],
  [/^(gruntfile|gulpfile|webpack\.(common|dev|prod|mix))\.|^\./i, 'tool configuration'],
];

const UNREAD_KIND = /^\.(astro|ejs|hbs|handlebars|pug|mdx|coffee|es6|jsm|m|mm|qml|blp|inl|ipp|tcc|ino|cu)$/;

/** `isPackageTop` tells whether the folder's parent is the top of the project or of a package in it. */
export function reasonOfFolder(folder: string, isPackageTop: boolean): string | undefined {
  const name = path.posix.basename(folder);
  if (name.startsWith('.')) return 'in a hidden folder';
  if (TEST_FOLDER.test(name) || /(^|\/)(packages|libs)\/testing$/.test(folder)) return 'test';
  if (/^(perf|bench|benchmarks?)$/i.test(name) && !folder.split('/').some((part) => FEATURE_FOLDER.test(part)))
    return 'benchmark';
  if (VENDORED_FOLDER.test(name)) return 'vendored';
  if (/^vendors?$/i.test(name) && !folder.split('/').some((part) => FEATURE_FOLDER.test(part))) return 'vendored';
  if (GENERATED_FOLDER.test(name)) return 'generated';
  return isPackageTop ? TOP_FOLDERS.get(name) : undefined;
}

export function reasonOfFileName(file: string, isPackageTop = false): string | undefined {
  const name = path.posix.basename(file);
  if (isPackageTop && CONFIGURATION.test(name) && !SITE_CONFIGURATION.test(name)) return 'tool configuration';
  return FILE_NAMES.find(([pattern]) => pattern.test(name))?.[1];
}

/** Whether a file that no front end reads is of a kind that holds text for people. */
export function mayHoldText(file: string): boolean {
  return UNREAD_KIND.test(path.extname(file).toLowerCase());
}

export function reasonOfUnreadKind(file: string): string {
  const extension = path.extname(file).toLowerCase();
  return extension ? `${extension} is not read` : 'no extension';
}
