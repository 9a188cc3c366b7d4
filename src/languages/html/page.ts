// A page and its code, parsed once for the reader, the extractor and the check of an edit.
import type * as t from '@babel/types';
import { SourceError } from '../../base/errors.ts';
import type { Range } from '../../base/location.ts';
import { anyOf } from '../../base/regexps.ts';
import type { Source } from '../../workspace/source.ts';
import { Code, type Script } from '../templates/code.ts';
import { parseTree, type Attribute, type HtmlNode, type Tree } from './tree.ts';

export interface Handler {
  attribute: Attribute;
  element: HtmlNode;
  statements: t.Statement[];
}

export interface Page extends Tree {
  code: Code;
  scripts: (Script & { isModule: boolean })[];
  handlers: Handler[];
  /** What was not read, and why. */
  warnings: { start: number; message: string }[];
  /** It is a template or a fragment. Its elements and code are then not given. */
  isLeftAlone: boolean;
}

const SERVER_SYNTAX = anyOf([
  /<\?(php|=)/,
  /<%[\s=@#!-]/,
  /\{%[\s+-]/,
  /\{\{[\s\w.#/>!&{~$-][^{}]{0,300}\}\}/,
  /<!--#(include|echo|if)\b/,
  /<\/?(#|c:|jsp:|asp:|fmt:)\w+/,
  /\sth:[\w-]+=/,
]);
const FRAMEWORK_ATTRIBUTE = /^(v-|(data-)?ng-|\*ng|\[[\w.-]+\]$|\(\w+\)$)/;
const JAVASCRIPT = /^(module|(text|application)\/(x-)?(java|ecma)script[\d.]*)?$/i;
const CLIENT_TEMPLATE = /template|html|handlebars|mustache|tmpl|babel|jsx/i;
const LINK_TO_CODE = /^\s*javascript:/i;

export function isJavaScript(script: HtmlNode): boolean {
  return script.localName === 'script' && JAVASCRIPT.test(script.getAttribute('type')?.trim() ?? '');
}

export function declaredCharset(text: string): string | undefined {
  return /<meta[^>]{1,200}?charset\s*=\s*["']?([\w-]+)/i.exec(text)?.[1];
}

/** Throws a SourceError if one of its scripts does not parse. */
export function parsePage(source: Source): Page {
  const tree = parseTree(source.text);
  const page: Page = { ...tree, code: new Code(source), scripts: [], handlers: [], warnings: [], isLeftAlone: false };
  const obstacle = obstacleIn(source, tree);
  if (obstacle) return { ...page, elements: [], warnings: [obstacle], isLeftAlone: true };

  for (const element of tree.elements) {
    const [content] = element.childNodes;
    if (element.localName === 'script' && content && element.getAttribute('src') === null) {
      const type = element.getAttribute('type') ?? '';
      if (isJavaScript(element) && !element.lineage.some(({ localName }) => localName === 'svg'))
        page.scripts.push({ ...page.code.script(content), isModule: type === 'module' });
      else if (CLIENT_TEMPLATE.test(type))
        page.warnings.push({ start: element.start, message: `a script of the type ${type} is not read` });
    }
    for (const attribute of element.startTag ? element.attributes : [])
      addHandler(page, element, attribute, source.text);
  }
  return page;
}

function addHandler(page: Page, element: HtmlNode, attribute: Attribute, text: string): void {
  const { name, value, spelled } = attribute;
  const scheme = name === 'href' ? LINK_TO_CODE.exec(text.slice(spelled.start, spelled.end))?.[0] : undefined;
  if (spelled.end <= spelled.start || (!/^on[a-z]+$/.test(name) && !scheme)) return;
  const skipped = scheme?.length ?? 0;
  try {
    const statements = page.code.statements({ ...spelled, start: spelled.start + skipped }, value.slice(skipped));
    page.handlers.push({ attribute, element, statements });
  } catch (error) {
    if (!(error instanceof SourceError)) throw error;
    page.warnings.push({ start: attribute.start, message: `the code of ${name} ${error.message}` });
  }
}

function obstacleIn({ file, text }: Source, { elements, hasDoctype }: Tree): Page['warnings'][number] | undefined {
  const leftAlone = (start: number, what: string): Page['warnings'][number] => ({
    start,
    message: `${what}, so the file is left alone`,
  });
  // A page may show template syntax, or hold templates for its own scripts to fill.
  const quoted: Range[] = elements.filter(
    (element) =>
      /^(template|pre|code|textarea)$/.test(element.localName) ||
      (element.localName === 'script' && !isJavaScript(element)),
  );
  const code: Range[] = elements.filter((element) => isJavaScript(element) || element.localName === 'style');
  const isIn = (ranges: Range[], at: number): boolean => ranges.some(({ start, end }) => start <= at && at < end);
  for (const { 0: syntax, index } of text.matchAll(new RegExp(SERVER_SYNTAX.source, 'g'))) {
    const isBlockInBlock = syntax.startsWith('{{') && isIn(code, index) && /[;=:]/.test(syntax);
    if (isBlockInBlock || (isIn(quoted, index) && !syntax.startsWith('<?'))) continue;
    return leftAlone(index, `${/^\S{2}/.exec(syntax.trim())?.[0]} is the syntax of a template`);
  }
  const directive = elements.flatMap(({ attributes }) => attributes).find(({ name }) => FRAMEWORK_ATTRIBUTE.test(name));
  if (directive) return leftAlone(directive.start, "this is a framework's template");
  const isWhole =
    hasDoctype ||
    /(^|\/)index\.html?$/i.test(file) ||
    elements.some(({ localName, startTag }) => startTag && /^(html|head|body|title|script|meta|link)$/.test(localName));
  return isWhole ? undefined : leftAlone(0, 'this is a part of a page, which the runtime would not see');
}
