// GSettings schemas, by the ITS rules that GLib ships for xgettext. GLib looks their texts up at run time.
import { SourceError } from '../../base/errors.ts';
import { notesBefore, parseXml, textOf } from '../xml.ts';
import type { DataFormat } from './format.ts';

export const gsettings: DataFormat = {
  isForIntltool: (text) => /<_(summary|description)\b/.test(text),

  messagesOf(text) {
    const { root, elements } = parseXml(text);
    if (root.name !== 'schemalist')
      throw new SourceError(`is not a GSettings schema: its root is <${root.name}>, not <schemalist>`);
    return elements.flatMap((element) => {
      const { name, attributes, content } = element;
      const isValue = name === 'default' && attributes.l10n !== undefined;
      if (!isValue && name !== 'summary' && name !== 'description') return [];
      const id = (isValue ? textOf(element) : textOf(element).replace(/[ \t\r\n]+/g, ' ')).trim();
      const context = (isValue && attributes.context) || undefined;
      return id === '' ? [] : { id, context, start: content.start - 1, notes: notesBefore(element) };
    });
  },
};
