import type { ParserOptions, ParserPlugin } from '@babel/parser';
import type { File } from '@babel/types';
import { SourceError } from '../../base/errors.ts';
import { babel } from '../../base/lazy.ts';

const LENIENT: ParserOptions = {
  attachComment: false,
  allowReturnOutsideFunction: true,
  allowAwaitOutsideFunction: true,
  allowImportExportEverywhere: true,
  allowSuperOutsideMethod: true,
  allowUndeclaredExports: true,
  allowNewTargetOutsideFunction: true,
};

const DECORATORS: ParserPlugin[][] = [
  ['decorators-legacy', 'decoratorAutoAccessors'],
  ['decorators', 'decoratorAutoAccessors'],
];

const PROPOSALS: ParserPlugin[] = [
  'exportDefaultFrom',
  'deprecatedImportAssert',
  'deferredImportEvaluation',
  'sourcePhaseImports',
];

const MODERN_FLOW = /@(no)?flow\b|^\s*(export (default )?)?(component|hook) \w+[(<]/m;

export function isTypeScript(file: string): boolean {
  return /\.[cm]?tsx?$/i.test(file);
}

/** The dialects to try, the cheapest and commonest first. */
function* dialects(file: string, text: string): Generator<ParserOptions> {
  const flow: ParserPlugin[] = ['jsx', ['flow', { all: true }]];
  let syntaxes: ParserPlugin[][] = text.includes('@flow') ? [flow, ['jsx']] : [['jsx'], flow];
  if (isTypeScript(file))
    syntaxes = /x$/i.test(file) ? [['typescript', 'jsx']] : [['typescript'], ['typescript', 'jsx']];
  for (const syntax of syntaxes) {
    for (const decorators of DECORATORS) {
      for (const sourceType of ['module', 'script'] as const) {
        yield {
          ...LENIENT,
          sourceType,
          plugins: [...syntax, ...decorators, ...PROPOSALS],
        };
      }
    }
  }
}

/** Parses any JS or TS dialect. Throws a SourceError for the attempt that got furthest. */
export function parseProgram(file: string, text: string): File {
  let furthest: (Error & { pos?: number; loc?: { line: number } }) | undefined;
  for (const options of dialects(file, text)) {
    try {
      return babel().parse(text, options);
    } catch (error) {
      if (error instanceof RangeError) throw new SourceError('is nested too deeply to parse');
      const failure = error as NonNullable<typeof furthest>;
      if (!furthest || (failure.pos ?? 0) > (furthest.pos ?? 0)) furthest = failure;
    }
  }
  const modernFlow = !isTypeScript(file) && MODERN_FLOW.test(text) ? parseModernFlow(text) : undefined;
  if (modernFlow) return modernFlow;
  throw new SourceError(`does not parse: ${furthest?.message.replace(/ \(\d+:\d+\)$/, '')}`, furthest?.loc?.line);
}

/**
 * Babel has no `as`, `component` or `hook`. Flow's own parser gives a tree like Babel's, with those as casts and
 * functions.
 */
function parseModernFlow(text: string): File | undefined {
  // eslint-disable-next-line @typescript-eslint/no-require-imports
  const hermes = require('hermes-parser') as { parse(text: string, options: object): File };
  try {
    return hermes.parse(text, { babel: true, flow: 'all', allowReturnOutsideFunction: true });
  } catch {
    // Babel's complaint is reported.
    return undefined;
  }
}
