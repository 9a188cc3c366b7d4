// The keys that ask for a line of text.
import { isPlaceholderName, type Change, type Tweaks } from '../../changes/change.ts';
import { planWrite } from '../../changes/plan.ts';
import { subjectsOf, takesContext, wordingOf } from '../../changes/decisions/select.ts';
import type { Host } from './view.ts';

/** A message with its placeholders renamed. */
export function renamed(message: string, rename: Tweaks['rename'] = {}): string {
  return message.replace(/(?<=[{(<]|<\/)\w+(?=[})>]|\/>)/g, (name) =>
    Object.hasOwn(rename, name) ? rename[name] : name,
  );
}

export function askForContext(host: Host, change: Change): void {
  if (!hasWording(host, change)) return;
  if (!takesContext(change)) return host.say('A text that is stored and looked up later cannot take a context.');
  host.ask({
    label: 'Context',
    hint: 'A word that tells this use from others, such as "verb". Empty removes it.',
    initial: wordingOf(change, host.session.decisions).context ?? '',
    answered: (context) => reword(host, change, { context: context || undefined }),
  });
}

export function askForComment(host: Host, change: Change): void {
  if (!hasWording(host, change)) return;
  host.ask({
    label: 'Comment',
    hint: 'Translators see it beside the text. Empty removes it.',
    initial: wordingOf(change, host.session.decisions).comment ?? '',
    answered: (comment) => reword(host, change, { comment: comment || undefined }),
  });
}

/** Asks for each placeholder in turn. */
export function askForNames(host: Host, change: Change, index = 0): void {
  if (!hasWording(host, change)) return;
  const placeholders = [...new Set(change.entries.flatMap((entry) => entry.placeholders))];
  if (placeholders.length === 0) return host.say('This text has no placeholder to rename.');
  const placeholder = placeholders[index];
  const names = new Map(Object.entries(wordingOf(change, host.session.decisions).rename ?? {}));
  host.ask({
    label: `New name for ${placeholder}`,
    hint: `Placeholder ${index + 1} of ${placeholders.length}. Empty keeps the proposed name.`,
    initial: names.get(placeholder) ?? '',
    faultOf(name) {
      if (name === '' || name === placeholder || name === names.get(placeholder)) return undefined;
      if (!isPlaceholderName(name)) return 'A name has only letters, digits and _, and starts with a letter.';
      const isInText = change.entries.some(({ message }) => renamed(message, { [name]: '' }) !== message);
      return isInText || placeholders.includes(name) || [...names.values()].includes(name)
        ? `The name ${name} is taken.`
        : undefined;
    },
    answered(name) {
      if (name && name !== placeholder) names.set(placeholder, name);
      else names.delete(placeholder);
      reword(host, change, { rename: names.size > 0 ? Object.fromEntries(names) : undefined });
      if (index + 1 < placeholders.length) askForNames(host, change, index + 1);
    },
  });
}

export function askForFilter(host: Host): void {
  host.ask({
    label: 'Filter',
    hint: 'Paths or globs; sure, likely, doubtful, held; accepted, rejected. Empty: none.',
    initial: host.session.filter.text,
    answered: (text) =>
      host.session.applyFilter(text) ? host.showCurrent() : host.say(`No change matches "${text}".`),
  });
}

function hasWording(host: Host, { level, entries }: Change): boolean {
  const isPossible = level !== 'held' && entries.length > 0;
  if (!isPossible) host.say('This change marks no text.');
  return isPossible;
}

/** Tries the wording at once, so that a fault shows now and not when everything is written. */
function reword(host: Host, change: Change, wording: Tweaks): void {
  const { session } = host;
  const [dropped] = planWrite(session.scan, [
    { change, tweaks: { ...wordingOf(change, session.decisions), ...wording } },
  ]).dropped;
  if (dropped && Object.values(wording).some(Boolean)) host.say(`Not saved: ${dropped.reason}`);
  else session.save(subjectsOf(change), wording);
}
