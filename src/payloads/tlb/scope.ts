import { asLabel, LoupeError, msg } from '../../i18n';
import type { Expression } from './schema';

/** A type given as an argument, with the names that it was written among. */
export interface BoundType {
  type: Expression;
  scope: Scope;
}

/** What the names in a declaration stand for: its arguments, and the numbers read so far. */
export type Scope = Map<string, bigint | BoundType>;

// Sizes and flags never come near this, and it keeps a schema from squaring a number until memory ends.
const MAX_COMPUTED = 1n << 512n;

const OPERATORS = new Map<string, (left: bigint, right: bigint) => bigint | boolean>([
  ['+', (left, right) => left + right],
  ['*', (left, right) => left * right],
  ['.', (left, right) => (left >> right) & 1n],
  ['=', (left, right) => left === right],
  ['!=', (left, right) => left !== right],
  ['<', (left, right) => left < right],
  ['<=', (left, right) => left <= right],
  ['>', (left, right) => left > right],
  ['>=', (left, right) => left >= right],
]);

/** A comparison gives 1 or 0. */
export function evaluate(expression: Expression | undefined, scope: Scope): bigint {
  if (typeof expression === 'number') return BigInt(expression);
  if (typeof expression === 'string') {
    const value = scope.get(expression);
    if (typeof value !== 'bigint')
      throw new LoupeError('tlb-schema', msg('tlb.notANumber', { name: asLabel(expression) }));
    return value;
  }
  const [head, left, right] = Array.isArray(expression) ? expression : ['[ ]'];
  const operator = OPERATORS.get(head);
  if (!operator) throw new LoupeError('tlb-schema', msg('tlb.unsupported', { what: asLabel(head) }));
  const result = BigInt(operator(evaluate(left, scope), evaluate(right, scope)));
  if (result > MAX_COMPUTED || result < -MAX_COMPUTED) throw new LoupeError('tlb-mismatch', msg('tlb.outOfRange'));
  return result;
}

/** A count of bits, entries or repetitions. */
export function sizeOf(expression: Expression | undefined, scope: Scope): number {
  const size = evaluate(expression, scope);
  if (size < 0n || size > Number.MAX_SAFE_INTEGER) throw new LoupeError('tlb-mismatch', msg('tlb.outOfRange'));
  return Number(size);
}

function isNumeric(expression: Expression | undefined, scope: Scope): boolean {
  if (typeof expression === 'string') return typeof scope.get(expression) === 'bigint';
  if (!Array.isArray(expression)) return typeof expression === 'number';
  return OPERATORS.has(expression[0]) && isNumeric(expression[2], scope);
}

export function argumentOf(expression: Expression, scope: Scope): bigint | BoundType {
  if (isNumeric(expression, scope)) return evaluate(expression, scope);
  return (typeof expression === 'string' ? scope.get(expression) : undefined) ?? { type: expression, scope };
}

/** Matches an argument against what a constructor declares (`X`, `0`, `n + 1`, `2 * n`), and names it in `scope`. */
export function bind(pattern: Expression | undefined, argument: bigint | BoundType, scope: Scope): boolean {
  if (typeof pattern === 'string') {
    if (scope.has(pattern)) return scope.get(pattern) === argument;
    scope.set(pattern, argument);
    return true;
  }
  if (typeof argument !== 'bigint') return false;
  if (typeof pattern === 'number') return argument === BigInt(pattern);
  const [head, left, right] = Array.isArray(pattern) ? pattern : ['[ ]'];
  const [constant, rest] = typeof left === 'number' ? [left, right] : [right, left];
  if (typeof constant !== 'number' || (head !== '+' && head !== '*')) {
    throw new LoupeError('tlb-schema', msg('tlb.unsupported', { what: asLabel(head) }));
  }
  const known = BigInt(constant);
  if (head === '+') return argument >= known && bind(rest, argument - known, scope);
  return known > 0n && argument % known === 0n && bind(rest, argument / known, scope);
}
