// What a package's frameworks and linter need from its developers, once it has markers.
import fs from 'node:fs';
import { join, posix } from 'node:path';
import type { Program } from '../../../changes/language.ts';
import { packageOf, type Package } from '../../../config/packages.ts';
import { renderingFrameworkOf } from '../../../runtime/traits.ts';
import { readHint } from '../../../workspace/encoding.ts';
import type { JsFacts } from '../forms.ts';

const LINT_CONFIG = /^(\.eslintrc(\.\w+)?|(eslint|xo)\.config\.\w+|\.xo-config(\.\w+)?|\.jshintrc)$/;
/** These shared configurations turn `new-cap` on for calls. */
const CAPITAL_MINDED = /^(xo|eslint-config-(xo(-[\w-]+)?|google))$/;

/** For a package that gets its first runtime. */
export function wiringAdvice(program: Program<JsFacts>, runtime: string): string[] {
  const { dependencies } = packageOf(program, runtime);
  const uses = (name: string): boolean => dependencies.includes(name);
  const framework = renderingFrameworkOf(program, runtime);
  const server = ['fastify', 'koa', 'hono', '@hapi/hapi', '@nestjs/core'].find(uses);
  const advice = [
    framework === 'next' &&
      "Next renders in the server's language (LANGUAGE), and the browser takes that from <html data-languages>. " +
        `For each visitor's own, call followRequests() of ${runtime} in register() of instrumentation.js, ` +
        "and put export const dynamic = 'force-dynamic' in the root layout.",
    framework &&
      framework !== 'next' &&
      `With ${framework} the browser takes its language from <html data-languages>. For each visitor's own, ` +
        `call followRequests() of ${runtime} once as the server starts.`,
    !framework &&
      uses('express') &&
      `Express: to answer each request in its own language, import withLanguage from ${runtime} and put ` +
        "app.use((req, res, next) => withLanguage(req.headers['accept-language'], next)) before the routes.",
    !framework &&
      server &&
      `${server}: to answer each request in its own language, call followRequests() of ${runtime} at start-up.`,
    uses('electron') &&
      `Electron: in the main process, call setLanguage(app.getPreferredSystemLanguages()) of ${runtime} once the app ` +
        'is ready, before any menu is built. A window follows navigator.languages by itself.',
    !framework &&
      uses('react-dom') &&
      'React: to redraw on setLanguage(), give the root component ' +
        'key={useSyncExternalStore(onLanguageChange, getLanguage, getLanguage)}.',
  ];
  return advice.filter((line) => typeof line === 'string');
}

/** `names` are the helpers as the edited files of the package call them. */
export function lintAdvice(program: Program<JsFacts>, home: Package, names: ReadonlySet<string>): string[] {
  const homes = [home, packageOf(program, 'package.json')];
  const settings = homes.flatMap(({ directory, manifest }) => [
    JSON.stringify([manifest.eslintConfig, manifest.xo]),
    ...fs
      .readdirSync(join(program.root, directory))
      .filter((name) => LINT_CONFIG.test(name))
      .map((name) => readHint(join(program.root, posix.join(directory, name)))),
  ]);
  const stateOf = (rule: string): boolean | undefined => {
    const setting = new RegExp(`[\\s'"]${rule}['"]?\\s*:[\\s[-]*['"]?(\\w+)`).exec(settings.join('\n'))?.[1];
    return setting === undefined ? undefined : !/^(off|0)$/.test(setting);
  };
  const unlisted = (pattern: RegExp): string =>
    [...names]
      .filter((name) => pattern.test(name) && !settings.some((text) => new RegExp(`['"]${name}['"]`).test(text)))
      .map((name) => `'${name}'`)
      .sort()
      .join(', ');
  const isPreset = homes.some(({ dependencies }) => dependencies.some((name) => CAPITAL_MINDED.test(name)));
  const mindsCapitals = (stateOf('new-cap') ?? isPreset) && !/capIsNew['"]?\s*:\s*false/.test(settings.join());
  const [capitalised, dangling, short] = [/^[A-Z]/, /^_.|._$/, /^.$/].map(unlisted);
  const advice = [
    mindsCapitals && capitalised && `new-cap objects to calls of a marker: set capIsNewExceptions: [${capitalised}]`,
    stateOf('no-underscore-dangle') && dangling && `no-underscore-dangle may object: set allow: [${dangling}]`,
    stateOf('id-length') && short && `id-length may object: set exceptions: [${short}]`,
  ];
  return advice.flatMap((line) => (line ? `ESLint's ${line} in its options.` : []));
}
