import { currentLanguages } from './languages.ts';
import { tell } from './listeners.ts';
import { has, state, type Catalog, type Untyped } from './state.ts';

export function translate<T>(domain: string, text: T, context?: string): T {
  if (typeof text !== 'string' || text === '') return text;
  return (find(domain, context === undefined ? text : context + '\x04' + text, 1) || text) as T;
}

export function find(domain: string, key: string, n: unknown, languages?: string[]): string | undefined {
  tell(state.lookupListeners);
  const catalogs = state.catalogs[domain];
  if (!catalogs) return undefined;
  for (const language of languages || currentLanguages()) {
    const catalog = catalogs[language] && (catalogs[language] = opened(catalogs[language]));
    if (!catalog || !has(catalog.messages, key)) continue;
    const forms = catalog.messages[key] || '';
    return typeof forms === 'string' ? forms : forms[evaluate(catalog.plural, Math.abs(Number(n)))] || forms[0];
  }
  return undefined;
}

/** A damaged catalog, or one in a later format, leaves the program untranslated rather than broken. */
export function opened(source: Untyped): Catalog | undefined {
  try {
    const content = typeof source === 'function' ? source() : source;
    const catalog = typeof content === 'string' ? JSON.parse(content) : content;
    return catalog.version === 1 && catalog.messages ? catalog : undefined;
    // eslint-disable-next-line @typescript-eslint/no-unused-vars -- ES2015 cannot leave it out.
  } catch (_error) {
    return undefined;
  }
}

function evaluate(rule: Untyped, n: number): number {
  if (typeof rule !== 'object') return rule === 'n' ? n : rule;
  const a = evaluate(rule[1], n);
  if (rule[0] === '?') return evaluate(a ? rule[2] : rule[3], n);
  if (rule[0] === '!') return +!a;
  const b = evaluate(rule[2], n);
  switch (rule[0]) {
    case '||':
      return +!!(a || b);
    case '&&':
      return +!!(a && b);
    case '==':
      return +(a === b);
    case '!=':
      return +(a !== b);
    case '<':
      return +(a < b);
    case '>':
      return +(a > b);
    case '<=':
      return +(a <= b);
    case '>=':
      return +(a >= b);
    case '+':
      return a + b;
    case '-':
      return a < b ? a - b + Math.pow(2, 64) : a - b;
    case '*':
      return a * b;
    case '/':
      return Math.floor(a / b);
    default:
      return a % b;
  }
}
