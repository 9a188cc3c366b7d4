// Where strings enter the program: from its user, its files and its peers, and back from its own widgets.
import { anyOf, oneOf } from '../../../../base/regexps.ts';
import type { Site } from '../arguments.ts';
import { copy, fillFromOutside, newPlace, NOTHING, targetsOf, type Context, type Value } from '../context.ts';
import { overwritten } from '../locals.ts';
import { noteInstaller } from './moments.ts';
import { isCharArray, isText, kindOf } from '../types.ts';
import { arraysOf } from '../writers.ts';

/** These fill their first writable argument from its start. */
const READS = oneOf(String.raw`
  f?gets(_unlocked)? (std::)?getline getdelim p?read fread(_unlocked)? recv(from)? SSL_read gz(read|gets)
  getcwd gethostname (mv)?w?getn?str
`);
const FILLS_ALL = oneOf('v?[fs]?scanf readlink realpath strftime');
const GETS_LABEL = /(^|_)get_(\w+_)?(label|title|subtitle|text|markup)$|^item_name$/;
const METHOD_GETS_LABEL = oneOf(String.raw`
  ([gG]et)?([lL]abel|[tT]itle|[tT]ext|[cC]aption) (current|item|tab)Text windowTitle Get(Item)?(Label)?(Text)?
  GetStringSelection GetString
`);
const LABEL_GETTER = anyOf([GETS_LABEL, METHOD_GETS_LABEL]);

/**
 * Notes what a call whose body cannot be seen writes to its arguments. Gives its value, if that is a widget's
 * label.
 */
export function noteInput(site: Site, values: readonly Value[], isLibrary: boolean, at: Context): Value | undefined {
  const { network } = at.linker;
  const { name, given } = site;
  noteInstaller(site, values, at);
  const isReader = READS.test(name);
  values.forEach((value, index) => {
    const isWritable = isText(value.type) && !value.type?.isConst && !value.type?.of?.[0].isConst && !value.texts;
    if (isReader && isWritable) fillFromOutside(overwritten(value, given[index], { start: site.where.start }, at), at);
    else if (isReader) for (const field of arraysOf(value, at)) fillFromOutside(field, at);
    const mayBeFilled = FILLS_ALL.test(name) ? index > 0 || name === 'strftime' : !isLibrary && isCharArray(value.type);
    if (value.isAddress ? kindOf(value.type?.of?.[0]) !== 'integer' : isWritable && mayBeFilled)
      fillFromOutside(value, at);
    if (name === 'g_object_get' && /^(label|title|text)$/.test(values[index - 1]?.literal ?? ''))
      for (const target of targetsOf(value)) network.readBacks.push([target, name]);
  });
  if (!LABEL_GETTER.test(name) || values.some(({ texts }) => texts) || site.where.kind !== 'call') return undefined;
  const place = newPlace(at);
  network.readBacks.push([place, name]);
  copy(NOTHING, place, at);
  return { place, isFinal: true };
}
