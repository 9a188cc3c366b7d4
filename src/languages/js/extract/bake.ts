import type { Node } from '@babel/types';
import type { Baking } from '../../../catalog/baking.ts';
import type { MarkerCall } from '../../../catalog/marker-call.ts';
import { ruleSource, type Rule } from '../../../catalog/plural-rule.ts';
import { applyEdits, type Edit } from '../../../changes/edit.ts';
import type { Range } from '../../../base/location.ts';
import { isLegacyEncoding, lineEndAt, type Source } from '../../../workspace/source.ts';
import { isTypeScript } from '../parse.ts';
import { rangeOf } from '../syntax.ts';

/** The source with translations in the place of its markers. Lookups stay: the baked runtime answers them. */
export function bakeJs(
  source: Source,
  nodes: readonly Node[],
  bakings: ReadonlyMap<MarkerCall, Baking>,
  rule: Rule,
): string {
  const edits: Edit[] = [];
  const callees = new Set<number>();
  const helpers = new Map<string, string>();
  for (const [call, baking] of bakings) {
    if (baking.kind !== 'text' && baking.kind !== 'plural') continue;
    const { start, end } = call;
    const quote = source.text[call.arguments[call.shape.message].start] === '"' ? '"' : "'";
    const literal = (text: string): string => literalOf(text, quote, isLegacyEncoding(source));
    callees.add(start);
    if (baking.kind === 'text') {
      edits.push({ start, end, parts: [literal(baking.text)] });
    } else {
      const name = freeName(baking.isTranslated ? 'bakedPlural' : 'bakedEnglishPlural', source.text);
      helpers.set(name, pluralHelper(name, baking.isTranslated ? rule : undefined, isTypeScript(source.file)));
      edits.push({
        start,
        end,
        parts: [`${name}([${baking.forms.map(literal).join(', ')}], (`, rangeOf(baking.count), '))'],
      });
    }
  }
  const appendix = [...helpers.values()].join('').replaceAll('\n', lineEndAt(source.text, 0));
  return applyEdits(source.text, [...edits, ...idleImports(source.text, nodes, callees)]) + appendix;
}

export function literalOf(text: string, quote: string, isAsciiOnly: boolean): string {
  const body = JSON.stringify(text)
    .slice(1, -1)
    .replace(/\\.|'/g, (piece) => (quote === "'" && { "'": "\\'", '\\"': '"' }[piece]) || piece);
  const unsafe = isAsciiOnly ? /[^ -~]/g : /[\u2028\u2029]/g;
  return (
    quote + body.replace(unsafe, (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`) + quote
  );
}

/** A declaration, so that it is hoisted and can stand at the end of the file. It chooses as the runtime does. */
function pluralHelper(name: string, rule: Rule | undefined, isTyped: boolean): string {
  const head = `\nfunction ${name}${isTyped ? '(forms: string[], count: unknown): string' : '(forms, count)'} {\n`;
  const cast = isTyped ? ' as string' : '';
  if (rule === undefined) return `${head}  return forms[count === 1 ? 0 : 1]${cast};\n}\n`;
  if (typeof rule === 'number') return `${head}  void count;\n  return forms[${rule}]${cast};\n}\n`;
  const form = `(forms[${ruleSource(rule, 'js')}] || forms[0])${cast}`;
  return `${head}  var n = Math.abs(Number(count));\n  return ${form};\n}\n`;
}

function freeName(wanted: string, text: string): string {
  return text.includes(wanted) ? freeName(`${wanted}_`, text) : wanted;
}

/** Drops the imports whose every use was baked, since noUnusedLocals would stop the build at them. */
export function idleImports(text: string, nodes: readonly Node[], callees: ReadonlySet<number>): Edit[] {
  const imports = nodes.filter((node) => node.type === 'ImportDeclaration');
  const isInImport = (at: number): boolean =>
    imports.some(({ start, end }) => (start as number) <= at && at < (end as number));
  const [baked, others] = [new Set<string>(), new Set<string>()];
  for (const node of nodes) {
    if (node.type !== 'Identifier' && node.type !== 'JSXIdentifier') continue;
    if (callees.has(node.start as number)) baked.add(node.name);
    else if (!others.has(node.name) && !isInImport(node.start as number)) others.add(node.name);
  }
  return imports.flatMap((declaration): Edit[] => {
    const named = declaration.specifiers.filter(({ type }) => type === 'ImportSpecifier');
    const kept = named.filter(({ local }) => others.has(local.name) || !baked.has(local.name));
    if (kept.length === named.length) return [];
    // The module may set a language up, so it is still imported.
    const whole: Range = { start: named[0].start as number, end: named[named.length - 1].end as number };
    if (kept.length === 0 && named.length === declaration.specifiers.length)
      return [{ start: declaration.start as number, end: declaration.source.start as number, parts: ['import '] }];
    if (kept.length === 0) return [{ start: whole.start, end: text.indexOf('}', whole.end), parts: [] }];
    return [{ ...whole, parts: [kept.map(({ start, end }) => text.slice(start as number, end as number)).join(', ')] }];
  });
}
