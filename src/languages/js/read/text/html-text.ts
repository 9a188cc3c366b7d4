// What a browser makes of the text between tags, which is what a translator should get.
import { babel } from '../../../../base/lazy.ts';

export const ENTITY = /&#?\w+;/g;

export function withoutIndentation(text: string): string {
  return text.replace(/[ \t]*\r?\n[ \t\r\n]*/g, ' ');
}

/** Leaves the entities that it does not know, and those whose character could be taken for markup. */
export function withCharacters(text: string, quote = ''): string {
  return text.replace(ENTITY, (entity, at: number) => {
    const character = characterOf(entity);
    const isMarkup =
      character === '<' || character === quote || (character === '&' && /^[#\w]/.test(text.slice(at + entity.length)));
    return isMarkup ? entity : character;
  });
}

/** JSX has the entities of HTML 4. */
export function characterOf(entity: string): string {
  const element = babel().parseExpression(`<a>${entity}</a>`, { plugins: ['jsx'] });
  const [child] = element.type === 'JSXElement' ? element.children : [];
  return child?.type === 'JSXText' ? child.value : entity;
}
