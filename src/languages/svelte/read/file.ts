// One component, from text to facts.
import { posix } from 'node:path';
import type * as t from '@babel/types';
import { oneOf } from '../../../base/regexps.ts';
import type { Program } from '../../../changes/language.ts';
import type { Project } from '../../../config/config.ts';
import { NOWHERE, RUN_TIME, type Place } from '../../../flow/facts.ts';
import type { Source } from '../../../workspace/source.ts';
import type { JsFacts } from '../../js/forms.ts';
import { readAs, resultOf, type Component } from '../../js/read/frameworks/component-model.ts';
import { subscribed } from '../../js/read/frameworks/svelte-calls.ts';
import type { Reader } from '../../js/read/reader.ts';
import { readStatement } from '../../js/read/statements.ts';
import { dottedName, forEachBoundName, isCall, keyOf } from '../../js/syntax.ts';
import { readComponent, readInstanceCode, readModuleCode } from '../../templates/read/file.ts';
import { distrust } from '../../templates/read/unread.ts';
import type { Syntax } from '../../templates/syntax.ts';
import { nodeAt, type Element } from '../../templates/tree.ts';
import { versionOf } from '../../templates/versions.ts';
import { parseSvelte, type ParsedSvelte } from '../parse.ts';

const RUNE = oneOf('state derived props bindable effect inspect host');
const ROUTE = /^\+(page|layout)\b/;

export function readSvelte(source: Source, project: Project): JsFacts {
  const version = versionOf(project, source.file, 'svelte') ?? 5;
  const parsed = parseSvelte(source);
  const { module, instance, isTyped, unread } = parsed;
  return readComponent(source, project, parsed, {
    syntax: syntaxOf(version),
    version,
    isTyped,
    readScripts: (reader, component) => readScripts(reader, component, parsed),
    prepareTemplate(reader, component) {
      const named = new Set(unread?.text.match(/[\w$]+/g));
      const places = [...named].flatMap((name) => reader.resolve(name)?.place ?? []);
      if (unread) distrust(reader, component, places, unread);
    },
    resolve,
    // The instance sees what the module imports, but not the other way round.
    homeOf({ texts, spots }) {
      const isNeeded = module && [...texts, ...spots].some(({ start }) => module.start <= start && start < module.end);
      return isNeeded ? module : (instance ?? module);
    },
  });
}

function syntaxOf(version: number): Syntax {
  return {
    spacing: { dropsBlankEdges: false, dropsBreaks: false, trims: [true, version >= 5], keepsLines: true },
    output: ['{', '}'],
    attribute: (name) => [`${name}={`, '}'],
    // Inside a loop, Svelte 4 keeps the white space at the end of an element.
    allowsElements: (_values, elements) => version >= 5 || !/\s(<\/|\{[:/])/.test(elements),
  };
}

function resolve({ tag }: Element, reader: Reader, component: Component): Place {
  if (tag === 'svelte:self') return component.place;
  const [root, ...fields] = tag.split('.');
  return fields.reduce((object, field) => reader.load(object, field), reader.resolve(root)?.place ?? NOWHERE);
}

function isReactive(statement: t.Statement): statement is t.LabeledStatement {
  return statement.type === 'LabeledStatement' && statement.label.name === '$';
}

function readScripts(reader: Reader, component: Component, { module, instance }: ParsedSvelte): void {
  const stores = declareStores(reader, component);
  if (module) readModuleCode(reader, module.tree.program);
  if (instance) {
    const { program } = instance.tree;
    // `$: total = a + b` declares its variable.
    for (const { body } of program.body.filter(isReactive))
      if (body.type === 'ExpressionStatement' && body.expression.type === 'AssignmentExpression')
        forEachBoundName(body.expression.left, (name) => reader.declare(name));
    const others = program.body.filter((statement) => !isReactive(statement));
    const statements = others.flatMap((node) =>
      node.type === 'ExportNamedDeclaration' ? (node.declaration ?? []) : node,
    );
    readInstanceCode(reader, program, statements);
    readAs(reader, RUN_TIME, () => program.body.filter(isReactive).forEach((node) => readStatement(reader, node)));
    for (const statement of others) linkProps(reader, component, statement);
  }
  for (const [name, value] of stores) {
    const store = reader.resolve(name)?.place ?? NOWHERE;
    subscribed(reader, store, value);
    reader.call(reader.load(store, 'set'), [value], NOWHERE, false);
  }
  linkRouteData(reader, component);
}

/** `$name` is the value of the store `name`. Returns those values, by the names of their stores. */
function declareStores(reader: Reader, component: Component): Map<string, Place> {
  const stores = new Map<string, Place>();
  for (const [, name] of reader.text.matchAll(/(?<![\w$])\$([A-Za-z][\w$]*)/g)) {
    const isRune =
      RUNE.test(name) && new RegExp(String.raw`\$${name}(\.(raw|by|snapshot|pre))?\s*[(<]`).test(reader.text);
    if (!isRune) stores.set(name, reader.declare(`$${name}`).place);
  }
  for (const name of ['$$props', '$$restProps']) reader.flow(component.props, reader.declare(name).place);
  return stores;
}

/**
 * `export let title` and `export { kind as class }` are props, and so is what `$props()` gives. A parent may bind any.
 */
function linkProps(reader: Reader, component: Component, statement: t.Statement): void {
  const bind = (prop: string | undefined, name: string): void => {
    if (prop !== undefined) component.bind(prop, reader.variable(name));
  };
  if (statement.type === 'ExportNamedDeclaration') {
    const { declaration, specifiers } = statement;
    const declared = declaration?.type === 'VariableDeclaration' ? declaration.declarations.map(({ id }) => id) : [];
    for (const id of declared) forEachBoundName(id, (name) => bind(name, name));
    if (declaration?.type === 'FunctionDeclaration' && declaration.id)
      reader.store(component.instance, declaration.id.name, reader.variable(declaration.id.name), statement);
    for (const item of specifiers)
      if (item.type === 'ExportSpecifier') bind(keyOf(item.exported, false), item.local.name);
  }
  for (const { id, init } of statement.type === 'VariableDeclaration' ? statement.declarations : []) {
    if (id.type !== 'ObjectPattern' || !init || !isCall(init) || dottedName(init.callee) !== '$props') continue;
    for (const property of id.properties) {
      if (property.type !== 'ObjectProperty' || !reader.sourceOf(property).includes('$bindable')) continue;
      forEachBoundName(property.value, (name) => bind(keyOf(property.key, property.computed), name));
    }
  }
}

/** SvelteKit gives a page, as the prop `data`, what the `load` functions beside it return. */
function linkRouteData(reader: Reader, component: Component): void {
  const { file, detail } = reader.facts;
  if (!ROUTE.test(posix.basename(file))) return;
  const loaders = reader.place();
  reader.call(component.place, [], NOWHERE, false);
  component.setDefault('data', resultOf(reader, reader.load(loaders, 'load')), nodeAt({ start: 0, end: 0 }));
  Object.assign(detail, { loaders });
}

export function linkRoutes({ files }: Program<JsFacts>): void {
  const names = new Set(files.map(({ file }) => file));
  for (const facts of files) {
    const { loaders } = facts.detail as { loaders?: Place };
    if (loaders === undefined) continue;
    const stem = posix.join(posix.dirname(facts.file), ROUTE.exec(posix.basename(facts.file))?.[0] ?? '');
    for (const file of ['.js', '.ts', '.server.js', '.server.ts'].map((ending) => stem + ending)) {
      if (!names.has(file)) continue;
      facts.shared.push([facts.placeCount, `module ${file}`]);
      facts.flows.push(facts.placeCount++, loaders);
    }
  }
}
