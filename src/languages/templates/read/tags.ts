// What the name and the classes of an element say about its part in a sentence.
import { anyOf, oneOf } from '../../../base/regexps.ts';
import { pascalCase } from '../../js/read/frameworks/component-model.ts';
import { INLINE_TAGS, VERBATIM_TAGS } from '../../js/read/text/html-runs.ts';
import { hasAttribute, literalAttribute, type Element } from '../tree.ts';

/** Their content is code, the name of an icon, or another i18n library's. */
const VERBATIM_COMPONENT = anyOf([
  /^([A-Z][a-z]{0,2}|Font|Material|Base)?(Icon|Kbd|Code|CodeBlock|Pre)$/,
  /^(V|Dynamic|Inline|Global)?(Style|Script)$/,
  oneOf('Prism Highlight Highlightjs SyntaxHighlighter Trans Translate I18n I18nT'),
]);
const ICON_CLASS = /material-(icons|symbols)|notranslate/;
const INLINE_COMPONENT = /(^|[a-z])(Link|Anchor|Strong|Kbd|Code)$|^(A|NA|ElText|NText)$/;
const BOX_ENDINGS = `List Table Grid Stack Flex Card Panel Modal Dialog Form Menu Divider Section Row Col Column Cell Box
  Item Group Body Header Footer Title Subtitle Heading Content Alert Container Layout Tab Tabs Toolbar Bar Actions Page
  Option Description Banner Snackbar Drawer Sheet Tr Td Th Head Subheader Message Paragraph Tooltip Popover`;
const BOX_COMPONENT = new RegExp(`(${BOX_ENDINGS.split(/\s+/).join('|')}|H[1-6]|^[A-Z]?P)$`);
/** These are in the line, but lay out their own content. */
const CONTROL = /(Btn|Button|Chip|Tag|Badge|Checkbox|Radio|Switch|Trigger|CardText)$|^(button|select|input|img|svg)$/;
const BOX_CLASSES = String.raw`(d-|inline-)*(flex|block|grid) btn button row badge chip nav-link col(-[\w-]+)?
  ([\w-]+-)?(item|tab) form-(check-)?label`;
const BOX_CLASS = new RegExp(String.raw`(^|[\s:])(${BOX_CLASSES.split(/\s+/).join('|')})(\s|$)`);
const DECORATION = /icon|spinner|avatar|arrow|caret|badge|chip|counter|sr-only|visually-hidden|required|\bfa[srb]?\b/i;

/** As the library knowledge has it: `v-btn` is `VBtn`. */
export function knownNameOf({ tag, type }: Element): string {
  return type === 'component' ? pascalCase(tag) : tag;
}

export function classesOf(element: Element): string {
  return literalAttribute(element, 'class') ?? '';
}

export function isVerbatimElement(element: Element): boolean {
  return (
    element.isVerbatim === true ||
    (element.type === 'component'
      ? VERBATIM_COMPONENT.test(knownNameOf(element))
      : VERBATIM_TAGS.has(element.tag) || element.tag === 'textarea') ||
    literalAttribute(element, 'translate') === 'no' ||
    ICON_CLASS.test(classesOf(element))
  );
}

/** It starts a line of its own. */
export function isBlock(element: Element): boolean {
  if (element.type === 'component') return BOX_COMPONENT.test(knownNameOf(element));
  const { tag, type } = element;
  return type === 'native' && !INLINE_TAGS.has(tag) && !CONTROL.test(tag) && !/^label$|-/.test(tag);
}

/** White space at the edges of its content is never seen. */
export function isBox(element: Element): boolean {
  return isBlock(element) || CONTROL.test(knownNameOf(element)) || BOX_CLASS.test(classesOf(element));
}

/** A sentence may run through its content. */
export function isInline(element: Element): boolean {
  if (element.type === 'component') return INLINE_COMPONENT.test(knownNameOf(element));
  return element.type === 'native' && INLINE_TAGS.has(element.tag);
}

/** It can stand in a sentence, whole or with the sentence running through it. */
export function fitsInSentence(element: Element): boolean {
  const isShown = element.type === 'native' || element.type === 'component';
  return isShown && !element.isPinned && !isBlock(element) && element.tag !== 'label' && !hasAttribute(element, 'slot');
}

/** An icon or a badge beside a label is no part of it. */
export function isDecoration(element: Element): boolean {
  return DECORATION.test(`${element.tag} ${classesOf(element)}`) || CONTROL.test(knownNameOf(element));
}
