// Checks that an edited page has the elements and the text of the original, and code that does the same.
import { messageOf } from '../../../base/errors.ts';
import { ELEMENT, MARKER, SPACE } from '../../../runtime/js/page-runs.ts';
import type { Source } from '../../../workspace/source.ts';
import type { JsFacts } from '../../js/forms.ts';
import { faultOfEdit, helperNamesOf } from '../../js/write/verify/index.ts';
import { isJavaScript, parsePage, type Page } from '../page.ts';
import type { HtmlNode } from '../tree.ts';

export function verify(source: Source, edited: string, facts?: JsFacts): string | undefined {
  try {
    const [before, after] = [source.text, edited].map((text) => parsePage({ ...source, text }));
    if (after.warnings.length > before.warnings.length || after.isLeftAlone)
      return 'the result has code that does not parse';
    if (outlineOf(before) !== outlineOf(after)) return 'the result differs in more than its markers and scripts';
    const [original, result] = [before, after].map(({ code }) => code.tree());
    return faultOfEdit({ tree: original, text: source.text }, { tree: result, text: edited }, helperNamesOf(facts));
  } catch (error) {
    return `the result ${messageOf(error)}`;
  }
}

function outlineOf({ elements, handlers }: Page): string {
  const code = new Set(handlers.map(({ attribute }) => attribute));
  const describe = (node: HtmlNode): string => {
    if (node.nodeType !== ELEMENT) return node.text;
    if (isJavaScript(node)) return '';
    const attributes = node.attributes
      .filter(({ name }) => !name.startsWith(MARKER) && !(node.localName === 'option' && name === 'value'))
      .map((attribute) => [attribute.name, code.has(attribute) || attribute.value]);
    const value =
      node.localName === 'option' ? (node.getAttribute('value') ?? node.text.replace(SPACE, ' ').trim()) : '';
    const content = node.childNodes.map(describe).join('').replace(SPACE, ' ');
    const shown = node.localName === 'head' ? content.replaceAll(' ', '') : content;
    return `<${node.localName}${JSON.stringify([attributes, value])}${shown}>`;
  };
  return describe(elements[0]);
}
