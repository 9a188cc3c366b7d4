import fs from 'node:fs';
import path from 'node:path';
import vm from 'node:vm';
import { describe, expect, test } from 'vitest';
import { appProject, outputOf, poOf, runtimeFiles } from '../catalog/support.js';
import { REPOSITORY } from '../support/project.js';

const UMD = { moduleSystem: 'umd', extension: '.cjs' };
const POLISH_RULE = ['?', ['==', 'n', 1], 0, ['?', ['<', 'n', 5], 1, 2]];

const catalog = (messages, plural = POLISH_RULE) => ({ version: 1, plural, messages });

/** A runtime as a plain script, in a realm of its own or in the one given. */
function load(globals = {}, settings = {}, options = {}) {
  const realm = vm.isContext(globals) ? globals : vm.createContext(globals);
  vm.runInContext(runtimeFiles({ ...UMD, ...options }, settings)['src/i18n.cjs'], realm);
  return realm.i18nRuntime;
}

const withEnv = (env) => ({ process: { env } });

describe('markers', () => {
  const polish = () => {
    const i18n = load(withEnv({ LANG: 'pl_PL.UTF-8' }));
    i18n.addCatalog(
      'pl',
      catalog({
        Open: 'Otwórz',
        'state\u0004Open': 'Otwarte',
        '{n} file': ['plik', 'pliki', 'plików'],
        'disk\u0004{n} file': ['a', 'b', 'c'],
        'verb\u0004Print': 'verb|Drukuj',
        'old|Style': 'old|Styl',
        'a|b': 'x|y',
      }),
    );
    return i18n;
  };

  test('pass through whatever is not a message', () => {
    for (const i18n of [load(), polish()]) {
      for (const value of [
        '',
        null,
        undefined,
        0,
        false,
        { a: 1 },
        Symbol.iterator,
        'constructor',
        '__proto__',
        'toString',
        'Unknown',
      ]) {
        for (const marker of [i18n._, i18n.N_, i18n.D_, i18n.L_, i18n.Q_, (text) => i18n.C_('state', text)])
          expect(marker(value)).toBe(value);
      }
    }
  });

  test('translate, by context where one is given', () => {
    const { _, N_, C_, NC_, pgettext, gettext } = polish();
    expect([
      _('Open'),
      gettext('Open'),
      N_('Open'),
      C_('state', 'Open'),
      pgettext('state', 'Open'),
      NC_('state', 'Open'),
      C_('other', 'Open'),
    ]).toEqual(['Otwórz', 'Otwórz', 'Open', 'Otwarte', 'Otwarte', 'Open', 'Open']);
    expect(['Open', 'Open'].map(_)).toEqual(['Otwórz', 'Otwórz']);
  });

  test('Q_ never shows its context', () => {
    const { Q_ } = polish();
    expect(['state|Open', 'none|Shut|down', 'verb|Print', 'old|Style', 'a|b', 'Open'].map(Q_)).toEqual([
      'Otwarte',
      'Shut|down',
      'Drukuj',
      'Styl',
      'x|y',
      'Otwórz',
    ]);
  });

  test('an untranslated plural is singular only for the number 1', () => {
    const { ngettext, npgettext } = polish();
    expect([1, 0, 2, -1, '1', 1n, 1.5, null].map((n) => ngettext('one', 'many', n))).toEqual([
      'one',
      ...Array(7).fill('many'),
    ]);
    expect(npgettext('none', '{n} file', 'many', 2)).toBe('many');
  });

  test('a translated plural follows the rule of the catalog', () => {
    const { ngettext, npgettext, dngettext, dnpgettext, _ } = polish();
    expect([1, 2, 5, -2, '1', 7n, undefined].map((n) => ngettext('{n} file', '', n))).toEqual([
      'plik',
      'pliki',
      'plików',
      'pliki',
      'plik',
      'plików',
      'plików',
    ]);
    expect([
      npgettext('disk', '{n} file', '', 3),
      dngettext('app', '{n} file', '', 5),
      dnpgettext(null, 'disk', '{n} file', '', 5),
      _('{n} file'),
    ]).toEqual(['b', 'plików', 'c', 'plik']);
  });

  test('a damaged or newer catalog leaves the text as it is', () => {
    const i18n = load(withEnv({ LANGUAGE: 'a:b:c:d' }));
    i18n.addCatalog('a', '{ not json');
    i18n.addCatalog('b', () => {
      throw new Error('unreadable');
    });
    i18n.addCatalog('c', { version: 2, messages: { Open: 'x' } });
    i18n.addCatalog('d', 'null');
    expect(i18n._('Open')).toBe('Open');
  });

  test('the names of the configuration are exported too', () => {
    const i18n = load({}, { markers: { translate: 'tr', defer: 'later' } });
    expect([i18n.tr, i18n.later]).toEqual([i18n._, i18n.N_]);
  });
});

describe('formatting', () => {
  const { format, formatConcat, escapeHtml } = load();

  test('fills own keys in one pass', () => {
    expect(format('{a} {b} {c} {toString} {} {{a}}', { a: '{b} $& %s', b: null })).toBe(
      '{b} $& %s null {c} {toString} {} {{b} $& %s}',
    );
  });

  test('converts as the expression that it replaces did', () => {
    const value = { valueOf: () => 1, toString: () => 'text' };
    expect([format('{value}', { value }), formatConcat('{value}', { value })]).toEqual([`${value}`, '' + value]);
  });

  test('escapeHtml keeps entities and stops markup', () => {
    expect(escapeHtml('<img> &amp; "a" \'b\'')).toBe('&lt;img> &amp; "a" \'b\'');
    expect([escapeHtml('"a" \'b\'', '"'), escapeHtml('"a" \'b\'', "'")]).toEqual([
      "&quot;a&quot; 'b'",
      '"a" &#39;b&#39;',
    ]);
  });
});

describe('languages', () => {
  test.each([
    [{ LANGUAGE: 'fr_BE:de', LC_ALL: 'pl', LANG: 'fi' }, 'fr_BE fr de C'],
    [{ LANGUAGE: '', LC_ALL: 'pl', LC_MESSAGES: 'de', LANG: 'fi' }, 'pl C'],
    [{ LC_MESSAGES: 'de', LANG: 'fi' }, 'de C'],
    [{ LANG: 'fr_BE.UTF-8@euro' }, 'fr_BE.UTF-8@euro fr_BE@euro fr.UTF-8@euro fr@euro fr_BE.UTF-8 fr_BE fr.UTF-8 fr C'],
    [{ LANGUAGE: 'fi:C:pl' }, 'fi C'],
    [{ LANG: 'C.UTF-8' }, 'C'],
    [{ LANGUAGE: '../../x::fi' }, 'fi C'],
    [{}, 'C'],
  ])('of the environment %j', (env, expected) => {
    expect(load(withEnv(env)).getLanguages().join(' ')).toBe(expected);
  });

  test.each([
    [['pt-BR', 'es-419'], 'pt_BR pt es_419 es C'],
    [['zh-Hant', 'sr-Latn-RS'], 'zh_TW zh sr_RS@latin sr@latin sr_RS sr C'],
    [['de', 'en-US', 'pl', 'en-GB'], 'de en_US en en_GB C'],
  ])('of a browser %j', (languages, expected) => {
    expect(load({ navigator: { languages } }).getLanguages().join(' ')).toBe(expected);
  });

  test.each([
    ['zh-Hant-HK zh-HK zh-Hant zh-MO zh-Hant-CN', 'zh-TW'],
    ['zh-Hans-SG zh zh-SG zh-Hans-HK zh_SG.UTF-8', 'zh-CN'],
    ['no no-NO nb-NO', 'nb'],
    ['es-MX es-US', 'es-419'],
    ['es-ES es', 'es'],
    ['sr-Latn-RS', 'sr-Latn'],
    ['de en-GB', 'en'],
  ])('%s find the catalog for their readers', (names, tag) => {
    const i18n = load();
    for (const name of ['zh_TW', 'zh_CN', 'nb', 'es', 'es_419', 'sr@latin'])
      i18n.addCatalog(name, catalog({ a: name }));
    for (const name of names.split(' ')) expect(i18n.withLanguage(name, i18n.getLanguage), name).toBe(tag);
  });

  test('under Deno, the environment is read only with the permission', () => {
    const denoWith = (state) => ({
      Deno: { permissions: { querySync: () => ({ state }) } },
      navigator: { languages: ['fi'] },
      process: {
        get env() {
          if (state !== 'granted') asked.push(state);
          return { LANG: 'de' };
        },
      },
    });
    const asked = [];
    const found = ['granted', 'prompt', 'denied'].map((state) => load(denoWith(state)).getLanguages()[0]);
    expect([found, asked]).toEqual([['de', 'fi', 'fi'], []]);
    const refusing = new Proxy(
      {},
      {
        get: () => {
          throw new Error('NotCapable');
        },
      },
    );
    expect(load(withEnv(refusing))._('Open')).toBe('Open');
  });

  test("a page that a server rendered keeps the server's language", () => {
    const browser = (served, lang) => ({
      navigator: { languages: ['de'] },
      document: { documentElement: { lang, getAttribute: () => served } },
    });
    const first = (globals, options) => load(globals, {}, options).getLanguages().join(' ');
    expect(first(browser('fi_FI,fi,C', 'en'))).toBe('fi_FI fi C');
    expect(first(browser(null, 'en'))).toBe('de C');
    expect(first(browser(null, 'en'), { isServerRendered: true })).toBe('en C');
  });

  test('listeners hear of a switch, of a catalog and of a lookup, until they are removed', () => {
    const i18n = load();
    const heard = [];
    const stops = [i18n.onLanguageChange(() => heard.push('change')), i18n.onLookup(() => heard.push('lookup'))];
    const act = () => [i18n.setLanguage('fi'), i18n.addCatalog('fi', catalog({})), i18n._('Open')];
    act();
    for (const stop of stops) stop();
    act();
    expect(heard).toEqual(['change', 'change', 'lookup']);
  });

  test('of an Accept-Language header go by weight', () => {
    const i18n = load();
    i18n.setLanguage('de;q=0.5, fr-CH, fi;q=0, *;q=0.1');
    expect(i18n.getLanguages().join(' ')).toBe('fr_CH fr de C');
  });

  test('each message falls back through the list, and a switch takes effect at once', () => {
    const i18n = load(withEnv({ LANGUAGE: 'fr_BE:de' }));
    i18n.addCatalog('fr-BE', catalog({ a: 'be' }));
    i18n.addCatalog('fr', catalog({ a: 'fr', b: 'fr' }));
    i18n.addCatalog('de', catalog({ a: 'de', b: 'de', c: 'de' }));
    const shown = () => ['a', 'b', 'c', 'd'].map(i18n._).join(' ');
    expect(shown()).toBe('be fr de d');
    i18n.setLanguage('de');
    expect(shown()).toBe('de de de d');
    expect(i18n.withLanguage('en', shown)).toBe('a b c d');
    expect(() =>
      i18n.withLanguage('fr', () => {
        throw new Error('failed');
      }),
    ).toThrow('failed');
    expect(shown()).toBe('de de de d');
    i18n.setLanguage();
    expect(shown()).toBe('be fr de d');
  });

  test('dcgettext takes the language of its category', () => {
    const i18n = load(withEnv({ LC_TIME: 'fi', LANG: 'de' }));
    i18n.addCatalog('fi', catalog({ May: 'toukokuu' }));
    i18n.addCatalog('de', catalog({ May: 'Mai' }));
    expect(['LC_TIME', 'LC_MESSAGES'].map((category) => i18n.dcgettext(null, 'May', category))).toEqual([
      'toukokuu',
      'Mai',
    ]);
  });

  test('a catalog is loaded on demand, once, and a failure can be tried again', async () => {
    const i18n = load();
    const asked = [];
    let isOnline = false;
    i18n.bindtextdomain('app', async (language) => {
      asked.push(language);
      if (!isOnline || language !== 'pl') throw new Error('not found');
      return { default: catalog({ Open: 'Otwórz' }) };
    });
    expect(await i18n.loadLanguage('pl')).toBe(false);
    isOnline = true;
    expect([await i18n.loadLanguage('pl-PL'), await i18n.loadLanguage('pl')]).toEqual([true, true]);
    expect(asked).toEqual(['pl', 'pl_PL', 'pl']);
    expect([i18n._('Open'), i18n.withLanguage('pl', () => i18n._('Open'))]).toEqual(['Open', 'Otwórz']);
  });
});

describe('domains', () => {
  function libraryAndApplication(language) {
    const realm = vm.createContext(withEnv({ LANGUAGE: language }));
    const library = load(realm, { domain: 'lib', library: true });
    const application = load(realm);
    library.addCatalog('pl', catalog({ Both: 'lib', Own: 'lib' }));
    library.addCatalog('fi', catalog({ Own: 'lib' }));
    application.addCatalog('pl', catalog({ Both: 'app', Theirs: 'app', 'c\u0004Both': 'app c' }));
    return { library, application };
  }

  test("a library's _ is its own, D_ the application's, and L_ tries both", () => {
    const { library, application } = libraryAndApplication('pl');
    const shown = (marker) => ['Both', 'Own', 'Theirs'].map((text) => marker(text)).join(' ');
    expect([library._, library.D_, library.L_, application._].map(shown)).toEqual([
      'lib lib Theirs',
      'app Own app',
      'lib lib app',
      'app Own app',
    ]);
    expect([application.dgettext('lib', 'Both'), library.dpgettext('app', 'c', 'Both')]).toEqual(['lib', 'app c']);
  });

  test('textdomain moves the application and not the library', () => {
    const { library, application } = libraryAndApplication('pl');
    expect([library.textdomain(), application.textdomain('other')]).toEqual(['app', 'other']);
    expect([application._('Both'), library._('Both')]).toEqual(['Both', 'lib']);
    expect(application.textdomain('')).toBe('app');
  });

  test('a library can stay untranslated with its application', () => {
    const { library } = libraryAndApplication('fi');
    expect(library._('Own')).toBe('lib');
    library.followApplication();
    expect([library._('Own'), library.withLanguage('pl', () => library._('Own'))]).toEqual(['Own', 'lib']);
  });
});

describe('under Node.js', () => {
  const PO = {
    'po/pl.po': poOf({ Open: "Otwórz </script '\\" }),
    'po/fi.po': poOf({ Open: 'Avaa' }, { language: 'fi' }),
  };

  test('ESM and CommonJS copies are translated by compile and share their language', () => {
    const project = appProject({
      ...runtimeFiles(),
      ...runtimeFiles(UMD),
      ...PO,
      'src/main.mjs': `import { _, setLanguage } from './i18n.mjs'; import { _ as other } from './i18n.cjs';
        console.log(_('Open'), other('Open')); setLanguage('fi'); console.log(other('Open'), typeof i18nRuntime);`,
    });
    const run = () => outputOf(project.run('node', ['src/main.mjs'], { LANGUAGE: 'pl' }));
    expect(run()).toBe('Open Open\nOpen undefined\n');
    outputOf(project.gettextify('compile'));
    expect(run()).toBe("Otwórz </script '\\ Otwórz </script '\\\nAvaa undefined\n");
    expect(project.read('src/i18n-catalogs.cjs')).toContain('Avaa');
    expect(project.read('src/i18n-catalogs.cjs')).not.toMatch(/[^\n -~]|<\/script/);
  });

  test('each request keeps its language across awaits, with catalogs read from a folder', () => {
    const project = appProject({
      ...runtimeFiles(),
      ...PO,
      'src/main.mjs': `import { _, bindtextdomain, withLanguage } from './i18n.mjs';
        const before = withLanguage('fi', () => _('Open'));
        bindtextdomain('app', 'locale');
        bindtextdomain('other', 'no/such/folder');
        process.chdir('src');
        const serve = (language, delay) => withLanguage(language, async () => { await new Promise((done) => setTimeout(done, delay)); return _('Open').slice(0, 6); });
        console.log(before, ...await Promise.all([serve('pl,en;q=0.5', 20), serve('fi-FI', 1), serve(undefined, 5)]), _('Open'));`,
    });
    outputOf(project.gettextify('compile', '--lazy'));
    expect(outputOf(project.run('node', ['src/main.mjs']))).toBe('Open Otwórz Avaa Open Open\n');
  });

  test('followRequests gives each request its language, also on one connection', () => {
    const project = appProject({
      ...runtimeFiles(),
      ...PO,
      'src/main.mjs': `import http from 'node:http'; import { _, followRequests } from './i18n.mjs';
        followRequests((request) => request.headers.cookie);
        const server = http.createServer((request, response) => setTimeout(() => response.end(_('Open').slice(0, 6)), 5));
        await new Promise((done) => server.listen(0, '127.0.0.1', done));
        const agent = new http.Agent({ keepAlive: true, maxSockets: 1 });
        const ask = (headers) => new Promise((done) => http.get({ host: '127.0.0.1', port: server.address().port, agent, headers }, (reply) => reply.on('data', done)));
        const replies = await Promise.all([{ 'accept-language': 'pl' }, {}, { 'accept-language': 'pl', cookie: 'fi' }].map(ask));
        console.log(replies.join(' '), _('Open')); agent.destroy(); server.close();`,
    });
    outputOf(project.gettextify('compile'));
    expect(outputOf(project.run('node', ['src/main.mjs']))).toBe('Otwórz Open Avaa Open\n');
  });

  test('formatJsx renders as the JSX that it replaces, with no warning', () => {
    const project = appProject({
      ...runtimeFiles({ ...UMD, jsxLibrary: 'react' }),
      'src/main.mjs': `import { createElement as h } from 'react'; import { renderToStaticMarkup } from 'react-dom/server'; import { formatJsx } from './i18n-jsx.cjs';
        const tag = (name) => (content) => h(name, null, content);
        const values = { a: tag('a'), b: tag('b'), br: h('br'), who: h('i', null, '<b>'), n: 0, no: false, none: null, text: '<a>{n}</a>' };
        for (const message of ['<a>x <b>{who}</b></a><br/>{n}', '<b>1<b>2</b></b>', '{no}{none}{text} {other} <u>x</u>', '<a>open </b> <constructor/>']) {
          const result = formatJsx(message, values);
          console.log(typeof result, renderToStaticMarkup(result));
        }`,
    });
    fs.symlinkSync(path.join(REPOSITORY, 'node_modules'), project.path('node_modules'));
    const result = project.run('node', ['src/main.mjs']);
    expect(result.stderr).toBe('');
    expect(result.stdout.trimEnd().split('\n')).toEqual([
      'object <a>x <b><i>&lt;b&gt;</i></b></a><br/>0',
      'object <b>1<b>2</b></b>',
      'string &lt;a&gt;{n}&lt;/a&gt; {other} &lt;u&gt;x&lt;/u&gt;',
      'string &lt;a&gt;open &lt;/b&gt; &lt;constructor/&gt;',
    ]);
  });
});

test('an AMD loader gets the API', () => {
  let api;
  load({
    define: Object.assign(
      (_dependencies, factory) => {
        api = factory();
      },
      { amd: {} },
    ),
  });
  expect(api._('Open')).toBe('Open');
});
