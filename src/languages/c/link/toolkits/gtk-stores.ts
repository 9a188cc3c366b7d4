// GTK's list and tree stores. A column is shown if a view binds it as text, and what is read from it is followed on.
import { NOWHERE, type Place, type Role } from '../../../../flow/facts.ts';
import { oneOf } from '../../../../base/regexps.ts';
import type { Expression } from '../../outline.ts';
import { argumentValues, type Site } from '../arguments.ts';
import {
  copy,
  derive,
  NOTHING,
  sourceOf,
  targetsOf,
  use,
  withoutParentheses,
  type Context,
  type Linker,
  type Value,
} from '../context.ts';
import { discard, evaluate } from '../expressions.ts';
import { CHARS } from '../types.ts';
import { sharedPlace } from './shared-places.ts';

/** The argument, counted from 0, from which columns alternate with values. */
const SETTERS = new Map([
  ['gtk_list_store_set', 2],
  ['gtk_tree_store_set', 2],
  ['gtk_list_store_insert_with_values', 3],
  ['gtk_tree_store_insert_with_values', 4],
]);
/** The argument from which the properties of a cell alternate with columns. */
const BINDERS = new Map([
  ['gtk_tree_view_column_new_with_attributes', 2],
  ['gtk_tree_view_insert_column_with_attributes', 4],
  ['gtk_tree_view_column_add_attribute', 2],
  ['gtk_tree_view_column_set_attributes', 2],
  ['gtk_cell_layout_add_attribute', 2],
  ['gtk_cell_layout_set_attributes', 2],
]);
const SHOWS_COLUMN = oneOf(String.raw`gtk_\w+_set_(entry_text|text|markup|tooltip)_column`);
const SHOWN_PROPERTY = oneOf('text markup placeholder-text');

/** The columns of which some use is known. A builder file may bind the others. */
const boundByLinker = new WeakMap<Linker, Map<Place, { role: Role } | undefined>>();

export function storeCall(site: Site, at: Context): Value | undefined {
  const { name, given } = site;
  const first = SETTERS.get(name);
  if (first !== undefined && (given.length - first) % 2 === 1 && given.length > first + 1) return fill(site, first, at);
  if (name === 'gtk_tree_model_get') return read(site, at);
  if (SHOWS_COLUMN.test(name) && given.length === 2) bind(given[1], 'display', name, at);
  if (name === 'gtk_combo_box_set_id_column' && given.length === 2) bind(given[1], 'compared', name, at);
  for (let index = BINDERS.get(name) ?? Infinity; index + 1 < given.length; index += 2) {
    const property = given[index];
    if (property.kind === 'literal')
      bind(given[index + 1], SHOWN_PROPERTY.test(property.value) ? 'display' : 'data', name, at);
  }
  // The patterns know the other arguments of these, such as a title.
  return undefined;
}

/** A constant's name stands for its column in the whole program, and anything else in its file. */
function columnOf(expression: Expression, at: Context): Place {
  const column = withoutParentheses(expression);
  const isConstant = column.kind === 'name' && /^[A-Z]/.test(column.name);
  return sharedPlace(`column ${isConstant ? '' : at.facts.file} ${sourceOf(column, at)}`, at);
}

function boundColumns({ linker }: Context): Map<Place, { role: Role } | undefined> {
  const columns = boundByLinker.get(linker) ?? new Map();
  boundByLinker.set(linker, columns);
  return columns;
}

function bind(column: Expression, role: Role, binder: string, at: Context): void {
  const place = columnOf(column, at);
  const name = `the column ${sourceOf(column, at)} of ${binder}()`;
  const guess = boundColumns(at).get(place);
  if (guess) Object.assign(guess, { role, name, start: column.start, facts: at.facts });
  else use({ place }, role, name, column, at);
  boundColumns(at).set(place, undefined);
}

function fill(site: Site, first: number, at: Context): Value {
  const values = argumentValues(site, {}, at);
  for (let index = first; index + 1 < values.length; index += 2) {
    if (values[index + 1].place === NOWHERE) continue;
    const column = site.given[index];
    const place = columnOf(column, at);
    // The store keeps a copy.
    copy(derive([values[index + 1]], CHARS, at), place, at);
    if (boundColumns(at).has(place)) continue;
    use({ place }, 'named-display', `the column ${sourceOf(column, at)} of ${site.name}()`, column, at);
    boundColumns(at).set(place, at.linker.network.uses.at(-1));
  }
  return NOTHING;
}

function read({ given }: Site, at: Context): Value {
  given.forEach((argument, index) => {
    if (index < 3 || index % 2 === 0) return discard(argument, at);
    const cell = derive([{ place: columnOf(given[index - 1], at) }], CHARS, at);
    for (const target of targetsOf(evaluate(argument, at))) copy(cell, target, at);
  });
  return NOTHING;
}
