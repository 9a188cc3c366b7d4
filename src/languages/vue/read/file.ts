// One single-file component, from text to facts.
import { posix } from 'node:path';
import type * as t from '@babel/types';
import { oneOf } from '../../../base/regexps.ts';
import type { Project } from '../../../config/config.ts';
import { NOWHERE, type Place } from '../../../flow/facts.ts';
import type { Source } from '../../../workspace/source.ts';
import type { JsFacts } from '../../js/forms.ts';
import { isHelperName } from '../../js/helpers.ts';
import {
  camelCase,
  pascalCase,
  REF_VALUE,
  unwrapped,
  type Component,
} from '../../js/read/frameworks/component-model.ts';
import { moduleNamed } from '../../js/read/modules.ts';
import { currentRoute, currentRouter, globalComponent, globalFilter } from '../../js/read/frameworks/vue-calls.ts';
import type { Reader } from '../../js/read/reader.ts';
import { entriesOf } from '../../js/read/frameworks/vue-options.ts';
import { vuexStore } from '../../js/read/frameworks/vuex.ts';
import { keyOf } from '../../js/syntax.ts';
import { nodesIn, variablesIn } from '../../templates/code.ts';
import { readComponent, readInstanceCode, readModuleCode } from '../../templates/read/file.ts';
import { distrust } from '../../templates/read/unread.ts';
import { componentOf, type Syntax } from '../../templates/syntax.ts';
import { descendantsOf, nodeAt, type Element } from '../../templates/tree.ts';
import { versionOf } from '../../templates/versions.ts';
import type { Exposure, VueDetail } from '../detail.ts';
import { parseVue, type ParsedVue } from '../parse.ts';
import { gettextPluginOf, pluginUseOf } from '../plugin.ts';
import { definitionIn, exposureOf } from './exposure.ts';

/** A template reaches these globals, and takes any other free name for a member of the component. */
const GLOBALS = oneOf(`undefined NaN Infinity isFinite isNaN parseFloat parseInt (de|en)codeURI(Component)? Math Number
  Date Array Object Boolean String RegExp Map Set JSON Intl BigInt console Error Symbol require`);
const VUE_2_SIGN = /\sslot-scope=|\.sync=|\.native\b|\bVue\.extend\(|\{\{[^}|]*[^|]\|\s*\w+[\s(]/;
/** A member with one of these names would be hidden from the template, or may be a mixin's own. */
const UNFIT_NAMES = ['_', '__', 'format', 'formatConcat', 'escapeHtml'];

export function vueVersionOf(project: Project, { file, text }: Source): number {
  const nuxt = versionOf(project, file, 'nuxt');
  const ofNuxt = nuxt === undefined ? undefined : nuxt < 3 ? 2.6 : 3;
  return versionOf(project, file, 'vue') ?? ofNuxt ?? (VUE_2_SIGN.test(text) ? 2.6 : 3);
}

export function readVue(source: Source, project: Project): JsFacts {
  const version = vueVersionOf(project, source);
  const parsed = parseVue(source, version < 3);
  const { script, setup, isTyped } = parsed;
  const { definition, isWrapped } = script ? definitionIn(script.tree.program) : {};
  // A component with no script gets a `<script setup>`, where Vue has those.
  const exposure: Exposure | undefined =
    setup || (!script && version >= 3) ? { through: 'setup' } : exposureOf(definition);
  const hasComponents = isWrapped
    ? entriesOf(definition).some(({ name }) => name === 'components')
    : exposure?.through !== 'class';
  const facts = readComponent(source, project, parsed, {
    syntax: syntaxOf(parsed, version, exposure, hasComponents),
    version,
    isTyped,
    readScripts(reader, component) {
      readScripts(reader, component, parsed, definition);
      if (isWrapped) component.mixIn(reader.load(reader.facts.detail.module, 'default'));
    },
    prepareTemplate: (reader, component) => prepareTemplate(reader, component, parsed),
    resolve: (element, reader, component) => resolve(element, reader, component, setup !== undefined),
    homeOf: () => parsed.code.scripts[0],
  });
  const { names } = facts.detail;
  const { translate } = project.config.markers;
  for (const name of [
    ...(exposure?.through === 'setup' ? ['_', '__'] : UNFIT_NAMES),
    ...(translate.startsWith('_') ? [translate] : []),
  ])
    names[name] ??= { shadows: [] };
  for (const { name } of entriesOf(definition).flatMap(({ value }) => entriesOf(value)))
    if (isHelperName(name)) names[name] ??= { shadows: [] };
  const style = /^<style\b/m.exec(source.text)?.index;
  const own: VueDetail = { exposure: exposure ?? { through: 'nothing' }, scriptAt: style ?? source.text.length };
  const plugin = gettextPluginOf(project, source.file);
  if (plugin) own.plugin = pluginUseOf(plugin, parsed, definition);
  Object.assign(componentOf(facts), own);
  return facts;
}

function syntaxOf(
  { isFunctional, scriptSource }: ParsedVue,
  version: number,
  exposure: Exposure | undefined,
  hasComponents: boolean,
): Syntax {
  let held = exposure
    ? undefined
    : 'is in a component whose options are not written out, so no marker can be added to its methods';
  if (scriptSource) held = `is in a component whose script is in ${scriptSource}; move the script into this file`;
  if (isFunctional) held = 'is in a functional template, which cannot call a method; make it an ordinary component';
  return {
    held,
    spacing: { dropsBlankEdges: version >= 3, dropsBreaks: true, trims: [false, false], keepsLines: version < 3 },
    output: ['{{ ', ' }}'],
    attribute: (name) => [`:${name}="`, '"'],
    allowsElements: (values) => !values.includes('"') && (hasComponents || exposure?.through === 'setup'),
  };
}

function readScripts(reader: Reader, component: Component, parsed: ParsedVue, definition: t.Node | undefined): void {
  const { script, setup, scriptSource } = parsed;
  const { facts } = reader;
  component.options = definition;
  for (const statement of parsed.code.scripts.flatMap(({ tree }) => tree.program.body)) {
    const node = statement.type === 'ExportNamedDeclaration' ? statement.declaration : statement;
    if (node?.type === 'TSInterfaceDeclaration' || node?.type === 'TSTypeAliasDeclaration')
      component.types.set(node.id.name, node);
  }
  if (script) readModuleCode(reader, script.tree.program);
  if (setup) readInstanceCode(reader, setup.tree.program);
  if (scriptSource)
    component.mixIn(reader.load(moduleNamed(reader, scriptSource, nodeAt({ start: 0, end: 0 })), 'default'));
  else if (definition && definition.type !== 'ObjectExpression') {
    const exported = reader.load(facts.detail.module, 'default');
    reader.load(exported, 'prototype', component.self);
    reader.load(exported, '@self', component.self);
    for (const member of definition.type === 'ClassDeclaration' ? definition.body.body : []) {
      const name = member.type === 'ClassProperty' && member.decorators?.length ? keyOf(member.key, false) : undefined;
      if (name) reader.store(component.self, name, component.prop(name), member);
    }
  }
  const at = nodeAt({ start: 0, end: 0 });
  reader.store(component.instance, '$route', currentRoute(reader), at);
  reader.store(component.instance, '$router', currentRouter(reader), at);
  if (reader.text.includes('$store')) reader.store(component.instance, '$store', vuexStore(reader, at), at);
  for (const name of globalNamesOf(facts.file)) reader.flow(component.place, globalComponent(reader, name));
}

/** Those that a project gives by registering every file of a folder, or that Nuxt does. */
function globalNamesOf(file: string): Set<string> {
  const path = file.replace(/(\/index)?\.vue$/i, '');
  const inComponents = /(?:^|\/)components\/(.*)/.exec(path)?.[1];
  return new Set([posix.basename(path), ...(inComponents ? [inComponents.replaceAll('/', '-')] : [])].map(pascalCase));
}

/** The names that the template assigns to. */
function targetsIn({ code, template }: ParsedVue): Set<string> {
  const assigned = nodesIn(...code.inTemplate).flatMap((node) =>
    node.type === 'AssignmentExpression' ? node.left : [],
  );
  const bound = descendantsOf(template)
    .flatMap((node) => (node.kind === 'element' ? node.attributes : []))
    .flatMap((attribute) => (attribute.kind === 'two-way' ? attribute.expression : []));
  return new Set([...assigned, ...bound].flatMap((target) => (target.type === 'Identifier' ? target.name : [])));
}

/** A template sees the values of refs, and the members and props of its component. */
function prepareTemplate(reader: Reader, component: Component, parsed: ParsedVue): void {
  const { code, setup, unread } = parsed;
  const at = nodeAt({ start: unread?.start ?? 0, end: 0 });
  const targets = targetsIn(parsed);
  const words = unread && ((unread.text ?? reader.text).match(/[A-Za-z_$][\w$]*/g) ?? []);
  const names = words ?? variablesIn(code.inTemplate).map(({ name }) => name);
  for (const name of new Set(names)) {
    const variable = setup && reader.resolve(name);
    if (GLOBALS.test(name) || variable?.isCode || (variable && isHelperName(name))) continue;
    const place = reader.place();
    const member = variable?.place ?? reader.load(component.self, name);
    reader.flow(unwrapped(reader, member), place);
    if (!variable) reader.nameUse(name);
    if (!variable && reader.text.includes(`| ${name}`)) reader.flow(globalFilter(reader, name), place);
    if (name === '$attrs' || (name === 'props' && parsed.isFunctional)) reader.flow(component.props, place);
    else if (
      !variable &&
      !name.startsWith('$') &&
      (setup || !component.options || component.options.type !== 'ObjectExpression')
    )
      component.prop(name, place);
    if (targets.has(name)) {
      reader.store(member, REF_VALUE, place, at);
      if (variable) reader.flow(place, variable.place);
      else reader.store(component.self, name, place, at);
    }
    reader.scope.bindings.set(name, { place });
  }
  if (unread)
    distrust(
      reader,
      component,
      names.flatMap((name) => reader.scope.bindings.get(name)?.place ?? (setup && reader.resolve(name)?.place) ?? []),
      unread,
    );
}

function resolve({ tag }: Element, reader: Reader, component: Component, hasSetup: boolean): Place {
  const [root, ...fields] = tag.split('.');
  const binding = hasSetup
    ? [root, camelCase(root), pascalCase(root)].map((name) => reader.resolve(name)).find(Boolean)
    : undefined;
  if (binding) return fields.reduce((object, field) => reader.load(object, field), binding.place);
  return component.children.get(pascalCase(tag)) ?? (fields.length > 0 ? NOWHERE : globalComponent(reader, tag));
}
