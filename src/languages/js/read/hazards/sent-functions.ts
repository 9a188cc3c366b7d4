// Functions whose source is sent to run elsewhere, where no marker is defined.
import type * as t from '@babel/types';
import { anyOf, oneOf } from '../../../../base/regexps.ts';
import type { Place } from '../../../../flow/facts.ts';
import { dottedName, isCall, isFunction, isMember, withoutTypes, type CallNode } from '../../syntax.ts';
import type { Reader } from '../reader.ts';

/** Those of Puppeteer, Playwright, WebDriver, browser extensions, and pools of workers. */
const SENDS_FUNCTION = oneOf(String.raw`
  evaluate evaluateAll evaluateHandle evaluateOnNewDocument \$\$?eval waitForFunction addInitScript
  executeScript executeAsyncScript executeAsync greenlet workerize useWorker useWebWorkerFn createWorker
`);
const SENDS_BY_RECEIVER = /^(browser|client|driver)\.execute$|[pP]ool\.exec$/;
const RUNS_SOURCE = anyOf([
  /Worker\b|Worklet\b|\beval\b|\bFunction\(|executeJavaScript|runIn\w+Context/,
  /Blob\(|<script|javascript|['"]script['"]|execPath/,
]);
const FUNCTION_NAME = /^(f|fn|func?|cb|callback|task|job|main|worker)$|(Fn|Func|Function)$/;
/** What follows the function in `(${job})()`. */
const CALLED_IN_STRING = /^(\}|\s*\+\s*['"])\)(\(|\.call\()/;
const NEARBY = 600;

function noteSent(reader: Reader, place: Place, name: string, at: t.Node): void {
  if (place >= 0) reader.facts.detail.sent.push({ place, name, start: at.start as number });
}

export function noteSendingCall(reader: Reader, node: CallNode, dotted: string, method: string, args: Place[]): void {
  if (!SENDS_FUNCTION.test(method) && !SENDS_BY_RECEIVER.test(dotted)) return;
  const first = args[method.endsWith('eval') ? 1 : 0] ?? -1;
  noteSent(reader, first, `.${method}()`, node);
  if (method === 'executeScript')
    for (const field of ['func', 'function']) noteSent(reader, reader.load(first, field), `.${method}()`, node);
}

/** True for a value that makes the string around it source code. */
export function isSource(reader: Reader, given: t.Node): boolean {
  const node = withoutTypes(given);
  if (isCall(node) && isMember(node.callee) && dottedName(node.callee).endsWith('.toString'))
    return isSource(reader, node.callee.object);
  if (isFunction(node) || node.type === 'ClassExpression') return true;
  return node.type === 'Identifier' && reader.resolve(node.name)?.isFunction === true;
}

/** Notes a value that is turned into a string, if it may be a function. */
export function noteStringified(reader: Reader, given: t.Node, place: Place, isExplicit: boolean): void {
  const node = withoutTypes(given);
  const [start, end] = [node.start as number, node.end as number];
  const mayBeSent = (): boolean =>
    ((isExplicit || FUNCTION_NAME.test(dottedName(node))) &&
      RUNS_SOURCE.test(reader.text.slice(Math.max(0, start - NEARBY), end + NEARBY))) ||
    CALLED_IN_STRING.test(reader.text.slice(end, end + 16));
  if (isSource(reader, node) || mayBeSent())
    noteSent(reader, place, `${dottedName(node).replace('?', '')}.toString()`, node);
}
