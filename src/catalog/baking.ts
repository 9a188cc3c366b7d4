// What baking does with each marker call, whatever the syntax.
import type { Config } from '../config/config.ts';
import { keyOf, type Entry } from './catalog.ts';
import { faultOf, messagesOf, type Argument, type MarkerCall } from './marker-call.ts';

export type Baking =
  /** The call gives way to a literal. */
  | { kind: 'text'; text: string }
  /** The call gives way to a choice between literals: by the language's rule, or by that of English. */
  | { kind: 'plural'; forms: string[]; count: Argument; isTranslated: boolean }
  /** Its text is only known at run time, as in `_(table[i])`. */
  | { kind: 'lookup' }
  /** It is left as it is, and still asks gettext. */
  | { kind: 'left' }
  /** It translates nothing. The text of `N_()` may be compared or stored, so it must stay as it is. */
  | { kind: 'deferred' };

export function bakingOf(call: MarkerCall, translations: ReadonlyMap<string, Entry>, config: Config): Baking {
  const { shape, arguments: given } = call;
  if (shape.deferred) return { kind: 'deferred' };
  const domain = shape.domain === undefined ? undefined : given[shape.domain];
  const isOtherDomain =
    (domain?.isLiteral && domain.texts[0].value !== config.domain) || (config.library && call.name === 'D_()');
  if (call.interpolates || isOtherDomain) return { kind: 'left' };
  const [message] = messagesOf(call);
  if (!given[shape.message].isLiteral || !message || faultOf(call))
    return { kind: shape.plural === undefined && !domain ? 'lookup' : 'left' };

  const entry = translations.get(keyOf(message));
  // A domain that is no literal may be another's, which has its own catalog.
  if (!entry && ((domain && !domain.isLiteral) || (config.library && call.name === 'L_()'))) return { kind: 'left' };
  if (shape.plural === undefined) {
    const text = entry?.translations[0] ?? message.id;
    const prefix = `${message.context}|`;
    return { kind: 'text', text: shape.prefixed && text.startsWith(prefix) ? text.slice(prefix.length) : text };
  }
  const count = given[shape.plural + 1];
  if (!count) return { kind: 'left' };
  return {
    kind: 'plural',
    count,
    forms: entry?.translations ?? [message.id, message.plural as string],
    isTranslated: entry !== undefined,
  };
}

/** The keys of the messages that a `lookup` may be asked for. */
export function keysLookedUp(call: MarkerCall, baking: Baking): string[] {
  return baking.kind === 'text' || baking.kind === 'plural' ? [] : messagesOf(call).map(keyOf);
}
