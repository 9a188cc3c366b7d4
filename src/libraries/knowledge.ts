// What libraries, and the user's configuration, say about where a string goes. docs/configuration.md has the patterns.
import { parsePattern, type ArgumentSelector, type Pattern } from '../config/patterns.ts';
import type { Role } from '../flow/facts.ts';

export interface Library {
  displays?: readonly string[];
  logs?: readonly string[];
  /** Takes the name of a file, a folder or a command, which people have to be told as it is. */
  names?: readonly string[];
  /** Takes a string as a key, a name or a path, or stores or sends it. */
  data?: readonly string[];
  /** Compares a string or searches for it. */
  compares?: readonly string[];
  /** For a library whose methods have common names: what its objects are called, or the packages that give them. */
  receivers?: RegExp;
}

export interface ArgumentRule extends ArgumentSelector {
  role: Role;
  receivers?: RegExp;
}

const NONE: never[] = [];
const ROLES = { displays: 'display', logs: 'log', names: 'name', data: 'data', compares: 'compared' } as const;

/** Finds values by a dotted name. A key that starts with a dot matches any receiver, and `*` any part of a word. */
class NameTable<Value> {
  private readonly exact = new Map<string, Value[]>();
  private readonly wildcards: { expression: RegExp; value: Value }[] = [];
  /** One test rules out most names. */
  private anyWildcard?: RegExp;
  private readonly found = new Map<string, Value[]>();

  add(name: string, value: Value): void {
    if (name.includes('*')) {
      const body = name.replace(/[.$]/g, '\\$&').replaceAll('*', '[^. ]*');
      this.wildcards.push({ expression: new RegExp(`${name.startsWith('.') ? '' : '^'}${body}$`), value });
    } else this.exact.set(name, [...(this.exact.get(name) ?? []), value]);
  }

  /** The most specific come first. */
  get(name: string): Value[] {
    let values = this.found.get(name);
    if (!values) {
      values = this.exact.get(name) ?? NONE;
      for (let dot = name.indexOf('.', 1); dot >= 0; dot = name.indexOf('.', dot + 1)) {
        const ofAnyReceiver = this.exact.get(name.slice(dot));
        if (ofAnyReceiver) values = values.concat(ofAnyReceiver);
      }
      this.anyWildcard ??= new RegExp(this.wildcards.map(({ expression }) => expression.source).join('|') || '^$');
      if (this.anyWildcard.test(name))
        values = values.concat(
          this.wildcards.filter(({ expression }) => expression.test(name)).map(({ value }) => value),
        );
      this.found.set(name, values);
    }
    return values;
  }
}

export class Knowledge {
  private readonly calls = new NameTable<ArgumentRule>();
  private readonly properties = new NameTable<Role>();
  private readonly attributes = new NameTable<Role>();

  /** Where two patterns match, an exact name beats a wildcard, and then the earlier library wins. */
  constructor(libraries: readonly Library[]) {
    for (const library of libraries) {
      for (const list of Object.keys(ROLES) as (keyof typeof ROLES)[]) {
        for (const pattern of library[list] ?? []) this.learn(parsePattern(pattern), ROLES[list], library.receivers);
      }
    }
  }

  /** The rules for a callee such as `console.log`. An unnamed receiver is written `?`, as in `?.text`. */
  ofCall(callee: string): readonly ArgumentRule[] {
    return this.calls.get(callee);
  }

  ofProperty(target: string): Role | undefined {
    return this.properties.get(target)[0];
  }

  ofAttribute(tag: string, attribute: string): Role | undefined {
    return this.attributes.get(`${tag} ${attribute}`)[0];
  }

  private learn(pattern: Pattern, role: Role, receivers?: RegExp): void {
    if (pattern.kind === 'call')
      for (const selector of pattern.arguments) this.calls.add(pattern.name, { ...selector, role, receivers });
    else (pattern.kind === 'property' ? this.properties : this.attributes).add(pattern.name, role);
  }
}

/** The first rule that covers a whole argument. */
export function ruleOfArgument(rules: readonly ArgumentRule[], index: number): ArgumentRule | undefined {
  return rules.find((rule) => !rule.field && rule.first <= index && index <= rule.last);
}

export function roleOfArgument(rules: readonly ArgumentRule[], index: number): Role | undefined {
  return ruleOfArgument(rules, index)?.role;
}
