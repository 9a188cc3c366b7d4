// Reads types, declarators and qualified names.
import { changed, ARRAY, FUNCTION, POINTER, type Type } from '../outline.ts';
import { readExpression } from './expressions.ts';
import { childOf, type Node } from './parser.ts';
import type { Reading } from './reading.ts';

export const UNKNOWN_TYPE: Type = { name: 'auto' };

export interface Qualified {
  name: string;
  scope?: string;
  typeArguments?: Type[];
}

export interface Declared extends Qualified {
  type: Type;
  /** The declarator of the function that is declared, if it is one. */
  signature?: Node;
  value?: Node;
  bindings?: string[];
}

/** `a::b::c<T>` is the name `c` in the scope `b`. */
export function readQualified(node: Node, reading: Reading): Qualified {
  let scope: string | undefined;
  let last = node;
  while (last.type === 'qualified_identifier' && last.children.length > 0) {
    const qualifier = childOf(last, 'scope');
    if (qualifier) scope = reading.nameOf(childOf(qualifier, 'name') ?? qualifier);
    last = last.children[last.children.length - 1];
  }
  if (!last.type.startsWith('template_')) return { name: reading.nameOf(last), scope };
  const typeArguments = childOf(last, 'arguments')?.children.map((argument) => readTypeOf(argument, reading));
  return { name: reading.nameOf(childOf(last, 'name') ?? last), scope, typeArguments };
}

/** The type that the specifiers of a declaration give, before its declarators. */
export function readSpecifiers(declaration: Node, reading: Reading): Type {
  const specifier = childOf(declaration, 'type');
  if (!specifier) return UNKNOWN_TYPE;
  const type = readSpecifier(specifier, reading);
  const isConst = declaration.children.some(
    (child) => child.type === 'type_qualifier' && reading.textOf(child).startsWith('const'),
  );
  return isConst ? changed(type, { isConst }) : type;
}

export function readSpecifier(node: Node, reading: Reading): Type {
  switch (node.type) {
    case 'primitive_type':
      return { name: reading.nameOf(node) };
    case 'sized_type_specifier': {
      const words = reading.textOf(node);
      if (words.includes('char')) return { name: words.includes('unsigned') ? 'unsigned char' : 'signed char' };
      return { name: words.includes('double') ? 'double' : 'int' };
    }
    case 'enum_specifier': {
      const name = childOf(node, 'name');
      if (name) reading.aliases.push([reading.textOf(name), { name: 'enum' }]);
      return { name: 'enum' };
    }
    case 'struct_specifier':
    case 'class_specifier':
    case 'union_specifier':
      return { name: nameOfStruct(node, reading), file: reading.file };
    case 'dependent_type':
    case 'placeholder_type_specifier':
    case 'decltype':
    case 'macro_type_specifier':
      return UNKNOWN_TYPE;
    default: {
      const { name, scope, typeArguments } = readQualified(node, reading);
      return { name, scope, of: typeArguments, file: reading.file };
    }
  }
}

export function nameOfStruct(node: Node, reading: Reading): string {
  const name = childOf(node, 'name');
  return name ? readQualified(name, reading).name : `struct at ${reading.file}:${node.start}`;
}

/** The type in a cast or a template argument. */
export function readTypeOf(descriptor: Node, reading: Reading): Type {
  if (descriptor.type !== 'type_descriptor') return UNKNOWN_TYPE;
  reading.enter(descriptor);
  const { type } = readDeclarator(childOf(descriptor, 'declarator'), readSpecifiers(descriptor, reading), reading);
  reading.leave();
  return type;
}

export function readDeclarator(outermost: Node | undefined, base: Type, reading: Reading): Declared {
  const declared: Declared = { name: '', type: base };
  for (let node = outermost; node;) {
    const inner = childOf(node, 'declarator');
    switch (node.type.replace('abstract_', '')) {
      case 'init_declarator':
        declared.value = childOf(node, 'value');
        node = inner;
        break;
      case 'pointer_declarator':
        declared.type = { name: POINTER, of: [declared.type] };
        declared.signature = undefined;
        node = inner;
        break;
      case 'array_declarator': {
        const size = childOf(node, 'size');
        declared.type = { name: ARRAY, of: [declared.type], size: size && readExpression(size, reading) };
        declared.signature = undefined;
        node = inner;
        break;
      }
      case 'function_declarator':
        declared.type = { name: FUNCTION, of: [declared.type] };
        declared.signature = node;
        node = inner;
        break;
      case 'reference_declarator':
        declared.type = changed(declared.type, { isReference: true });
        node = node.children.at(-1);
        break;
      case 'parenthesized_declarator':
      case 'attributed_declarator':
      case 'variadic_declarator':
        node = node.children[0];
        break;
      case 'structured_binding_declarator':
        return { ...declared, bindings: node.children.map((name) => reading.textOf(name)) };
      default:
        return Object.assign(declared, readQualified(node, reading));
    }
  }
  return declared;
}
