// Paints over the words that Qt adds to C++.
import { anyOf } from '../../../base/regexps.ts';
import { PARENTHESES } from './dialects.ts';
import type { Mask } from './mask.ts';

const MAY_BE_QT = /\bQ[A-Z_]|\bemit\s|\bforeach\b|\b(?:signals|slots)\s*:/;
const NOTES = 'PROPERTY|ENUMS?(?:_NS)?|FLAGS?|CLASSINFO|INTERFACES|PLUGIN_METADATA|UNUSED';
const FOR_THE_META_COMPILER = new RegExp(String.raw`\bQ_(?:${NOTES}|DISABLE_COPY\w*|DECLARE_\w+)${PARENTHESES}`);
const KEYWORD = /\bQ_(?:GADGET|NAMESPACE|INVOKABLE|SCRIPTABLE|SLOT|SIGNAL|EMIT|DECL_\w+|REQUIRED_RESULT)\b(?!\s*\()/;
const NAMESPACE = /\bQT_(?:BEGIN|END|USE)_NAMESPACE\b/;
const EMIT = /\bemit(?=\s+[A-Za-z_])/;
const SLOTS = /\b(?:slots|Q_SLOTS)(?=\s*:)(?<=(?:public|protected|private)\s+\w+)/;
const NOISE = anyOf([FOR_THE_META_COMPILER, KEYWORD, NAMESPACE, EMIT, SLOTS], 'g');
const SIGNALS = /\b(?:signals|Q_SIGNALS)(?=\s*:(?!:))/g;
const SIGNATURE = new RegExp(String.raw`\b(SIGNAL|SLOT)${PARENTHESES}`, 'g');
/** Up to the comma after the variable, whose type may have commas in angle brackets. */
const FOREACH = /\b(foreach|Q_FOREACH|BOOST_FOREACH)\s*\(((?:[^,;<>()]|<[^;()]*>)+),/g;

export function hideQtSyntax(mask: Mask, code: string): void {
  if (!MAY_BE_QT.test(code) && !code.includes('BOOST_FOREACH')) return;
  for (const { 0: word, index } of code.matchAll(NOISE)) mask.blank({ start: index, end: index + word.length });
  for (const { 0: word, index } of code.matchAll(SIGNALS)) mask.write(index, 'public'.padEnd(word.length));
  for (const { 0: call, index } of code.matchAll(SIGNATURE)) mask.write(index, '0'.padEnd(call.length));
  for (const { 0: head, 1: word, 2: variable, index } of code.matchAll(FOREACH)) {
    // The variable may be one that is declared already.
    const opening = /^\s*\w+\s*$/.test(variable) ? 'for(T'.padEnd(head.indexOf('(') + 1) : 'for'.padEnd(word.length);
    mask.write(index, opening);
    mask.write(index + head.length - 1, ':');
  }
}
