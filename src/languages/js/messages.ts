import type { Branch, Leaf, Segment } from './forms.ts';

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
