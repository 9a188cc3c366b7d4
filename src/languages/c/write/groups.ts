// GLib and GTK translate the entries of a group of options or actions only if it has a domain.
import { insert } from '../../../changes/edit.ts';
import type { Setup } from '../../../changes/language.ts';
import { lineEndAt } from '../../../workspace/source.ts';
import type { CFacts } from '../outline.ts';
import { routinesOf } from './programs.ts';

const GROUPS = [
  {
    prefix: 'gtk_action_group',
    adds: /^gtk_action_group_add_(toggle_|radio_)?actions(_full)?$/,
    reason: 'GTK translates the entries of an action group only if it has a domain',
  },
  {
    prefix: 'g_option_group',
    adds: /^g_option_group_add_entries$/,
    reason: 'GLib translates the entries of an option group only if it has a domain',
  },
];

export function groupSetups(facts: CFacts, text: string): Setup[] {
  const { isLibrary } = facts.detail;
  const kinds = GROUPS.filter(
    ({ prefix }) => text.includes(`${prefix}_add_`) && !text.includes(`${prefix}_set_translat`),
  );
  if (kinds.length === 0) return [];
  return routinesOf(facts).flatMap(({ body = [] }) => {
    const groups = new Set<string>();
    return body.flatMap((call): Setup[] => {
      if (call.kind !== 'call' || call.arguments.length === 0) return [];
      const kind = kinds.find(({ adds }) => call.callee.kind === 'name' && adds.test(call.callee.name));
      const name = text.slice(call.arguments[0].start, call.arguments[0].end);
      if (!kind || groups.has(name)) return [];
      groups.add(name);
      const { start } = call;
      const line = text.slice(text.lastIndexOf('\n', start) + 1, start);
      // Before the lone statement of an `if`, another would take its place.
      const isLone = /(\)|\belse)\s*$/.test(
        text.slice(Math.max(0, start - 400), start).replace(/\/\*[^]*?\*\/|\/\/.*|^[ \t]*#.*/gm, ''),
      );
      const added = `${kind.prefix}_set_translation_domain(${name}, ${isLibrary ? 'GETTEXT_PACKAGE' : 'NULL'})`;
      const edit = insert(start, added + (isLone ? ', ' : `;${/\S/.test(line) ? ' ' : lineEndAt(text, start) + line}`));
      const edits = [{ ...edit, needs: isLibrary ? ['_'] : [] }];
      return [{ file: facts.file, start, level: 'likely', reason: kind.reason, edits }];
    });
  });
}
