// Desktop entries, read as xgettext reads them and merged as `msgfmt --desktop` merges them.
import { lineEndAt } from '../../workspace/source.ts';
import type { DataFormat, DataMessage } from './format.ts';

interface Line {
  text: string;
  start: number;
  /** Counts the groups up to it. */
  group: number;
  key?: string;
  language?: string;
  value: string;
}

const SHOWN_KEYS = new Set(['Name', 'GenericName', 'Comment', 'Keywords']);
const PAIR = /^[ \t]*([A-Za-z\d-]+)(?:\[([^\]]*)\])?[ \t]*=[ \t]*([^\r\n]*)/;
const UNESCAPED: Record<string, string> = { s: ' ', n: '\n', t: '\t', r: '\r', ';': '\\;' };
const ESCAPED: Record<string, string> = { ' ': '\\s', '\n': '\\n', '\t': '\\t', '\r': '\\r', '\\': '\\\\' };

export const desktop: DataFormat = {
  isForIntltool: (text) => /^_(Name|GenericName|Comment|Keywords)\s*=/m.test(text),

  messagesOf(text) {
    const messages: DataMessage[] = [];
    let notes: string[] = [];
    for (const line of linesOf(text)) {
      const comment = /^\s*#(.*)/.exec(line.text)?.[1].trim();
      if (isMessage(line)) messages.push({ id: line.value, start: line.start, notes });
      if (comment === undefined) notes = [];
      else if (notes.length > 0 || /^translators?\s*:/i.test(comment)) notes.push(comment);
    }
    return messages;
  },

  merge(text, languages) {
    const lines = linesOf(text);
    const replaced = new Set<string>();
    const translated = lines.map((line) =>
      (isMessage(line) ? languages : []).flatMap(({ language, translations }) => {
        const translation = translations.get(line.value);
        if (translation === undefined) return [];
        replaced.add(`${line.group} ${line.key} ${language}`);
        const value = escaped(translation, line.key === 'Keywords');
        return `${line.key}[${language}]=${value}${lineEndAt(text, line.start)}`;
      }),
    );
    const isReplaced = ({ group, key, language }: Line): boolean => replaced.has(`${group} ${key} ${language}`);
    return lines.map((line, index) => (isReplaced(line) ? '' : translated[index].join('') + line.text)).join('');
  },
};

function linesOf(whole: string): Line[] {
  let group = 0;
  return [...whole.matchAll(/[^\r\n]*(?:\r\n?|\n)|[^\r\n]+/g)].map(({ 0: text, index: start }) => {
    if (/^\s*\[/.test(text)) group++;
    const [, key, language, value = ''] = PAIR.exec(text) ?? [];
    return {
      text,
      start,
      group,
      key,
      language,
      value: value.replace(/\\(.)/g, (_all, name) => UNESCAPED[name] ?? name),
    };
  });
}

function isMessage({ key = '', language, value }: Line): boolean {
  return SHOWN_KEYS.has(key) && language === undefined && value !== '';
}

/** In a list, `\;` is a semicolon within an item. */
function escaped(text: string, isList: boolean): string {
  return text.replace(isList ? /^[ \t]|[\n\r]|\\(?!;)/g : /^[ \t]|[\n\r\\]/g, (character) => ESCAPED[character]);
}
