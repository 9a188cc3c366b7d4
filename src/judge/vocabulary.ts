// The words that programmers name things with, by what they say about a string.

const words = (list: string): ReadonlySet<string> => new Set(list.trim().split(/\s+/));

/** A name that ends with one of these holds text. */
export const TEXT_NOUNS = words(`
  label title text message msg description desc caption placeholder tooltip tip hint help heading header headline
  subtitle subheading summary alt body content note notice notification warning error prompt legend detail explanation
  instruction question greeting announcement toast tagline blurb excerpt usage phrase sentence html markup confirmation
`);
export const DATA_NOUNS = words(`
  id uid uuid key class classname cls css style type kind variant url uri href src path dir filename icon glyph color
  colour background role event action method mode selector slug size align alignment position placement target rel
  testid tag format pattern regex regexp query sql command cmd font family cursor transform transition animation width
  height margin padding border shadow display layout direction orientation theme token scope namespace prefix
  extension mime charset encoding locale lang timezone version schema signal iface interface bus channel protocol host
  shortcut accelerator accel hotkey keycode code d viewbox points fill stroke for labelledby describedby controls
  autocomplete category component template field property prop attribute attr sandbox allow accept agent authorization
  store since alternative plugin xtype anchor decoration overflow baseline rendering wrap visibility range ref refspec
  args argv flags verb branch sheet topic queue
`);
/** Before `name`. */
export const FOR_PEOPLE = words('display friendly human pretty accessible full nice readable long short localized');

/** A function that starts with one of these shows its argument. */
export const SHOWING_VERBS = words('show notify alert toast announce speak say confirm prompt ask flash tell');
export const DATA_VERBS = words(`
  get has is on off once emit trigger dispatch connect subscribe unsubscribe publish listen track require import include
  lookup find query select match test parse fetch request call invoke exec spawn remove delete watch load save send post
  write encode hash sign encrypt serialize insert
`);

/** These tell wherever they stand in a name, so they are fewer than the nouns and verbs. */
export const SHOWING_WORDS = words(`
  error err errno errorf warn warning fatal die message msg label title subtitle text tooltip tip hint print println
  puts show display dialog notice notify prompt alert button checkbutton radiobutton menu caption description desc descr
  usage help ask confirm say report progress heading markup banner status statusbar comments summary question blurb doc
  explanation reason
`);
export const DATA_WORDS = words(`
  key lookup find cmp compare equal match open path file filename dir exec sql query config conf cfg setting pref
  property prop attr attribute signal connect icon style font regex pattern parse send hash xml json get has is exists
  env action id type url uri cmd command binding accel mime ext extension charset encoding color colour token keyword
  tag stock
`);

export const DEBUGGING_WORDS = words('debug dbg trace assert assertion debugf tracef');
export const LOGGING_WORDS = words('log logf logger logging syslog dump');
/** A method or an object of one of these names speaks to developers, like a log. */
export const DIAGNOSTIC_WORDS = words('verbose invariant deprecate deprecated deprecation warn');
export const ERROR_WORDS = words('err error errors warn warning fatal die fail abort panic');
export const BUILDING_WORDS = words(`
  dup ndup strndup format fmt concat strconcat escape transcode convert utf8 quote compose join str string wstring
  ustring trim wrap
`);
