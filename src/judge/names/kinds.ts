import * as c from './c.ts';
import * as js from './js.ts';

const words = new Map<string, string[]>();
const kinds = new Map<string, string[]>();

export function wordsOfName(name: string): string[] {
  let found = words.get(name);
  if (!found)
    words.set(
      name,
      (found = [...new Set(name.match(/[A-Z]?[a-z]+|[A-Z]+(?![a-z])/g)?.map((word) => word.toLowerCase()))]),
    );
  return found;
}

export function kindsOfName(name: string): string[] {
  let found = kinds.get(name);
  if (found) return found;
  found = [];
  const parts = wordsOfName(name);
  if (c.isDebugName(name) || parts.some((word) => /debug|^dbg/.test(word))) found.push('debugging', 'log');
  else if (
    c.isLogName(name) ||
    parts.some((word) => /^v?log(?!in|o[nfu]?|ic)|(?<!dia|cata|ana|pro|epi|back|b)log$/.test(word))
  )
    found.push('log');
  if (
    /[a-z_](Exception|EXCEPTION)|^(?:[A-Z]\w*)Error$|^(std::)?(runtime|logic|range|length|domain)_error$|^(std::)?invalid_argument$/.test(
      name,
    )
  )
    found.push('exceptions');
  if (found.length === 0 && parts.some((word) => /^(err|errors?|warn|warning|fatal|die|fail|abort|panic)$/.test(word)))
    found.push('errors');
  const roles = [c.roleOfName(name), js.roleOfName(name)];
  if (roles.includes('named-display')) found.push('text');
  if (roles.some((role) => role.endsWith('data'))) found.push('data');
  kinds.set(name, found);
  return found;
}
