// `extract` and `bake` for a host: the JS front end finds the markers in all of its code.
import type { Range } from '../../base/location.ts';
import type { Baking } from '../../catalog/baking.ts';
import type { Extractor } from '../../catalog/extractor.ts';
import { ruleSource, type Rule } from '../../catalog/plural-rule.ts';
import { applyEdits, type Edit, type Part } from '../../changes/edit.ts';
import { isLegacyEncoding, type Source } from '../../workspace/source.ts';
import { idleImports, literalOf } from '../js/extract/bake.ts';
import { findMarkers } from '../js/extract/markers.ts';
import type { Code } from './code.ts';

export interface Hosted {
  code: Code;
  /** Those of the markup. */
  comments: Range[];
  /** Makes a string literal safe at an offset. It has single quotes, unless the marker's own had double ones. */
  escape(literal: string, offset: number): string;
}

export function hostExtractor(parse: (source: Source) => Hosted): Extractor {
  return {
    findMarkers(source, config) {
      const { code, comments } = parse(source);
      const found = findMarkers(source, config, code.tree());
      return { ...found, comments: [...found.comments, ...comments].sort((a, b) => a.start - b.start) };
    },

    bake(source, config, { plan, forms, hasJsRuntime }) {
      const { code, escape } = parse(source);
      const { calls, nodes } = findMarkers(source, config, code.tree());
      const edits = [...plan(calls, () => hasJsRuntime)].flatMap(([call, baking]): Edit[] => {
        const { start, end } = call;
        const quote = source.text[call.arguments[call.shape.message].start] === '"' ? '"' : "'";
        const literal = (text: string): string => escape(literalOf(text, quote, isLegacyEncoding(source)), start);
        if (baking.kind === 'text') return [{ start, end, parts: [literal(baking.text)] }];
        return baking.kind === 'plural' ? [{ start, end, parts: pluralChoice(baking, literal, forms.rule) }] : [];
      });
      const baked = new Set(edits.map(({ start }) => start));
      return applyEdits(source.text, [...edits, ...idleImports(source.text, nodes, baked)]);
    },
  };
}

/** An expression, since a template cannot call a function that is added to the file. */
function pluralChoice(baking: Baking & { kind: 'plural' }, literal: (text: string) => string, rule: Rule): Part[] {
  const forms = baking.forms.map(literal);
  const count = { start: baking.count.start, end: baking.count.end };
  if (!baking.isTranslated) return ['((', count, `) === 1 ? ${forms[0]} : ${forms[1]})`];
  if (typeof rule === 'number') return [forms[rule]];
  // Vue 2 takes `<n` for the start of a tag.
  const index = ruleSource(rule, 'js').replace(/<(?=\w)/g, '< ');
  return [`((forms, n) => forms[${index}] || forms[0])([${forms.join(', ')}], Math.abs(Number(`, count, ')))'];
}
