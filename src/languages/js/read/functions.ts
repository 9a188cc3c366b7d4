import type * as t from '@babel/types';
import { ELEMENTS, NOWHERE, type FunctionFact, type Place } from '../../../flow/facts.ts';
import { isInlineHelper } from './marker-calls.ts';
import { provide } from './modules.ts';
import { assign } from './assignments.ts';
import type { Frame, Reader } from './reader.ts';
import { hoistVariables, readBody, readReturn } from './statements.ts';
import { forEachBoundName } from '../syntax.ts';

export interface FunctionOptions {
  name?: string;
  /** The place of `this`, for a method. */
  self?: Place;
  parentClass?: Place;
  /** It runs at once, as part of the code around it. */
  isImmediate?: boolean;
  /** For an AMD factory, the module that each parameter takes. */
  dependencies?: (string | undefined)[];
}

export function readFunction(reader: Reader, node: t.Function, options: FunctionOptions): Place {
  return isInlineHelper(reader, node) ? NOWHERE : describeFunction(reader, node, options).place;
}

export function describeFunction(reader: Reader, node: t.Function, options: FunctionOptions): FunctionFact {
  const { frame: outerFrame, setting: outerSetting } = reader;
  const fact: FunctionFact = {
    place: reader.place(),
    parameters: [],
    rest: NOWHERE,
    returns: reader.place(),
    throws: reader.place(),
  };
  const index = reader.facts.functions.push(fact) - 1;
  reader.facts.detail.bodies.push(fact.place, node.start as number, node.end as number);
  const isArrow = node.type === 'ArrowFunctionExpression';
  reader.frame = {
    owner: options.isImmediate ? outerFrame.owner : index,
    name: options.name ?? outerFrame.name,
    returns: fact.returns,
    throws: fact.throws,
    self: isArrow ? outerFrame.self : selfOf(reader, node, fact, options),
    parentClass: options.parentClass ?? outerFrame.parentClass,
  };
  reader.setting = { table: undefined, isKept: false, isExported: false, isVerbatim: outerSetting.isVerbatim };
  reader.enterScope(node);
  if (node.type === 'FunctionExpression' && node.id) reader.flow(fact.place, reader.declare(node.id.name, true).place);
  readParameters(reader, node, fact);
  options.dependencies?.forEach((specifier, position) => {
    const parameter = node.params[position];
    if (specifier && parameter?.type === 'Identifier') provide(reader, parameter.name, { specifier, exported: '*' });
  });
  if (node.body.type === 'BlockStatement') {
    // Reanimated sends such a function to another thread.
    if (node.body.directives.some(({ value }) => value.value === 'worklet'))
      reader.facts.detail.sent.push({ place: fact.place, start: node.start as number, name: "'worklet'" });
    hoistVariables(reader, node.body);
    readBody(reader, node.body.body);
  } else readReturn(reader, node.body);
  reader.leaveScope();
  reader.frame = outerFrame;
  reader.setting = outerSetting;
  return fact;
}

/** A plain function that uses `this` may be a constructor, so it gets one object that stands for its instances. */
function selfOf(reader: Reader, node: t.Function, fact: FunctionFact, { self, name }: FunctionOptions): Frame['self'] {
  let place = self;
  const instance = (): Place => {
    if (place === undefined) {
      place = reader.instance();
      reader.store(fact.place, 'prototype', place, node);
    }
    return place;
  };
  return self === undefined && !/^[A-Z]/.test(name ?? '') ? () => NOWHERE : instance;
}

function readParameters(reader: Reader, node: t.Function, fact: FunctionFact): void {
  const parameters = node.params.filter((parameter) => parameter.type !== 'Identifier' || parameter.name !== 'this');
  for (const parameter of parameters) forEachBoundName(parameter, (name) => reader.declare(name));
  for (const parameter of parameters) {
    if (parameter.type === 'Identifier') fact.parameters.push(reader.variable(parameter.name));
    else if (parameter.type === 'RestElement') {
      fact.rest = reader.place();
      assign(reader, parameter, reader.box(ELEMENTS, fact.rest, parameter));
    } else {
      const place = reader.place();
      fact.parameters.push(place);
      assign(reader, parameter.type === 'TSParameterProperty' ? parameter.parameter : parameter, place);
      if (parameter.type === 'TSParameterProperty')
        forEachBoundName(parameter, (name) =>
          reader.store(reader.frame.self(), name, reader.variable(name), parameter),
        );
    }
  }
}

/** The `arguments` of the function being read. */
export function readArguments(reader: Reader, at: t.Node): Place {
  const fact = reader.facts.functions[reader.frame.owner];
  if (!fact) return NOWHERE;
  if (fact.rest < 0) fact.rest = reader.place();
  return reader.box(ELEMENTS, reader.join(fact.rest, ...fact.parameters), at);
}
