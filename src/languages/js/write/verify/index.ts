// The check before a write: the edited code, with our additions taken out, is the original.
import type * as t from '@babel/types';
import type { JsFacts } from '../../forms.ts';
import { HELPERS, helperNamed } from '../../helpers.ts';
import { freeName } from '../local-names.ts';
import type { HelperOf } from './additions.ts';
import { Comparison, type Code } from './trees.ts';

export function faultOfEdit(before: Code, after: Code, helperOf: HelperOf): string | undefined {
  const comparison = new Comparison(before, after, helperOf);
  if (comparison.areAlike(before.tree, after.tree)) return undefined;
  const { start } = comparison.culprit as t.Node;
  return `the result would not do what line ${before.text.slice(0, start ?? 0).split('\n').length} does`;
}

/** The marker or helper that a name of the file stands for once it is edited. */
export function helperNamesOf(facts: JsFacts | undefined): HelperOf {
  if (!facts) return (name) => (HELPERS.includes(helperNamed(name)) ? helperNamed(name) : undefined);
  const names = new Map(HELPERS.map((helper) => [freeName(facts, helper), helper]));
  for (const [name, { helper }] of Object.entries(facts.detail.names)) if (helper) names.set(name, helper);
  return (name) => names.get(name);
}
