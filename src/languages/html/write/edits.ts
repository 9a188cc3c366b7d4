// Spells the edits of a page: an attribute for static text, and for code what the JS front end spells.
import { escapeAttribute } from '../../../catalog/xml.ts';
import type { Tweaks } from '../../../changes/change.ts';
import { insert, type Edit } from '../../../changes/edit.ts';
import type { Spot, Text } from '../../../flow/facts.ts';
import { lineEndAt, type Source } from '../../../workspace/source.ts';
import type { Form, JsFacts } from '../../js/forms.ts';
import * as js from '../../js/write/edits.ts';
import { isStatic, pageOf, type StaticForm } from '../forms.ts';
import { markerOf } from '../marked.ts';

export function markText(
  text: Text<Form>,
  action: 'translate' | 'defer',
  tweaks: Tweaks,
  facts: JsFacts,
  source: Source,
): Edit[] {
  const any: Text = text;
  if (isStatic(any)) return markStatic(any.form, tweaks, source);
  return inPlace(text.start, facts, (own) => js.markText(text, action, tweaks, own, source));
}

export function lookUp(spot: Spot, tweaks: Tweaks, facts: JsFacts, source: Source): Edit[] {
  return inPlace(spot.start, facts, (own) => js.lookUp(spot, tweaks, own, source));
}

/** Makes new code safe where it stands: in a script, or in an attribute with this quote. */
export function escapeCode(code: string, quote: string | undefined): string {
  if (quote === undefined) return code.replace(/<(?=\/script|!--)/gi, '\\x3c');
  const entities: Record<string, string> = { '&': '&amp;', '"': '&quot;', "'": '&#39;' };
  return code.replace(new RegExp(`&(?=[\\w#])|${quote}`, 'g'), (character) => entities[character]);
}

function inPlace(offset: number, facts: JsFacts, spell: (facts: JsFacts) => Edit[]): Edit[] {
  const quote = pageOf(facts)?.handlers.find(({ start, end }) => start <= offset && offset < end)?.quote;
  const own = quote ? { ...facts, detail: { ...facts.detail, quote: quote === '"' ? "'" : '"' } } : facts;
  return spell(own).map((edit) => ({
    ...edit,
    parts: edit.parts.map((part) => (typeof part === 'string' ? escapeCode(part, quote) : part)),
  }));
}

function markStatic({ attribute, at, element, value }: StaticForm, tweaks: Tweaks, { text }: Source): Edit[] {
  const quoted = (content: string | undefined): string => (content ? `="${escapeAttribute(content)}"` : '');
  const marker = ` ${markerOf(attribute)}${quoted(tweaks.context)}`;
  const edits = [insert(at, value === undefined ? marker : ` value${quoted(value)}${marker}`)];
  if (!tweaks.comment) return edits;
  // White space between inline elements shows, so a line of its own is only for an element that starts one.
  const indent = /\n([ \t]*)$/.exec(text.slice(Math.max(0, element - 200), element))?.[1];
  const gap = indent === undefined ? '' : lineEndAt(text, element) + indent;
  return [insert(element, `<!-- TRANSLATORS: ${tweaks.comment.replace(/-(?=-)/g, '- ')} -->${gap}`), ...edits];
}
