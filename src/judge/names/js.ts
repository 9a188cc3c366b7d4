// What a name suggests about the strings that go to it. Used only where the flow cannot be followed.
import type { Role, Shape } from '../../flow/facts.ts';
import { anyOf } from '../../base/regexps.ts';

const words = (list: string): ReadonlySet<string> => new Set(list.split(/\s+/));

const TEXT_NOUNS =
  words(`label title text message msg description desc caption placeholder tooltip tip hint help heading header
  headline subtitle subheading summary alt body content note notice notification warning error prompt legend detail explanation
  instruction question greeting announcement toast tagline blurb excerpt usage phrase sentence html markup
  confirmation`);
const DATA_NOUNS =
  words(`id uid uuid key class classname cls css style type kind variant url uri href src path dir filename icon
  glyph color colour background role event action method mode selector slug size align alignment position placement target rel
  testid tag format pattern regex regexp query sql command cmd font family cursor transform transition animation width height margin
  padding border shadow display layout direction orientation theme token scope namespace prefix extension mime charset encoding
  locale lang timezone version schema signal iface interface bus channel protocol host shortcut accelerator accel hotkey keycode
  code d viewbox points fill stroke for labelledby describedby controls autocomplete category component template field property
  prop attribute attr sandbox allow accept agent authorization store since alternative plugin xtype
  anchor decoration overflow baseline rendering wrap visibility range ref refspec args argv flags verb branch sheet topic queue`);
const NAMED_FOR_PEOPLE = words('display friendly human pretty accessible full nice readable long short localized');
const SHOWING_VERBS = words('show notify alert toast announce speak say confirm prompt ask flash tell');
const LOGGING_WORDS = words(
  'log logger logging debug trace verbose assert assertion invariant deprecate deprecated deprecation warn dump',
);
const DATA_VERBS =
  words(`get has is on off once emit trigger dispatch connect subscribe unsubscribe publish listen track require
  import include lookup find query select match test parse fetch request call invoke exec spawn remove delete watch load save send post
  write encode hash sign encrypt serialize insert`);

const FOR_MACHINES = anyOf([
  /^(auth|authorization|oauth|http|request|response|req|res|csp|cookie|signature|file) headers?$/,
  /^(system|llm|ai|model|user) prompts?$/,
]);

function wordsOf(name: string): string[] {
  return (name.match(/[A-Z]?[a-z]+|[A-Z]+(?![a-z])/g) ?? []).map((word) => word.toLowerCase());
}

function isAmong(nouns: ReadonlySet<string>, word: string): boolean {
  return (
    nouns.has(word) ||
    (word.endsWith('s') && nouns.has(word.slice(0, -1))) ||
    (word.endsWith('es') && nouns.has(word.slice(0, -2)))
  );
}

function remembered(compute: (name: string) => Role): (name: string) => Role {
  const roles = new Map<string, Role>();
  return (name) => {
    let role = roles.get(name);
    if (!role) roles.set(name, (role = compute(name)));
    return role;
  };
}

/** For a variable, a field or an attribute. The last word says what it is, as `titleId` is an id. */
export const roleOfName = remembered((name) => {
  const parts = wordsOf(name);
  if (/^(justify|align|place)-?content$/i.test(name)) return 'named-data';
  const last = name === 'toString' ? '' : (parts.at(-1) ?? '');
  if (FOR_MACHINES.test(parts.slice(-2).join(' '))) return 'named-data';
  if (isAmong(TEXT_NOUNS, last)) return name.startsWith('data-') && last === 'content' ? 'unknown' : 'named-display';
  if (name.startsWith('data-') || isAmong(DATA_NOUNS, last)) return 'named-data';
  const before = parts.at(-2) ?? '';
  if (last === 'name' || last === 'names') {
    if (NAMED_FOR_PEOPLE.has(before)) return 'named-display';
    return DATA_NOUNS.has(before) && before !== 'action' ? 'named-data' : 'unknown';
  }
  return parts.length > 1 && /^(label|title|text|message|msg|tooltip|help|helper)$/.test(parts[0])
    ? 'named-display'
    : 'unknown';
});

/** For the arguments of a function that cannot be seen. */
export const roleOfCallee = remembered((dotted) => {
  const all = wordsOf(dotted);
  const own = wordsOf(dotted.slice(dotted.lastIndexOf('.') + 1));
  const receiver = all.at(-own.length - 1) ?? '';
  if (LOGGING_WORDS.has(receiver) || LOGGING_WORDS.has(own[0]) || LOGGING_WORDS.has(own.at(-1) ?? '')) return 'log';
  if (SHOWING_VERBS.has(own[0])) return 'named-display';
  if (DATA_VERBS.has(own[0])) return 'named-data';
  const role = roleOfName(own.join(' '));
  return role === 'named-display' && own.at(-1) === 'string' ? 'unknown' : role;
});

/** A name that suggests data does not outweigh a whole sentence. */
export function biasOfName(name: string | undefined, shape?: Shape): number {
  const role = name ? roleOfName(name) : 'unknown';
  if (role === 'named-display') return 1;
  return role === 'named-data' && shape !== 'prose' ? -1 : 0;
}
