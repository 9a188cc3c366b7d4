// Texts that a translation would upset by a way that the flow does not have: through the page, a pipe, or source code.
import { addToGroup } from '../../../base/groups.ts';
import type { Hazard, Table, Text } from '../../../flow/facts.ts';
import { Graph } from '../../../flow/graph.ts';
import { Heap } from '../../../flow/heap.ts';
import type { Form, JsFacts, ReadBack } from '../forms.ts';
import { TERMINAL } from '../read/hazards/echoed-arguments.ts';

const STARTS_PROGRAMS = /^(node:)?child_process$|^(execa|shelljs|cross-spawn|zx|tinyexec|nano-spawn|node-pty)$/;
const CHALK_STYLE = /\{(bold|dim|italic|underline|inverse|red|green|yellow|blue|magenta|cyan|white|gr[ae]y)[\w.]* /;
const SHORTEST_PART = 4;

function addHazard(text: Text, hazard: Hazard): void {
  (text.hazards ??= []).push(hazard);
}

/** A write to an element that has an id reaches the reads of it in any file. */
export function linkPageWrites(files: readonly JsFacts[]): void {
  const read = new Set(files.flatMap(({ shared }) => shared.map(([, name]) => name)));
  for (const facts of files) {
    for (const { place, name } of facts.detail.pageWrites) {
      if (!read.has(`global ${name}`)) continue;
      facts.shared.push([facts.placeCount, `global ${name}`]);
      facts.derivations.push(place, facts.placeCount++);
    }
  }
}

/**
 * A comparison with a label comes to accept its translation, in one change with the labels of its own file. That takes
 * labels which are translated where they stand: one that is looked up later may get a context, and other words with it.
 */
export function tieComparisons(files: readonly JsFacts[]): void {
  const isComparison = ({ form }: Text<Form>): boolean => form.kind === 'literal' && form.comparison !== undefined;
  const compared = new Set(files.flatMap(({ texts }) => texts.filter(isComparison).map(({ message }) => message)));
  if (compared.size === 0) return;
  const isInPlace = new Map<string | undefined, boolean>();
  for (const facts of files) {
    for (const { message = '', deferred } of facts.marked)
      if (compared.has(message)) isInPlace.set(message, !deferred && isInPlace.get(message) !== false);
    for (const text of facts.texts) {
      if (!compared.has(text.message) || isComparison(text)) continue;
      isInPlace.set(text.message, isShownAtOnce(facts, text) && isInPlace.get(text.message) !== false);
    }
  }
  for (const facts of files) {
    const tables = new Map<string, Table>();
    facts.texts = facts.texts.filter((text) => {
      if (!isComparison(text)) return true;
      const { message, start } = text;
      if (isInPlace.get(message)) tables.set(message, { name: '', start, isLocal: true });
      else facts.detail.readBack.push({ text: message, start, name: 'a comparison' });
      text.verdict = { level: 'sure', reason: 'is compared with a label that is read back' };
      return tables.has(message);
    });
    for (const text of facts.texts) if (text.kind === 'plain') text.table ??= tables.get(text.message);
  }
}

function isShownAtOnce({ flows, uses }: JsFacts, text: Text): boolean {
  const chosen = flows.find((_place, index) => index % 2 === 1 && flows[index - 1] === text.place);
  return uses.some(({ place, role }) => (place === text.place || place === chosen) && role.endsWith('display'));
}

export function holdTextsReadBack(files: readonly JsFacts[]): void {
  const wholes = new Map<string, (ReadBack & { file: string })[]>();
  const parts: (ReadBack & { file: string })[] = [];
  for (const { file, detail } of files) {
    for (const entry of detail.readBack) {
      const text = entry.text.trim().toLowerCase();
      if (entry.isPart && text.length >= SHORTEST_PART) parts.push({ ...entry, text, file });
      else addToGroup(wholes, text, { ...entry, file });
    }
  }
  if (wholes.size + parts.length === 0) return;
  for (const { texts, file: home } of files) {
    for (const text of texts) {
      const message = text.message.trim().toLowerCase();
      const comparison =
        wholes.get(message)?.find((entry) => isEqualTo(entry, text)) ??
        parts.find((part) => (part.file === home ? hasWords(message, part.text) : message.startsWith(part.text)));
      if (!comparison) continue;
      const { file, start, name } = comparison;
      const reason = 'is read back from the page and compared';
      addHazard(text, { file, start, name: `${name} with "${comparison.text}"`, reason });
    }
  }
}

function isEqualTo({ text, field, isAnyCase }: ReadBack, { message, name = '' }: Text): boolean {
  if (!isAnyCase && text.trim() !== message.trim()) return false;
  if (field === undefined) return true;
  if (field === 'text') return name !== 'label';
  return /^val/.test(field) ? /^val(ue)?$/.test(name) : name === field;
}

function hasWords(message: string, phrase: string): boolean {
  const at = message.indexOf(phrase);
  return at >= 0 && !/\p{L}/u.test(message[at - 1] ?? '');
}

/** Holds what the program prints, writes or throws, where another part of it looks for those words. */
export function holdTextsSought(files: readonly JsFacts[]): void {
  const sought = files.flatMap(({ file, detail }) => {
    const readsOutput = detail.imports.some(({ specifier }) => STARTS_PROGRAMS.test(specifier));
    return detail.sought.map((entry) => ({ ...entry, file, readsOutput }));
  });
  if (sought.length === 0) return;
  const anyPhrase = new RegExp(sought.map(({ phrase }) => phrase.replace(/[^\p{L}\d ]/gu, '[^]')).join('|'), 'u');
  for (const { texts, uses, detail } of files) {
    for (const text of texts) {
      if (!anyPhrase.test(text.message) || text.kind === 'markup' || text.form.kind === 'jsx-text') continue;
      const display = uses.find(({ place, role }) => place === text.place && role === 'display');
      if (display && !TERMINAL.test(display.name)) continue;
      const words = text.message.replace(/\{\w+\}/g, '').trim();
      const match = sought.find(({ phrase, isError, readsOutput }) => {
        if (isError) return detail.errors.includes(text.start) && hasWords(words, phrase);
        if (!phrase.includes(' ')) return readsOutput && words.startsWith(phrase);
        return words === phrase || (readsOutput && hasWords(words, phrase));
      });
      if (!match) continue;
      const { file, start, name, phrase } = match;
      addHazard(text, {
        file,
        start,
        name: `${name} with "${phrase}"`,
        reason: `has the words "${phrase}", which are sought`,
      });
    }
  }
}

/** chalk-template, which command-line-usage has too, throws on a style that a translation has altered. */
export function holdStyledTexts(files: readonly JsFacts[]): void {
  for (const { file, texts } of files) {
    for (const text of texts) {
      if (!CHALK_STYLE.test(text.message)) continue;
      const reason = 'has a style of chalk between braces, which throws if a translation alters it';
      addHazard(text, { file, start: text.start, name: 'the styles of chalk', reason });
    }
  }
}

/** No marker is defined where such a function runs, so it gets neither marks nor lookups. */
export function holdFunctionsSent(all: readonly JsFacts[]): void {
  // Following functions through the whole program would double the cost of the flow.
  const byName = new Map(all.map((facts) => [facts.file, facts]));
  const importsOf = ({ detail }: JsFacts): JsFacts[] =>
    detail.imports.flatMap(({ file }) => byName.get(file ?? '') ?? []);
  const senders = all.filter(({ detail }) => detail.sent.length > 0);
  const callers = all.filter((facts) => importsOf(facts).some(({ detail }) => detail.sent.length > 0));
  const imported = [...senders, ...callers].flatMap(importsOf);
  const scripts = senders.some(({ detail }) => detail.moduleSystem === 'script')
    ? all.filter(({ detail }) => detail.moduleSystem === 'script')
    : [];
  const files = [...new Set([...senders, ...callers, ...imported, ...imported.flatMap(importsOf), ...scripts])];
  if (files.length === 0) return;
  const graph = new Graph(files);
  const heap = new Heap(graph);
  const hazards = new Map<number, Hazard>();
  for (const facts of files) {
    const nodeOf = graph.numbering(facts);
    for (const { place, name, start } of facts.detail.sent) {
      const reason = `is in a function that runs elsewhere, with no markers, as ${name} sends its source`;
      for (const thing of heap.thingsAt(nodeOf(place))) hazards.set(thing, { file: facts.file, start, name, reason });
    }
  }
  for (const facts of files) {
    const nodeOf = graph.numbering(facts);
    const { bodies } = facts.detail;
    for (let index = 0; index < bodies.length; index += 3) {
      const hazard = hazards.get(nodeOf(bodies[index]));
      if (!hazard) continue;
      const isInside = ({ start }: { start: number }): boolean =>
        bodies[index + 1] <= start && start < bodies[index + 2];
      for (const text of facts.texts.filter(isInside)) addHazard(text, hazard);
      facts.spots = facts.spots.filter((spot) => !isInside(spot));
    }
  }
}
