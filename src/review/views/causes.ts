// The code that holds texts. A person who knows it to be harmless frees them all with one key.
import { counted, figure } from '../../base/words.ts';
import type { CountedCause } from '../../changes/channels.ts';
import { span, wrap } from '../lines.ts';
import { titleLine, type Topic } from './overview.ts';
import type { Host } from './view.ts';

export function causesTopic(host: Host): Topic<CountedCause> {
  return {
    rows: () => host.session.scan.causes,
    subjectOf: ({ id }) => id,
    isOpen: () => true,
    title(rows, width) {
      const texts = rows.reduce((sum, { count }) => sum + count, 0);
      const question = rows.length > 0 ? 'Would a translation upset this code?' : 'No cause of holds is left.';
      return titleLine(question, `${counted(texts, 'text')} held by ${counted(rows.length, 'cause')}`, width);
    },
    drawRow: ({ id, count }, rows) => [
      span(`${figure(count).padStart(figure(rows[0].count).length)}  `),
      span(id, 'bold'),
    ],
    detail({ id, reason, location }, width) {
      const sample = host.session.scan.changes.find(({ cause, isDoubtful }) => cause === id && !isDoubtful)?.entries[0];
      const subject = sample ? `"${[...sample.message].slice(0, 30).join('')}"` : 'The text';
      return { location, lines: [...wrap([span(`${subject} ${reason}`)], width, 2), []] };
    },
    hints: [['o', 'overrule: it is harmless']],
    press(key, { id }) {
      if (key !== 'o') return undefined;
      host.say(host.answers.overrule(id));
      return 'answered';
    },
    next: { name: 'changes', show: () => host.showCurrent() },
  };
}
