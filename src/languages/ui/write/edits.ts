import { escapeAttribute, escapeText } from '../../../catalog/xml.ts';
import type { Tweaks } from '../../../changes/change.ts';
import { insert, type Edit } from '../../../changes/edit.ts';
import type { Text } from '../../../flow/facts.ts';
import { spelled } from '../carrier.ts';
import type { Form } from '../forms.ts';

/** An element keeps a context or a comment that it has. */
export function markText({ form, start }: Text<Form>, _action: unknown, { context, comment }: Tweaks): Edit[] {
  const { at, quote, has, isLibglade, literal } = form;
  const newContext = has.includes('context') ? undefined : context;
  const attributes = Object.entries({
    translatable: 'yes',
    context: newContext && isLibglade ? 'yes' : newContext,
    comments: has.includes('comments') ? undefined : comment,
  }).map(([name, value]) => (value ? ` ${name}=${quote}${escapeAttribute(value)}${quote}` : ''));
  return [
    insert(at, spelled(attributes.join(''), literal)),
    ...(newContext && isLibglade ? [insert(start, `${escapeText(newContext)}|`)] : []),
  ];
}
