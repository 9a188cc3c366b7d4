// Spells the edits of a component. The JS front end spells the call; this adds what the place of it needs.
import type { Range } from '../../../base/location.ts';
import type { Tweaks } from '../../../changes/change.ts';
import { insert, type Edit, type Part } from '../../../changes/edit.ts';
import type { Source } from '../../../workspace/source.ts';
import type { JsFacts } from '../../js/forms.ts';
import { leavesOf } from '../../js/messages.ts';
import { lookUp, markText, spellingAt, type Spelling } from '../../js/write/edits.ts';
import { FileSpeller } from '../../js/write/local-names.ts';
import type { Host } from '../host.ts';
import { componentOf, SHORTHAND, type InlineElement, type Quoted, type TemplateForm } from '../syntax.ts';

/** Where an edit stands. */
export interface Site {
  facts: JsFacts;
  source: Source;
  offset: number;
  /** The script that it is in, if it is not in the template. */
  script?: Range;
  /** The quote of the attribute that it is in. */
  quote?: string;
}

export interface Style {
  /** The code that calls a helper here. `inScript` imports it, and gives its name in the script. */
  call(helper: string, site: Site, inScript: (helper: string) => string, needs: string[]): string;
  /** Makes a string literal safe in its place. */
  escape(literal: string, site: Pick<Site, 'script' | 'quote'>): string;
  /** `pieces` is the code that splits the translation at its tags. */
  sentence(pieces: Part[], elements: readonly InlineElement[], site: Site, call: (helper: string) => string): Part[];
  /** The name of the attribute and of the variable that a shorthand stands for, and the code round its value. */
  expand(shorthand: string): { variable: string; before: string; after: string };
  /** A space that the compiler keeps. */
  space: string;
  /** Adapts the calls of another gettext. */
  adapt?(spelling: Spelling, site: Site): Spelling;
}

/** The narrowest comes first, since an element in a sentence has attributes of its own. */
export function quoteAt(quoted: readonly Quoted[], offset: number): string | undefined {
  const around = quoted.filter(({ start, end }) => start <= offset && offset < end);
  return around.sort((a, b) => a.end - a.start - (b.end - b.start))[0]?.quote;
}

function siteOf(offset: number, facts: JsFacts, source: Source): Site {
  const { scripts, quoted } = componentOf(facts);
  const script = scripts.find(({ start, end }) => start <= offset && offset < end);
  return { facts, source, offset, script, quote: quoteAt(quoted, offset) };
}

class ComponentSpeller extends FileSpeller {
  private readonly style: Style;
  private readonly site: Site;
  private readonly formatter: string;

  constructor(style: Style, site: Site, formatter: string) {
    const { facts, quote } = site;
    const inAttribute = { ...facts, detail: { ...facts.detail, quote: quote === '"' ? "'" : '"' } };
    super(quote ? inAttribute : facts, site.source, site.offset);
    this.style = style;
    this.site = site;
    this.formatter = formatter;
  }

  override call(helper: string): string {
    const own = helper === 'formatParts' && !this.site.script ? this.formatter : helper;
    return this.style.call(own, this.site, (name) => super.call(name), this.needs);
  }

  override quote(text: string): string {
    const literal = super.quote(text);
    const { quote } = this.site;
    const other = quote === '"' ? "'" : '"';
    const requoted =
      literal[0] === quote ? other + literal.slice(1, -1).replaceAll(other, `\\${other}`) + other : literal;
    return this.style.escape(requoted, this.site);
  }
}

function spellingOf(style: Style, site: Site, tweaks: Tweaks, formatter = 'formatText'): Spelling {
  // Nobody decodes a comment, so it does without what would need an escape.
  const plainly = (text: string): string => text.replace(/\}(?=\})|<(?=\S)/g, '$& ');
  const comment = tweaks.comment && plainly(site.quote ? tweaks.comment.replaceAll(site.quote, '’') : tweaks.comment);
  const plain = spellingAt(site.offset, { ...tweaks, comment }, site.facts, site.source);
  const spelling = { ...plain, speller: new ComponentSpeller(style, site, formatter) };
  return style.adapt?.(spelling, site) ?? spelling;
}

/** The element with other content. */
export function withContent({ start, end, content }: InlineElement, code: string): Part[] {
  return content ? [{ start, end: content.start }, code, { start: content.end, end }] : [{ start, end }];
}

/** A name that some code does not have. */
export function unusedName(wanted: string, code: string): string {
  let name = wanted;
  for (let number = 2; new RegExp(String.raw`(?<![\w$.-])${name}(?![\w$=-])`).test(code); number++)
    name = wanted + number;
  return name;
}

export function spellingIn(style: Style): Pick<Host, 'markText' | 'lookUp'> {
  return {
    markText(text, action, tweaks, facts, source) {
      const form: TemplateForm = text.form;
      const { setting } = form;
      const site = siteOf(text.start, facts, source);
      if (setting?.after.endsWith('"')) site.quote = '"';
      const spelling = spellingOf(style, site, tweaks, setting?.elements && 'splitText');
      const edits = markText(text, action, spelling.tweaks, facts, source, spelling);
      if (!setting) return edits;

      const { speller } = spelling;
      const call = (helper: string): string => speller.call(helper);
      // JSX's braces go, and so does the space that keeps a call apart from a keyword.
      const given = edits[0].parts;
      const code = form.kind === 'jsx-text' ? given.slice(1, -1) : given.slice(given[0] === ' ' ? 1 : 0);
      let parts = [setting.before, ...code, setting.after];
      if (setting.elements && form.kind === 'sentence') {
        const isSplit = leavesOf(form.tree).every(({ message, plural }) =>
          [...message, ...(plural?.message ?? [])].some((segment) => typeof segment !== 'string'),
        );
        parts = style.sentence(isSplit ? code : [`${call('splitText')}(`, ...code, ')'], setting.elements, site, call);
      }
      const [before, after] = (setting.spaces ?? []).map((isLost) => (isLost ? style.space : ''));
      const { start, end } = text;
      const edit: Edit = { start, end, parts: [before ?? '', ...parts, after ?? ''], needs: speller.needs };
      if (setting.valueAt === undefined) return [edit];
      const value = source.text.slice(start, end).replaceAll('"', '&quot;');
      return [insert(setting.valueAt, ` value="${value}"`), edit];
    },

    lookUp(spot, tweaks, facts, source) {
      const site = siteOf(spot.start, facts, source);
      const shorthand = spot.style === SHORTHAND ? style.expand(source.text.slice(spot.start, spot.end)) : undefined;
      if (shorthand?.after.endsWith('"')) site.quote = '"';
      const spelling = spellingOf(style, site, tweaks);
      const edits = lookUp(spot, spelling.tweaks, facts, source, spelling);
      if (!shorthand) return edits;
      const { before, variable, after } = shorthand;
      const named = (part: Part): Part => (typeof part === 'string' ? part : variable);
      return edits.map((edit): Edit => ({ ...edit, parts: [before, ...edit.parts.map(named), after] }));
    },
  };
}
