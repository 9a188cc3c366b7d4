// How the content of an element makes messages. gettextify reads pages with this same code.

/** What the DOM and gettextify's own tree have in common. */
export interface PageNode {
  nodeType: number;
  /** Of an element. */
  localName: string;
  nodeValue: string | null;
  childNodes: ArrayLike<PageNode>;
  getAttribute(name: string): string | null;
}

/** An element in a message. */
export interface Part<Node> {
  node: Node;
  /** `<a>`, `<br/>` or `{count}` */
  opener: string;
  /** `</a>`, if the message runs through the element. */
  closer?: string;
}

/** Children of one element that are read together: text, and the elements that stand in its lines. */
export interface Run<Node> {
  nodes: Node[];
  message: string;
  parts: Part<Node>[];
}

/** A translation as a tree: text, or an element with its content if the message runs through it. */
export type Piece<Node> = string | { part: Part<Node>; content: Piece<Node>[] };

export const MARKER: string = 'data-gettext';
export const ELEMENT: number = 1;
export const TEXT: number = 3;
export const SPACE: RegExp = /[ \t\r\n\f]+/g;

const WORDING = /^(a|abbr|b|bdi|big|cite|del|dfn|em|font|i|ins|mark|q|s|small|span|strike|strong|sub|sup|u)$/;
const VALUE = /^(code|data|kbd|output|samp|time|tt|var)$/;
const FIXTURE = /^(br|button|img|input|label|math|meter|picture|progress|select|svg|wbr)$|-/;
const VERBATIM_CLASS = /(^|\s)(notranslate|material-(icons|symbols)\S*)(\s|$)/;
const LETTER = /[A-Za-z\u00c0-\u00d6\u00d8-\u00f6\u00f8-\u1fff\u3040-\ud7ff]/;
const SENTENCE_END = /[.!?:]\s*$/;
const TOKEN = /(<\/?[\w-]+\/?>|\{\w+\})/;

export function nodesOf<Node extends PageNode>(parent: Node): Node[] {
  const nodes: Node[] = Array.prototype.slice.call(parent.childNodes);
  return nodes.filter((node) => node.nodeType === ELEMENT || node.nodeType === TEXT);
}

/** Its text is the same in every language: a name, or the ligature of an icon. */
export function isVerbatim(element: PageNode): boolean {
  return element.getAttribute('translate') === 'no' || VERBATIM_CLASS.test(element.getAttribute('class') || '');
}

export function runsOf<Node extends PageNode>(element: Node): Run<Node>[] {
  const lines: Node[][] = [[]];
  for (const node of nodesOf(element)) {
    const line = lines[lines.length - 1];
    const last = line[line.length - 1];
    const isInSentence = last !== undefined && hasOwnWords([last]) && !SENTENCE_END.test(last.nodeValue || '');
    if (node.localName === 'br' ? isInSentence : isInline(node)) line.push(node);
    else lines.push([]);
  }
  return lines.filter(hasOwnWords).map((nodes) => {
    while (isBeside(nodes[0])) nodes.shift();
    while (isBeside(nodes[nodes.length - 1])) nodes.pop();
    const parts: Part<Node>[] = [];
    const message = spell(nodes, parts).replace(SPACE, ' ').replace(/^ | $/g, '');
    return { nodes, message, parts };
  });
}

/** Undefined unless the translation has each element of the message once. Any other tag in it is plain text. */
export function piecesOf<Node>(translation: string, parts: Part<Node>[]): Piece<Node>[] | undefined {
  const open: { closer?: string | undefined; content: Piece<Node>[] }[] = [{ content: [] }];
  const used: Part<Node>[] = [];
  for (const token of translation.split(TOKEN)) {
    const top = open[open.length - 1];
    const part = parts.filter((candidate) => candidate.opener === token)[0];
    if (part) {
      if (used.indexOf(part) >= 0) return undefined;
      const content: Piece<Node>[] = [];
      used.push(part);
      top.content.push({ part, content });
      if (part.closer) open.push({ closer: part.closer, content });
    } else if (token === top.closer) open.pop();
    else if (token !== '') top.content.push(token);
  }
  return open.length === 1 && used.length === parts.length ? open[0].content : undefined;
}

function isInline(node: PageNode): boolean {
  const name = node.localName;
  if (node.nodeType === TEXT || VALUE.test(name) || FIXTURE.test(name)) return true;
  return WORDING.test(name) && nodesOf(node).every(isInline);
}

function hasOwnWords(nodes: PageNode[]): boolean {
  return nodes.some((node) => node.nodeType === TEXT && LETTER.test(node.nodeValue || ''));
}

/** A script may set the text of an element that has an id, so a message runs through none but a link. */
function isWording(element: PageNode): boolean {
  const isApart = element.getAttribute(MARKER) !== null || isVerbatim(element);
  if (isApart || !WORDING.test(element.localName) || (element.localName !== 'a' && element.getAttribute('id')))
    return false;
  const nodes = nodesOf(element);
  return hasOwnWords(nodes) || nodes.some((node) => node.nodeType === ELEMENT && isWording(node));
}

/** White space, an icon or a control at the edge of a text is no part of it. */
function isBeside(node: PageNode): boolean {
  if (node.nodeType === TEXT) return (node.nodeValue || '').replace(SPACE, '') === '';
  if (FIXTURE.test(node.localName) || /icon|symbols/.test(node.getAttribute('class') || '')) return true;
  return !node.getAttribute('id') && nodesOf(node).every(isBeside);
}

function spell<Node extends PageNode>(nodes: Node[], parts: Part<Node>[]): string {
  const free = (before: string, name: string, after: string, number: number): string => {
    const opener = before + name + (number > 1 ? number : '') + after;
    return parts.some((part) => part.opener === opener) ? free(before, name, after, number + 1) : opener;
  };
  const spellOne = (node: Node): string => {
    if (node.nodeType === TEXT) return node.nodeValue || '';
    if (isWording(node)) {
      const opener = free('<', node.localName, '>', 1);
      const closer = '</' + opener.slice(1);
      parts.push({ node, opener, closer });
      return opener + spell(nodesOf(node), parts) + closer;
    }
    const id = (node.getAttribute('id') || '').replace(/\W+(\w?)/g, (_all, next: string) => next.toUpperCase());
    const opener = /^[A-Za-z]/.test(id) ? free('{', id, '}', 1) : free('<', node.localName, '/>', 1);
    parts.push({ node, opener });
    return opener;
  };
  return nodes.map(spellOne).join('');
}
