// A word that is shown for the user to type has to stay the word that the program compares the answer with.
import type { FileFacts, Hazard, Text } from '../flow/facts.ts';
import type { Flow } from '../flow/flow.ts';
import type { Source } from '../workspace/source.ts';

export class ComparedWords {
  readonly words = new Set<string>();
  /** The front ends give some words without an offset. */
  private readonly places = new Map<string, { facts: FileFacts; start?: number }>();
  private readonly sources: ReadonlyMap<string, Source>;

  constructor(flow: Flow, sources: ReadonlyMap<string, Source>) {
    this.sources = sources;
    for (const facts of flow.graph.files) {
      for (const word of facts.dataWords) {
        this.words.add(word);
        if (!this.places.has(word)) this.places.set(word, { facts });
      }
      const nodeOf = flow.graph.numbering(facts);
      for (const { place, message, start } of facts.texts) {
        if (flow.route(nodeOf(place), 'compared')?.distance === 0) this.places.set(message, { facts, start });
      }
    }
  }

  /** For a text that is shown and goes to no comparison itself. A title is a label, whatever else has its name. */
  hazardTo({ message, shape, kind, name }: Text): Hazard | undefined {
    const place = this.places.get(message);
    const isTypable =
      shape === 'word' || shape === 'phrase' || /^placeholder$/i.test(name ?? '') || /^[A-Z]{3,}$/.test(message);
    if (!place || kind !== 'plain' || !isTypable) return undefined;
    const { file } = place.facts;
    const code = this.sources.get(file)?.text ?? '';
    const start = place.start ?? Math.max(...['"', "'", '`'].map((quote) => code.lastIndexOf(quote + message + quote)));
    if (start < 0) return undefined;
    return {
      file,
      start,
      name: JSON.stringify(message),
      reason: 'may have to be typed, since the program compares something with the same words',
    };
  }
}
