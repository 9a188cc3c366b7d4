// FLTK's menus, choices and browsers, whose methods share their names with much else.
import { oneOf } from '../../../../base/regexps.ts';
import { argumentValues, type Site } from '../arguments.ts';
import { NOTHING, use, type Context, type Value } from '../context.ts';

const TAKES_PATHS = oneOf(String.raw`Fl_(Sys_)?Menu_\w* Fl_(Input_)?Choice Fl_Tree`);
const TAKES_LINES = oneOf(String.raw`Fl_\w*Browser`);
const SHOWS_VALUE = oneOf(String.raw`Fl_\w*Output Fl_Help_View`);

export function fltkMethod({ type }: Value, site: Site, at: Context): Value | undefined {
  const widget = type?.name ?? '';
  const isAdded = /^(add|insert|replace)$/.test(site.name) && (TAKES_PATHS.test(widget) || TAKES_LINES.test(widget));
  if (!isAdded && !(site.name === 'value' && SHOWS_VALUE.test(widget))) return undefined;
  const name = `${widget}::${site.name}()`;
  const position = site.name === 'insert' || site.name === 'replace' ? 1 : 0;
  argumentValues(site, {}, at).forEach((value, index) => {
    const where = site.given[index];
    use(value, index === position ? 'display' : 'data', name, where, at);
    // Two translations that spell "File" differently would make two menus.
    const isPath = TAKES_PATHS.test(widget) && (where.kind !== 'literal' || /[/|]/.test(where.value));
    if (index === position && isPath) use(value, 'compared', `${name}, as the path of an item`, where, at);
  });
  return NOTHING;
}
