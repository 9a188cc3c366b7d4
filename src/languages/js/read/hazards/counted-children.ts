// A component that counts its children, or wraps each, sees the pieces into which an edit cuts them.
import type * as t from '@babel/types';
import type { Place } from '../../../../flow/facts.ts';
import { dottedName, isCall, isMember, lastName } from '../../syntax.ts';
import { readHolder } from '../expressions.ts';
import type { Reader } from '../reader.ts';

/** The field, on the children, of the texts whose edit or translation changes how many children there are. */
const PIECES = '#pieces';
const COUNTING_CALL = /^((React\.)?Children\.(map|forEach|count|toArray)|toChildArray)$/;
const COUNTING_MEMBER = /^(length|map|flatMap|forEach|filter|slice|reduce)$/;

export function noteReshapedChildren(reader: Reader, text: Place, props: Place | undefined, at: t.Node): void {
  if (props !== undefined && text >= 0) reader.store(props, 'children', reader.box(PIECES, text, at), at);
}

/** Takes any call or member, and notes `Children.map(children, …)`, `children.length` and their like. */
export function noteCountedChildren(reader: Reader, node: t.Node, dotted: string): void {
  if (!dotted.includes('hild')) return;
  const member = isCall(node) ? node.callee : node;
  let children: t.Node | undefined;
  if (isCall(node) && COUNTING_CALL.test(dotted)) children = node.arguments[0];
  else if (isMember(member) && lastName(dottedName(member.object)) === 'children')
    children = member.computed || COUNTING_MEMBER.test(lastName(dotted)) ? member.object : undefined;
  if (!children || dottedName(children).includes('?')) return;
  reader.use(reader.load(readHolder(reader, children), PIECES), 'data', `the children that ${dotted} counts`, node);
}
