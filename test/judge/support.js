import { scanOf } from '../js/support.js';
import { scratchProject } from '../support/project.js';

const THINGS = 'door gate chest window hatch cellar drawer locker barrel cupboard'.split(' ');
const STATES =
  'locked,stuck fast,too heavy,already open,covered in moss,out of reach,warm to the touch,not yours'.split(',');

/** Up to 80 different sentences. */
export function sentences(count, frame = (thing, state) => `The ${thing} is ${state}.`) {
  return THINGS.flatMap((thing) => STATES.map((state) => frame(thing, state))).slice(0, count);
}

export function calls(texts, spell) {
  return texts.map((text) => spell(JSON.stringify(text))).join('\n');
}

/** A scan, with the change of each message. */
export async function judged(files) {
  const project = scratchProject(files);
  return { project, ...indexed(await scanOf(project)) };
}

export function indexed(result) {
  const changeOf = (message) =>
    result.changes.find(({ entries }) => entries.some((entry) => entry.message === message));
  const isMarked = (message) => /sure|likely/.test(changeOf(message)?.level);
  return { result, changeOf, isMarked, channel: (name) => result.channels.find((channel) => channel.name === name) };
}
