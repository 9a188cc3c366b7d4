// What GTK 2, 3 and 4, libhandy and libadwaita do with the value of a property.
import { oneOf } from '../../../base/regexps.ts';

/** Shown or spoken, in whatever widget. */
export const SHOWN_PROPERTY = oneOf(`
  label short-label title subtitle heading body description text markup comments copyright license
  tooltip tooltip-text tooltip-markup (primary|secondary)-icon-tooltip-(text|markup)
  (arrow|dropdown)-tooltip(-text|-markup)?
  placeholder-text secondary-text (button|tab|menu|accept|cancel|website|custom-tab)-label tearoff-title
  dialog-title indicator-tooltip (default|disabled|alternative)-text
  accessible-name accessible-description translator-credits
`);

/** Under `<accessibility>`. The others there are states and relations. */
export const SPOKEN_PROPERTY = oneOf('label description placeholder role-description value-text help-text');

export const MENU_ATTRIBUTE = oneOf('label tooltip tooltip-text title subtitle description');

/** Shown too, but some projects keep them in English. */
export const NAME_OF_PRODUCT = oneOf('program-name application-name developer-name preview-text');

/** Read by the toolkit or by the program, though the value may look like words. */
export const DATA_PROPERTY = oneOf(`
  (.*-)?(id|icon|icons|uri|url|path|file|filename|resource|action|target|accelerator|key|keys|schema|class|classes)
  (.*-)?(icon|action|css|child|style|section|group|widget|schema|theme|font|family|icon-set)-name
  (.*-)?(font|font-desc|family|color|colour|rgba|background|foreground|type|mode|policy|flags|hints|purpose|role)
  name tag stock im-module website version authors artists documenters developers designers debug-info
  release-notes bytes language encoding pattern mime-types events transition-type display-hint
`);

/** A custom widget names its properties as the toolkit does. */
export const SOUNDS_SHOWN = oneOf(`
  (.*-)?(label|title|subtitle|text|markup|tooltip|description|message|heading|caption|placeholder|hint|summary)
  (.*-)?(info|explanation|warning|prompt|question|note|suffix|prefix|unit|units|tip|help|display-name)
  (label|title|text|tooltip|description|message)-.*
`);

/** Its `text` is the user's to edit, and the program reads it. */
export const INPUT_CLASS = /Entry|SpinButton|Text(Buffer|View)?$|SourceBuffer|Editable|SpinRow/;

/** Their texts are Pango markup unless they are told otherwise. */
export const MARKUP_BY_DEFAULT: [owner: RegExp, property: RegExp][] = [
  [/^Adw\w*Row$/, /^(title|subtitle)$/],
  [/^Adw(PreferencesGroup|Banner|Toast)$/, /^title$/],
  [/^Adw(PreferencesGroup|PreferencesPage|StatusPage)$/, /^description$/],
];

/** The switch that makes markup of a text, where it is not `use-markup`. */
export const MARKUP_SWITCHES: Record<string, string> = {
  label: 'use-markup',
  text: 'use-markup',
  title: 'use-markup',
  subtitle: 'use-markup',
  'secondary-text': 'secondary-use-markup',
  heading: 'heading-use-markup',
  body: 'body-use-markup',
};
