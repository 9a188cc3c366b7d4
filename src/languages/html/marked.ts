// The static texts of a page, as the runtime sees them.
import type { Range } from '../../base/location.ts';
import { READABLE_ATTRIBUTE } from '../../runtime/js/page-dom.ts';
import { MARKER, runsOf, SPACE, type Run } from '../../runtime/js/page-runs.ts';
import type { Attribute, HtmlNode } from './tree.ts';

export interface MarkedText extends Range {
  id: string;
  context?: string;
  element: HtmlNode;
  marker: Attribute;
  /** The one or the other. */
  run?: Run<HtmlNode>;
  attribute?: Attribute;
}

export function markerOf(attribute: string | undefined): string {
  return attribute ? `${MARKER}-${attribute}` : MARKER;
}

export function messageOf({ value }: Attribute): string {
  return value.replace(SPACE, ' ').replace(/^ | $/g, '');
}

/** Without the white space at its edges. */
export function rangeOfRun({ nodes }: Run<HtmlNode>, text: string): Range {
  const [start, end] = [nodes[0].start, nodes[nodes.length - 1].end];
  const spelled = text.slice(start, end);
  const leading = /^[ \t\r\n\f]*/.exec(spelled)?.[0].length ?? 0;
  let last = spelled.length;
  while (last > leading && ' \t\r\n\f'.includes(spelled[last - 1])) last--;
  return { start: start + leading, end: start + last };
}

export function markedTextsOf(elements: readonly HtmlNode[], text: string): MarkedText[] {
  return elements.flatMap((element) =>
    (element.startTag ? element.attributes : []).flatMap((marker): MarkedText[] => {
      const common = { element, marker, context: marker.value || undefined };
      if (marker.name === MARKER)
        return runsOf(element).map((run) => ({ ...common, ...rangeOfRun(run, text), id: run.message, run }));
      const name = marker.name.startsWith(`${MARKER}-`) ? marker.name.slice(MARKER.length + 1) : '';
      const attribute = READABLE_ATTRIBUTE.test(name) ? element.attribute(name) : undefined;
      return attribute?.value.trim() ? [{ ...common, ...attribute.spelled, id: messageOf(attribute), attribute }] : [];
    }),
  );
}
