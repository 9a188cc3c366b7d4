// "Never ask again": turns a change into a rule of the configuration.
import type { Change, Entry } from '../../changes/change.ts';
import { CONFIG_FILE } from '../../config/config.ts';
import { parsePattern } from '../../config/patterns.ts';
import { span, wrap, type Line } from '../lines.ts';
import type { Hint, Host, Outcome, Size, View } from './view.ts';

interface Offer {
  key: string;
  description: string;
  rule: Extract<Outcome, { kind: 'rule' }>;
}

export class NeverView implements View {
  private readonly host: Host;
  private readonly offers: Offer[] = [];

  constructor(host: Host, { location, path }: Change, entry: Entry | undefined) {
    this.host = host;
    const offer = (key: string, description: string, list: Offer['rule']['list'], value: string): void => {
      this.offers.push({ key, description, rule: { kind: 'rule', list, value } });
    };
    if (entry) offer('t', 'this text, anywhere', 'neverMark', asExactText(entry.message));
    const end = path.length > 1 ? path[path.length - 1].description : '';
    const pattern = patternFor(end);
    if (pattern) {
      offer('l', `what goes only to ${end}: it is a log`, 'logs', pattern);
      offer('d', `what goes to ${end}: it is data, and has to stay English`, 'data', pattern);
    }
    offer('f', 'anything in this file', 'exclude', location.file);
  }

  hints(): Hint[] {
    return [
      [this.offers.map(({ key }) => key).join(' '), 'save the rule'],
      ['b', 'back'],
      ['q', 'end'],
    ];
  }

  press(key: string): void {
    const offer = this.offers.find((candidate) => candidate.key === key);
    if (offer) this.host.close(offer.rule);
    else if (key === 'q') this.host.showSummary();
    else if (['b', 'x', 'n', 'escape'].includes(key)) this.host.showCurrent();
  }

  draw({ width }: Size): Line[] {
    return [
      [span('Never ask again about', 'bold')],
      ...this.offers.flatMap(({ key, description, rule }) => [
        [],
        [span(`  ${key}  `, 'key'), span(description)],
        [span(`     "${rule.list}": [${JSON.stringify(rule.value)}]`, 'dim')],
      ]),
      [],
      ...wrap([span(`The rule goes into ${CONFIG_FILE} at once, and the project is scanned again.`, 'dim')], width),
    ];
  }
}

/**
 * The configuration's pattern for the end of a path, if it has one: `say()`, `toast({ title })`, `.caption` or `<Tab
 * caption>`.
 */
function patternFor(end: string): string | undefined {
  const pattern = end
    .replace(/^the field /, '.')
    .replace(/^\.[\w$]+$/, '$&=')
    .replace(/\(\)$/, '')
    .replace(/\(\{ ([\w$]+) \}\)$/, '(1...$1)');
  try {
    return pattern !== end || end.startsWith('<') ? parsePattern(pattern) && pattern : undefined;
  } catch {
    return undefined;
  }
}

/** The configuration would read a text between slashes as a regular expression. */
function asExactText(message: string): string {
  return /^\/.+\/[imsu]*$/s.test(message) ? `/^${message.replace(/[\\^$.*+?()[\]{}|/]/g, '\\$&')}$/` : message;
}
