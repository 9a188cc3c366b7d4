// A page that is rendered on a server tells the browser its language, so that the two agree.
import type * as t from '@babel/types';
import { insert, type Edit } from '../../../changes/edit.ts';
import type { Program, Setup } from '../../../changes/language.ts';
import { renderingFrameworkOf } from '../../../runtime/traits.ts';
import { kindOf } from '../../../sources/kinds.ts';
import type { Source } from '../../../workspace/source.ts';
import type { Conventions, JsFacts } from '../forms.ts';
import { parseProgram } from '../parse.ts';
import { childrenOf, dottedName, rangeOf } from '../syntax.ts';
import { FileSpeller } from './local-names.ts';

export const LANGUAGES_ATTRIBUTE = 'data-languages';
/** The files in which the frameworks have their `<html>`. An e-mail has one too, and no browser hydrates it. */
const DOCUMENT_FILE = /(^|\/)(layout|_document|root|__root|html|global-error)\.[jt]sx?$/;

export function pageSetups(program: Program<JsFacts>, hasText: (file: string) => boolean): Setup[] {
  return program.files.flatMap((facts): Setup[] => {
    const source = program.sources.get(facts.file) as Source;
    if (!DOCUMENT_FILE.test(facts.file) || kindOf(facts.file) !== 'js' || !/<html\b/i.test(source.text)) return [];
    const hasOwnRuntime = Object.keys((facts.detail.conventions as Conventions).providers).length === 0;
    if (!hasOwnRuntime || !renderingFrameworkOf(program, facts.file) || source.text.includes(LANGUAGES_ATTRIBUTE))
      return [];
    if (!program.files.some(({ file }) => hasText(file))) return [];
    return openingsIn(parseProgram(facts.file, source.text).program).map((opening) => ({
      file: facts.file,
      start: opening.start as number,
      level: 'likely',
      reason: 'tells the browser which language the server rendered the page in',
      edits: editsOf(opening, new FileSpeller(facts, source, opening.start as number)),
    }));
  });
}

function openingsIn(node: t.Node): t.JSXOpeningElement[] {
  if (node.type !== 'JSXOpeningElement') return childrenOf(node).flatMap(openingsIn);
  return /^[hH]tml$/.test(dottedName(node.name)) ? [node] : [];
}

function editsOf({ name, attributes }: t.JSXOpeningElement, speller: FileSpeller): Edit[] {
  const lang = attributes.find((attribute) => attribute.type === 'JSXAttribute' && attribute.name.name === 'lang');
  const value = (lang as t.JSXAttribute | undefined)?.value;
  const edits: Edit[] = [];
  if (value?.type === 'StringLiteral') {
    const call = `${speller.call('getLanguage')}(${speller.quote(value.value)})`;
    edits.push({ ...rangeOf(value), parts: [`{${call}}`] });
  }
  const list = `${speller.call('getLanguages')}().join(${speller.quote(',')})`;
  const attribute = insert((lang ?? name).end as number, ` ${LANGUAGES_ATTRIBUTE}={${list}}`);
  return [...edits, { ...attribute, needs: speller.needs }];
}
