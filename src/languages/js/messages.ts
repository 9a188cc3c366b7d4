import type { Branch, Leaf, Segment, SentenceForm } from './forms.ts';

export function leavesOf(branch: Branch): Leaf[] {
  return 'test' in branch ? [...leavesOf(branch.consequent), ...leavesOf(branch.alternate)] : [branch];
}

/** The msgid, given the names of the values. */
export function messageOf(segments: readonly Segment[], names: readonly string[]): string {
  return segments
    .map((segment) => {
      if (typeof segment === 'string') return segment;
      const name = names[segment.value];
      return { open: `<${name}>`, close: `</${name}>`, empty: `<${name}/>`, value: `{${name}}` }[
        segment.tag ?? 'value'
      ];
    })
    .join('');
}

/** What a Text says of a sentence. */
export function messagesOf({ tree, values }: Pick<SentenceForm, 'tree' | 'values'>): {
  message: string;
  variants: string[];
  placeholders: string[];
} {
  const names = values.map(({ name }) => name);
  const rows = leavesOf(tree).flatMap(({ message, plural }) => (plural ? [message, plural.message] : [message]));
  const [message, ...variants] = rows.map((segments) => messageOf(segments, names));
  const used = new Set(rows.flat().map((segment) => (typeof segment === 'string' ? -1 : segment.value)));
  return { message, variants, placeholders: names.filter((_name, index) => used.has(index)) };
}
