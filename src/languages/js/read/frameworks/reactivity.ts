// Tells the calls and the objects of Vue and Svelte from others. They occur in plain modules as much as in components.
import type * as t from '@babel/types';
import { NOWHERE, type Place } from '../../../../flow/facts.ts';
import { constantOf, type CallNode } from '../../syntax.ts';
import { Component, listenerOf } from './component-model.ts';
import { readValue } from '../expressions.ts';
import type { Model } from './framework-calls.ts';
import type { Hint, Reader } from '../reader.ts';
import { SVELTE_MODELS } from './svelte-calls.ts';
import { register, render, VUE_MODELS } from './vue-calls.ts';
import { readOptions } from './vue-options.ts';
import { readVuexCall } from './vuex.ts';

const FRAMEWORK = /^(vue|vue-demi|vue-router|@vue\/[\w-]+|vuex|pinia|svelte(\/store)?|#imports|#app)$/;
const EMITTER = /^(this\.\$emit|\$emit|(ctx\.|context\.)?emits?|dispatch(er)?)$/;
/** As Vue 2 hands it to a render function. */
const RENDERER = /^(h|createElement|this\.\$createElement)$/;
const VUEX_CALL = /(^|store\.|context\.)(commit|dispatch)$/;
const OPTION = /^(methods|computed|props|watch|mounted|created|template|render|components|mixins)$/;

/** Made at the first use, since the readers import one another. */
let models: Map<string, Model> | undefined;

function modelOf(name: string): Model | undefined {
  models ??= new Map(
    [...VUE_MODELS, ...SVELTE_MODELS].flatMap(([names, model]) =>
      names.split(' ').map((each) => [each, model] as const),
    ),
  );
  return models.get(name);
}

/** The framework's own name for a callee. Nuxt and the compilers supply theirs with no import. */
function frameworkNameOf(reader: Reader, dotted: string): string | undefined {
  const dot = dotted.indexOf('.');
  const [root, rest] = dot < 0 ? [dotted, ''] : [dotted.slice(0, dot), dotted.slice(dot)];
  const binding = reader.resolve(root);
  if (!binding) return modelOf(dotted) && mayBeSupplied(reader, dotted) ? dotted : undefined;
  const { specifier = '', exported } = binding.provider ?? {};
  if (!FRAMEWORK.test(specifier)) return undefined;
  if (specifier === 'vuex') return `Vuex${exported === 'default' || exported === '*' ? '' : `.${exported}`}${rest}`;
  if (exported !== 'default' && exported !== '*') return exported + rest;
  if (specifier === 'vue-router' && rest === '') return 'VueRouter';
  return modelOf(`Vue${rest}`) ? `Vue${rest}` : rest.slice(1);
}

/** In a plain script, a free name may be a function of another script. */
function mayBeSupplied(reader: Reader, name: string): boolean {
  if (name.startsWith('Vue')) return true;
  return (
    name !== 'get' && name !== 'h' && (Component.of(reader) !== undefined || /^(import|export)\b/m.test(reader.text))
  );
}

function isRenderer(reader: Reader, name: string): boolean {
  const binding = reader.resolve(name);
  return !binding?.provider && !binding?.isCode && !/\.svelte$/i.test(reader.facts.file);
}

function readEmission(reader: Reader, node: CallNode, dotted: string): Place | undefined {
  const [component, event] = [Component.of(reader), constantOf(node.arguments[0])];
  const isSvelte = dotted.startsWith('dispatch');
  if (!component || event === undefined || isSvelte !== /\.svelte$/i.test(reader.facts.file)) return undefined;
  const values = node.arguments.slice(1).map((argument) => readValue(reader, argument));
  const given = isSvelte ? values.slice(0, 1).map((detail) => reader.box('detail', detail, node)) : values;
  component.hand(listenerOf(event), given, `the event ${event}`, node);
  return NOWHERE;
}

/** Undefined if the callee is none of these. Nothing has been read then. */
export function readReactiveCall(reader: Reader, node: CallNode, dotted: string, hint: Hint): Place | undefined {
  const emitted = EMITTER.test(dotted) ? readEmission(reader, node, dotted) : undefined;
  if (emitted !== undefined) return emitted;
  if (VUEX_CALL.test(dotted)) return readVuexCall(reader, node);
  if (RENDERER.test(dotted) && Component.of(reader) && isRenderer(reader, dotted))
    return render({ reader, node, hint });
  if (dotted === 'app.component') return register({ reader, node, hint });
  return modelOf(frameworkNameOf(reader, dotted) ?? '')?.({ reader, node, hint });
}

/** Reads an object that is evidently a component or a mixin. Undefined, with nothing read, for any other. */
export function readComponentOptions(reader: Reader, node: t.ObjectExpression): Place | undefined {
  if (Component.of(reader)?.options === node) return readOptions(reader, node);
  let signs = /mixin/i.test(reader.facts.file) ? 1 : 0;
  let hasState = false;
  for (const property of node.properties) {
    if (property.type === 'SpreadElement' || property.key.type !== 'Identifier') continue;
    const { name } = property.key;
    const type = property.type === 'ObjectMethod' ? 'FunctionExpression' : property.value.type;
    const isState =
      name === 'data'
        ? type.endsWith('FunctionExpression')
        : /^(computed|methods)$/.test(name) && type === 'ObjectExpression';
    hasState ||= isState;
    if (isState || OPTION.test(name)) signs++;
  }
  return hasState && signs > 1 ? readOptions(reader, node) : undefined;
}
