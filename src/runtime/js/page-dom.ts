// Translates what a page marks with data-gettext, now and whenever the language changes. It moves the page's own
// elements and makes only text nodes, so listeners stay and no translation becomes markup.
import { ELEMENT, MARKER, nodesOf, piecesOf, runsOf, SPACE, TEXT, type Piece, type Run } from './page-runs.ts';

// eslint-disable-next-line @typescript-eslint/no-explicit-any -- The DOM's types are not installed.
type Dom = any;

interface Runtime {
  _(text: string): string;
  C_(context: string, text: string): string;
  getLanguage(): string;
  onLanguageChange(listener: () => void): unknown;
}

/** The nodes that some elements hold, the outer ones first. */
type Layout = { parent: Dom; nodes: Dom[]; values: (string | null)[] }[];
/** Shows a text in the language of the moment, unless a script has changed it. True if it shows a translation. */
type Redraw = () => boolean;
type Translate = (text: string) => string;

/** No other attribute is ever set, whatever a page asks for. */
export const READABLE_ATTRIBUTE: RegExp =
  /^(title|alt|placeholder|label|abbr|value|content|aria-(label|description|placeholder|roledescription|valuetext))$/;

export function translatePage(window: Dom, runtime: Runtime): void {
  const page = window.document;
  const ownLanguage = page.documentElement.getAttribute('lang');
  const redraws: Redraw[] = [];
  let unfinished: Dom[] = [];
  let isTranslated = false;

  const translator = (context: string | null): Translate =>
    context ? (text) => runtime.C_(context, text) : (text) => runtime._(text);
  const add = (redraw: Redraw): void => {
    redraws.push(redraw);
    if (redraw()) setTranslated(true);
  };
  const setTranslated = (is: boolean): void => {
    const language = is ? runtime.getLanguage() : ownLanguage;
    if (language && (is || isTranslated)) page.documentElement.setAttribute('lang', language);
    else if (isTranslated) page.documentElement.removeAttribute('lang');
    isTranslated = is;
  };
  const meet = (element: Dom): void => {
    for (const { name, value } of Array.prototype.slice.call(element.attributes)) {
      const attribute = name.indexOf(MARKER + '-') === 0 ? name.slice(MARKER.length + 1) : '';
      if (READABLE_ATTRIBUTE.test(attribute)) add(attributeRedraw(element, attribute, translator(value)));
    }
    if (element.hasAttribute(MARKER) || element.localName === 'template') unfinished.push(element);
  };
  const meetAll = (root: Dom): void => Array.prototype.forEach.call(root.querySelectorAll('*'), meet);
  const finish = (): void => {
    const waiting: Dom[] = [];
    // Copies of a template are born translated, so what a script then writes into them is never looked up.
    for (let index = 0; index < unfinished.length; index++) {
      const element = unfinished[index];
      if (page.readyState === 'loading' && isBeingParsed(element, page)) waiting.push(element);
      else if (element.localName === 'template') meetAll(element.content);
      else
        for (const run of runsOf<Dom>(element)) add(runRedraw(element, run, translator(element.getAttribute(MARKER))));
    }
    unfinished = waiting;
  };

  meetAll(page);
  finish();
  runtime.onLanguageChange(() => setTranslated(redraws.filter((redraw) => redraw()).length > 0));
  if (page.readyState !== 'loading') return;
  // The observer is told before the next script runs, so it sees each element as the file has it.
  const met = new window.WeakSet();
  const observe = (records: Dom[]): void => {
    for (const record of records) {
      for (const node of Array.prototype.slice.call(record.addedNodes)) {
        if (node.nodeType === ELEMENT && !met.has(node)) meet(node);
        met.add(node);
      }
    }
    finish();
  };
  const observer = new window.MutationObserver(observe);
  observer.observe(page, { childList: true, subtree: true });
  page.addEventListener('readystatechange', () => {
    observe(observer.takeRecords());
    observer.disconnect();
  });
}

function isBeingParsed(element: Dom, page: Dom): boolean {
  let node = element;
  while (node.parentNode && !node.nextSibling) node = node.parentNode;
  return node === page;
}

function attributeRedraw(element: Dom, name: string, translate: Translate): Redraw {
  const original: string = element.getAttribute(name) || '';
  const message = original.replace(SPACE, ' ').replace(/^ | $/g, '');
  let shown = original;
  return () => {
    if (element.getAttribute(name) !== shown) return false;
    const translation = translate(message);
    const next = translation === message ? original : translation;
    if (next !== shown) element.setAttribute(name, (shown = next));
    return shown !== original;
  };
}

function runRedraw(element: Dom, run: Run<Dom>, translate: Translate): Redraw {
  const inner = run.parts.filter((part) => part.closer).map(({ node }) => entryOf(node, nodesOf(node)));
  const original: Layout = [entryOf(element, run.nodes)].concat(inner);
  const [before, after] = [edgeOf(run.nodes[0], /^[ \t\r\n\f]*/), edgeOf(run.nodes.slice(-1)[0], /[ \t\r\n\f]*$/)];
  let [shown, shownText] = [original, run.message];
  return () => {
    if (!isIntact(shown)) return false;
    const translation = translate(run.message);
    if (translation !== shownText) {
      const pieces = translation === run.message ? undefined : piecesOf(before + translation + after, run.parts);
      const next = pieces ? layoutOf(element, pieces) : original;
      if (next !== shown) rearrange(shown, next);
      [shown, shownText] = [next, translation];
    }
    return shown !== original;
  };
}

function edgeOf(node: Dom, space: RegExp): string {
  return node.nodeType === TEXT ? node.nodeValue.match(space)[0] : '';
}

function entryOf(parent: Dom, nodes: Dom[]): Layout[number] {
  return { parent, nodes, values: nodes.map((node) => node.nodeValue) };
}

function layoutOf(parent: Dom, pieces: Piece<Dom>[]): Layout {
  let inner: Layout = [];
  const nodes = pieces.map((piece) => {
    if (typeof piece === 'string') return parent.ownerDocument.createTextNode(piece);
    if (piece.part.closer) inner = inner.concat(layoutOf(piece.part.node, piece.content));
    return piece.part.node;
  });
  return [entryOf(parent, nodes)].concat(inner);
}

function isIntact(layout: Layout): boolean {
  return layout.every(({ parent, nodes, values }) =>
    nodes.every((node, index) => node.parentNode === parent && node.nodeValue === values[index]),
  );
}

/** An element that is in its place already is not moved, so a field keeps its focus. */
function rearrange(old: Layout, next: Layout): void {
  const { parent, nodes } = old[0];
  const end = parent.insertBefore(parent.ownerDocument.createTextNode(''), nodes[nodes.length - 1].nextSibling);
  for (const entry of old) for (const node of entry.nodes) if (node.nodeType === TEXT) entry.parent.removeChild(node);
  next.forEach((entry, index) => {
    let following = index === 0 ? end : null;
    for (const node of entry.nodes.slice().reverse()) {
      if (node.parentNode !== entry.parent || node.nextSibling !== following)
        entry.parent.insertBefore(node, following);
      following = node;
    }
  });
  parent.removeChild(end);
}
