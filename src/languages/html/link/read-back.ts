// Holds the static texts that a script reads from the page, or that a selector finds an element by.
import type { Hazard, Text } from '../../../flow/facts.ts';
import { kindOf } from '../../../sources/kinds.ts';
import type { Source } from '../../../workspace/source.ts';
import type { JsFacts } from '../../js/forms.ts';
import { parseProgram } from '../../js/parse.ts';
import { pageOf, type Selectable, type StaticForm } from '../forms.ts';
import { parsePage } from '../page.ts';
import { MAY_READ_TEXT, readsIn, type Finder, type Read } from './reads.ts';
import { mayFind } from './selectors.ts';

export class ReadBacks {
  private readonly sources: ReadonlyMap<string, Source>;
  private readonly reads = new Map<string, Read[]>();

  constructor(sources: ReadonlyMap<string, Source>) {
    this.sources = sources;
  }

  holdIn(page: JsFacts, texts: readonly Text<StaticForm>[], loaded: readonly JsFacts[]): void {
    const files = [page, ...loaded].map(({ file }) => file);
    const reads = files.flatMap((file) => this.readsOf(file).map((read) => ({ ...read, file })));
    const markup = (this.sources.get(page.file) as Source).text;
    const handlerAt = (offset: number): Selectable | undefined =>
      pageOf(page)?.handlers.find(({ start, end }) => start <= offset && offset < end)?.element;

    for (const text of texts) {
      const { attribute, lineage, inner } = text.form;
      // Reading an element's content reads that of the elements in it.
      const readable = attribute
        ? [lineage]
        : [...inner.map((one) => [one, ...lineage]), ...lineage.map((_one, at) => lineage.slice(at))];
      const finds = (finder: Finder, file: string): boolean =>
        readable.some((line) => {
          if ('selector' in finder) return !/^(html|body)$/.test(line[0].tag) && mayFind(finder.selector, line);
          if ('offset' in finder) return file === page.file && handlerAt(finder.offset)?.start === line[0].start;
          return callsWithItself(line[0], finder.callee);
        });
      const read = reads.find(
        (one) => one.attribute === attribute && one.finders.some((finder) => finds(finder, one.file)),
      );
      const hazard: Hazard | undefined = read
        ? { file: read.file, start: read.start, name: read.name, reason: `is read back from the page by ${read.name}` }
        : styleHazard(text, page.file, markup);
      if (hazard) (text.hazards ??= []).push(hazard);
    }
  }

  private readsOf(file: string): Read[] {
    if (!this.reads.has(file)) {
      const source = this.sources.get(file) as Source;
      const kind = MAY_READ_TEXT.test(source.text) ? kindOf(file) : undefined;
      const tree = kind === 'js' ? parseProgram(file, source.text) : kind === 'html' && parsePage(source).code.tree();
      this.reads.set(file, tree ? readsIn(tree.program) : []);
    }
    return this.reads.get(file) as Read[];
  }
}

function callsWithItself({ attributes }: Selectable, callee: string): boolean {
  return Object.entries(attributes).some(
    ([name, code]) => name.startsWith('on') && code.includes(`${callee}(`) && /\b(this|event)\b/.test(code),
  );
}

/** The JS front end knows the selectors of scripts. Those of the page's own styles are left. */
function styleHazard({ message, form }: Text<StaticForm>, file: string, markup: string): Hazard | undefined {
  const selectors = form.attribute
    ? ['"', "'", ''].map((quote) => `[${form.attribute}=${quote}${message}${quote}]`)
    : [];
  const name = selectors.find((selector) => markup.includes(selector));
  return name
    ? { file, start: markup.indexOf(name), name, reason: 'is what a selector finds its element by' }
    : undefined;
}
