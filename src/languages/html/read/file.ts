// One page, from text to facts. The JS front end reads its scripts and handlers.
import type * as t from '@babel/types';
import type { Range } from '../../../base/location.ts';
import type { Project } from '../../../config/config.ts';
import type { Text } from '../../../flow/facts.ts';
import type { Source } from '../../../workspace/source.ts';
import { applyIgnoreComments } from '../../ignore-comments.ts';
import type { Form, JsFacts } from '../../js/forms.ts';
import { readTree } from '../../js/read/file.ts';
import { readFunction } from '../../js/read/functions.ts';
import { hoistVariables, readBody } from '../../js/read/statements.ts';
import type { PageDetail, ScriptTag } from '../forms.ts';
import { declaredCharset, isJavaScript, parsePage, type Page } from '../page.ts';
import { staticTextsOf } from './static-texts.ts';

export function readFile(source: Source, project: Project): JsFacts {
  const page = parsePage(source);
  const classic = page.scripts.filter(({ isModule }) => !isModule).flatMap(({ tree }) => tree.program.body);
  const modules = page.scripts.filter(({ isModule }) => isModule).map((one) => functionOf(one, one.tree.program.body));
  const handlers = page.handlers.map(({ attribute, statements }) => functionOf(attribute.spelled, statements, 'event'));
  // Only what the classic scripts declare is global. A module has a scope of its own, as a function has.
  const whole = page.code.tree();
  const scoped = [...modules, ...handlers].map(({ body }) => body);
  const tree: t.File = { ...whole, program: { ...whole.program, body: [...classic, ...scoped] } };
  const facts = readTree(source, project, tree, (reader) => {
    hoistVariables(reader, { ...tree.program, body: classic });
    readBody(reader, classic);
    for (const module of modules) readFunction(reader, module, { isImmediate: true });
    for (const [index, handler] of handlers.entries())
      readFunction(reader, handler, { name: page.handlers[index].attribute.name });
  });
  facts.detail.moduleSystem = 'script';
  Object.assign(facts.detail.layout, { top: 0, imports: [], afterImports: undefined, amd: undefined });
  facts.warnings.push(...page.warnings);
  if (page.isLeftAlone) return facts;

  Object.assign(facts.detail, { page: detailOf(page, source.text) });
  holdUneditableCode(page, facts);
  facts.texts.push(...(staticTextsOf(page, facts, project.config, source.text) as Text[] as Text<Form>[]));
  holdMisdecoded(facts, source);
  const endOfNextElement = (offset: number): number =>
    page.elements.find(({ startTag }) => startTag && startTag.start >= offset)?.end ?? offset;
  applyIgnoreComments(facts, source.text, page.comments, endOfNextElement);
  return facts;
}

function functionOf({ start, end }: Range, body: t.Statement[], parameter?: string): t.FunctionExpression {
  return {
    type: 'FunctionExpression',
    start,
    end,
    params: parameter ? [{ type: 'Identifier', name: parameter, start, end: start }] : [],
    body: { type: 'BlockStatement', start, end, body, directives: [] },
    generator: false,
    async: false,
  };
}

function detailOf({ elements, scripts, handlers }: Page, text: string): PageDetail {
  const tags = elements.filter(isJavaScript);
  const loaded = tags.flatMap((tag): ScriptTag[] => {
    const address = tag.getAttribute('src');
    return address ? [{ address, isModule: tag.getAttribute('type') === 'module' }] : [];
  });
  const imported = scripts
    .flatMap(({ tree }) => tree.program.body)
    .flatMap((node) => (node.type === 'ImportDeclaration' ? { address: node.source.value, isModule: true } : []));
  return {
    scripts: [...loaded, ...imported],
    hasClassicCode: scripts.some(({ isModule, start, end }) => !isModule && /\S/.test(text.slice(start, end))),
    handlers: handlers.map(({ attribute: { spelled, quote }, element }) => ({
      ...spelled,
      quote,
      element: element.selectable,
    })),
    scriptsAt: placeForScripts(elements, text),
    hasBase: elements.some((element) => element.localName === 'base' && element.getAttribute('href') !== null),
  };
}

/** Before the first script of the head, or else at its end. An import map has to come before any module. */
function placeForScripts(elements: Page['elements'], text: string): number {
  const [head, body] = ['head', 'body'].map((name) => elements.find(({ localName }) => localName === name));
  const inHead = head?.childNodes.filter(({ startTag }) => startTag) ?? [];
  const importMap = inHead.find((element) => element.getAttribute('type') === 'importmap');
  const first = inHead.find((element) => isJavaScript(element) && element.start > (importMap?.start ?? -1));
  const content = body?.startTag ?? body?.childNodes.find(({ text: words, startTag }) => startTag || words.trim());
  const frames = elements.find(({ localName }) => localName === 'frameset');
  return (first ?? head?.endTag ?? content ?? frames)?.start ?? text.length;
}

function holdUneditableCode({ elements, handlers }: Page, facts: JsFacts): void {
  const hasHashes = elements.some(
    (element) =>
      /^content-security-policy$/i.test(element.getAttribute('http-equiv') ?? '') &&
      /'(sha\d+|nonce)-/.test(element.getAttribute('content') ?? ''),
  );
  const fixed = handlers.map(({ attribute }) => attribute).filter(({ quote, name }) => !quote || name === 'href');
  const isFixed = (at: Range): boolean =>
    hasHashes || fixed.some(({ start, end }) => start <= at.start && at.end <= end);
  for (const text of facts.texts.filter(isFixed))
    text.held ??= hasHashes
      ? "is in a script that the page's Content-Security-Policy allows only as it is"
      : 'is in a link to code or in an attribute without quotes; move it to a script';
  facts.spots = facts.spots.filter((spot) => !isFixed(spot));
}

/** A page that names another charset than the one that it was read in has other letters in the browser. */
function holdMisdecoded({ texts }: JsFacts, source: Source): void {
  const declared = declaredCharset(source.text);
  if (!declared || source.bom || source.encoding.startsWith('utf16')) return;
  const bare = (name: string): string =>
    name
      .toLowerCase()
      .replace(/\W|_/g, '')
      .replace(/^(iso88591|latin1|usascii|cp1252)$/, 'windows1252');
  if (bare(declared) === bare(source.encoding)) return;
  for (const text of texts.filter(({ start, end }) => /[^\0-\x7f]/.test(source.text.slice(start, end))))
    text.held ??= `was not read in ${declared}, which the page declares; set "encoding", or convert the file to UTF-8`;
}
