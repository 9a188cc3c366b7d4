// The C front end, with the texts of the GtkBuilder XML in its strings.
import type { Range } from '../../../base/location.ts';
import type { Language, Program } from '../../../changes/language.ts';
import { emptyFacts, type FileFacts, type Hazard, type Text } from '../../../flow/facts.ts';
import type { Source } from '../../../workspace/source.ts';
import { load as loadC } from '../../c/index.ts';
import { applyIgnoreComments } from '../../ignore-comments.ts';
import type { Form } from '../forms.ts';
import { Code } from '../link/code.ts';
import { textsOf } from '../read/file.ts';
import { markText } from '../write/edits.ts';
import { differenceOf } from '../write/verify.ts';
import { embeddedDocuments, type Embedded } from './literals.ts';

const LOADS_STRING = /(?:builder_(?:new|add|add_objects)_from_string|g_bytes_new(?:_static)?)\s*\(([^;]*)/g;
/** A number other than -1, or a constant, as a whole argument after the first. */
const FIXED_LENGTH = /,\s*(\d+|[A-Z_\d]*(?:LEN|LENGTH|SIZE))\s*[,)]/;
const DIRECTIVE = /%[-\d.$]*[a-z]/;
const NOTE = 'xgettext does not read XML in a string, so only "gettextify extract" finds this text.';

export async function load(): Promise<Language> {
  const c = await loadC();
  return {
    ...c,
    link(program) {
      c.link(program);
      addTexts(program);
    },
    markText: (text, action, tweaks, facts, source) =>
      (text.form as Partial<Form> | undefined)?.holder
        ? markText(text as Text<Form>, action, tweaks)
        : c.markText(text, action, tweaks, facts, source),
    verify(source, edited, ...rest) {
      const [before, after] = [source.text, edited].map((text) => embeddedDocuments(text).documents);
      if (before.length !== after.length) return 'the XML in its strings is no longer well-formed';
      const fault = before.map(({ document }, at) => differenceOf(document, after[at].document)).find(Boolean);
      const restored = after.reduceRight(
        (text, { start, end }, at) =>
          text.slice(0, start) + source.text.slice(before[at].start, before[at].end) + text.slice(end),
        edited,
      );
      return fault ?? c.verify(source, restored, ...rest);
    },
  };
}

function addTexts({ files, sources }: Program<FileFacts>): void {
  let code: Code | undefined;
  for (const facts of files) {
    const source = sources.get(facts.file) as Source;
    const { documents, partial, comments } = embeddedDocuments(source.text);
    for (const start of partial)
      facts.warnings.push({ start, message: 'GtkBuilder XML that is put together from pieces is not read' });
    for (const embedded of documents) {
      const own = emptyFacts<Form, undefined>(facts.file, facts.language, undefined);
      // The string may be a format, which fills the text in before GTK looks it up.
      own.texts = textsOf(embedded, facts, source).filter(({ message }) => !DIRECTIVE.test(message));
      applyIgnoreComments(own, source.text, comments, (offset) => endOfStatement(source.text, offset, embedded));
      (code ??= new Code(sources)).judge(facts.file, own.texts);
      const hazard = lengthHazard(embedded, source);
      for (const text of own.texts) {
        text.notes = [NOTE];
        if (hazard) text.hazards = [hazard];
      }
      facts.texts = [
        ...facts.texts.filter(({ start }) => start < embedded.start || start >= embedded.end),
        ...own.texts,
      ];
    }
  }
}

function endOfStatement(text: string, offset: number, embedded: Range): number {
  const semicolon = text.indexOf(';', offset);
  return offset < embedded.end && semicolon > embedded.start ? embedded.end : semicolon;
}

/** A marker makes the string longer. */
function lengthHazard({ sizedArray, start }: Embedded, { file, text }: Source): Hazard | undefined {
  if (sizedArray) return { file, start, name: sizedArray.split('[')[0], reason: `may not fit into ${sizedArray}` };
  for (const { 1: given, index } of text.matchAll(LOADS_STRING)) {
    const length = FIXED_LENGTH.exec(given.replace(/"(?:\\.|[^"\\])*"/g, ''))?.[1];
    if (length) return { file, start: index, name: length, reason: `is in XML whose length is given as ${length}` };
  }
  return undefined;
}
