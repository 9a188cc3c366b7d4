// The causes of holds: named so that a person can find them in the code, and overrule them in the configuration.
import type { Location } from '../base/location.ts';
import type { End } from '../flow/ends.ts';
import type { Hazard, Role } from '../flow/facts.ts';
import { locate, type Source } from '../workspace/source.ts';

/** Code that holds texts. */
export interface Cause {
  /** What `overrule` takes. It has no line number, so it outlasts edits. */
  id: string;
  /** Goes on from "The text". */
  reason: string;
  location: Location;
}

const VERBS: Partial<Record<Role, string>> = {
  compared: 'compared',
  matched: 'compared',
  inspected: 'measured or cut',
  name: 'taken as a name',
};
/** A name with its fields, unless it is called, or is the receiver of the use itself. */
const VARIABLE = /(?!(?:new|await|typeof)\b)(?=((?:[\w$]|\??\.(?=\w+\b(?!\s*\())|->(?=\w)){1,60}))\1(?!\s*\()/y;

export class Causes {
  private readonly sources: ReadonlyMap<string, Source>;
  private readonly overruled: ReadonlySet<string>;
  private readonly used = new Set<string>();

  constructor(sources: ReadonlyMap<string, Source>, overruled: readonly string[]) {
    this.sources = sources;
    this.overruled = new Set(overruled);
  }

  /** The first that nobody has overruled. */
  among(hazards: readonly Hazard[] = []): Cause | undefined {
    const hazard = hazards.find((one) => !this.overrules(one));
    return hazard && this.causeOf(hazard);
  }

  ofEnd(end: End): Cause {
    return this.causeOf(this.hazardOf(end));
  }

  isOverruled(end: End): boolean {
    return this.overruled.size > 0 && !/display|translated|log/.test(end.role) && this.overrules(this.hazardOf(end));
  }

  /** The ids in the configuration that no code has asked about. */
  unused(): string[] {
    return [...this.overruled].filter((id) => !this.used.has(id));
  }

  private overrules(hazard: Hazard): boolean {
    const id = idOf(hazard);
    if (this.overruled.has(id)) this.used.add(id);
    return this.used.has(id);
  }

  private hazardOf({ role, name, facts: { file }, start }: End): Hazard {
    VARIABLE.lastIndex = start;
    const found = VARIABLE.exec(this.sources.get(file)?.text ?? '')?.[0];
    const variable = found && /^\D/.test(found) && !name.includes(found.replace(/^.*[.>]/, '')) ? found : undefined;
    const use = name.replace(/, (which|with) .*/, '');
    return {
      file,
      start,
      name: variable ? `${use} of ${variable}` : use,
      reason: `is ${VERBS[role] ?? 'taken as data'}${variable ? `, as ${variable},` : ''} by ${name}`,
    };
  }

  private causeOf(hazard: Hazard): Cause {
    const { file, start, reason } = hazard;
    const location = locate(this.sources.get(file) as Source, { start, end: start });
    return { id: idOf(hazard), reason: `${reason} at ${file}:${location.line}`, location };
  }
}

function idOf({ name, file }: Hazard): string {
  return `${name} in ${file}`;
}
