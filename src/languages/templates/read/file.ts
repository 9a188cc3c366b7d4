// What is the same in reading a component of any framework.
import type * as t from '@babel/types';
import type { Project } from '../../../config/config.ts';
import { SETUP_TIME, type Place } from '../../../flow/facts.ts';
import type { Source } from '../../../workspace/source.ts';
import { applyIgnoreComments } from '../../ignore-comments.ts';
import type { JsFacts } from '../../js/forms.ts';
import { Component, readAs } from '../../js/read/frameworks/component-model.ts';
import { readTree } from '../../js/read/file.ts';
import { layoutOf } from '../../js/read/layout.ts';
import { joinPlurals } from '../../js/read/text/plurals.ts';
import type { Reader } from '../../js/read/reader.ts';
import { hoistVariables, readBody } from '../../js/read/statements.ts';
import type { Script } from '../code.ts';
import type { ComponentDetail, Parsed, Syntax } from '../syntax.ts';
import { descendantsOf, isBlank, nodeAt, type Element } from '../tree.ts';
import { readTemplate } from './nodes.ts';
import { Spaces } from './spaces.ts';

export interface Framework {
  syntax: Syntax;
  version: number;
  isTyped: boolean;
  /** Reads the scripts. Their names are in the reader's outermost scope. */
  readScripts(reader: Reader, component: Component): void;
  /** Declares, in a scope of the template's own, what it sees otherwise than the scripts do. */
  prepareTemplate?(reader: Reader, component: Component): void;
  resolve(element: Element, reader: Reader, component: Component): Place;
  /** The script that takes imports. */
  homeOf(facts: JsFacts): Script | undefined;
}

export function readComponent(source: Source, project: Project, parsed: Parsed, framework: Framework): JsFacts {
  const { text } = source;
  const { code, template, quoted } = parsed;
  const { syntax, version, isTyped } = framework;
  const whole = nodeAt({ start: 0, end: text.length });
  const tree = code.tree();
  const facts = readTree(source, project, tree, (reader) => {
    const component = new Component(reader, whole);
    reader.store(reader.facts.detail.module, 'default', component.place, whole);
    component.read(() => {
      joinPlurals(reader, { ...tree.program, body: code.scripts.flatMap((script) => script.tree.program.body) }, () =>
        framework.readScripts(reader, component),
      );
      for (const { place } of reader.scope.bindings.values()) reader.facts.lasting.push(place);
      reader.enterScope(whole);
      framework.prepareTemplate?.(reader, component);
      const spaces = new Spaces(template, syntax.spacing, text);
      const resolve = (element: Element): Place => framework.resolve(element, reader, component);
      readTemplate({ reader, component, syntax, spaces, quoted, resolve }, template);
      reader.leaveScope();
    });
  });

  const scripts = code.scripts.map(({ start, end }) => ({ start, end }));
  const isInTemplate = ({ start }: { start: number }): boolean =>
    !scripts.some((script) => script.start <= start && start < script.end);
  const isUnquoted = ({ start }: { start: number }): boolean =>
    quoted.some((value) => value.quote === '' && value.start <= start && start < value.end);
  for (const found of facts.texts.filter(isInTemplate))
    found.held ??= syntax.held ?? (isUnquoted(found) ? 'is in an attribute with no quotes round its value' : undefined);
  facts.spots = facts.spots.filter((spot) => !(isInTemplate(spot) && (syntax.held || isUnquoted(spot))));
  if (text.includes('gettextify-ignore')) {
    const nodes = descendantsOf(template).filter((node) => node.kind !== 'comment' && !isBlank(node));
    const following = (offset: number): number =>
      nodes.reduce<(typeof nodes)[number] | undefined>(
        (next, node) => (node.start >= offset && (!next || node.start < next.start) ? node : next),
        undefined,
      )?.end ?? offset;
    applyIgnoreComments(facts, text, parsed.comments, following);
  }
  const home = framework.homeOf(facts);
  settleLayout(facts, home, text);
  const component: ComponentDetail = {
    scripts,
    home: home && { start: home.start, end: home.end },
    isTyped,
    version,
    quoted,
  };
  Object.assign(facts.detail, { component });
  return facts;
}

function settleLayout({ detail }: JsFacts, home: Script | undefined, text: string): void {
  if (detail.moduleSystem !== 'commonjs' || !/\bmodule\.exports\s*=/.test(text)) detail.moduleSystem = 'esm';
  detail.importLists = detail.importLists.filter(({ end }) => home && home.start < end && end <= home.end);
  const layout = home ? layoutOf(home.tree, text) : { top: 0, semicolons: true };
  detail.layout = {
    ...layout,
    pluralHelpers: detail.layout.pluralHelpers,
    top: Math.max(layout.top, home?.start ?? 0),
    isOldStyle: false,
  };
}

/** Reads code that runs once, when the module loads. */
export function readModuleCode(reader: Reader, program: t.Program, statements = program.body): void {
  hoistVariables(reader, program);
  readBody(reader, statements);
}

/** Reads code that runs once for each instance of the component. Its imports are the module's. */
export function readInstanceCode(reader: Reader, program: t.Program, statements = program.body): void {
  const isImport = ({ type }: t.Node): boolean => type === 'ImportDeclaration';
  readModuleCode(reader, program, statements.filter(isImport));
  readAs(reader, SETUP_TIME, () =>
    readBody(
      reader,
      statements.filter((statement) => !isImport(statement)),
    ),
  );
}
