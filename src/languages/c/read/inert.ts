// Tells which expressions cannot touch a text, so that the outline can leave them out.
import type { Expression } from '../outline.ts';

export function isInert(expression: Expression): boolean {
  switch (expression.kind) {
    case 'name':
    case 'number':
      return true;
    case 'character':
      return !expression.isLetter;
    case 'member':
      return isInert(expression.object);
    case 'index':
      return isInert(expression.object) && expression.index.kind === 'number';
    case 'unary':
      return !/^[a-z]|&/.test(expression.operator) && isInert(expression.operand);
    case 'assignment':
      return isInert(expression.target) && expression.value.kind === 'number' && expression.value.value !== 0;
    case 'chain': {
      const isArithmetic = /^(&&?|\|\|?|\*|-)$/.test(expression.operator);
      const hasConstant = expression.operands.some(
        (operand) =>
          operand.kind === 'number' ||
          operand.kind === 'character' ||
          (operand.kind === 'name' && operand.name === 'NULL'),
      );
      return (
        (isArithmetic || (hasConstant && expression.operator !== '<<' && expression.operator !== ',')) &&
        expression.operands.every(isInert)
      );
    }
    default:
      return false;
  }
}
