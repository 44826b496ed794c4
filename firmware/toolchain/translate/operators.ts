import type ts from 'typescript';
import * as ranges from './ranges.js';
import { corners, isSingle, spanning, toInt32, within } from './ranges.js';
import type { Range } from './ranges.js';
import { quote, reject, unsupported } from './syntax.js';
import { BOOLEAN, NUMBER, exact, literal, valueOf, whole, wrapped } from './values.js';
import type { Value, Width } from './values.js';

const ARITHMETIC = {
  '+': (a: bigint, b: bigint) => a + b,
  '-': (a: bigint, b: bigint) => a - b,
  '*': (a: bigint, b: bigint) => a * b,
};

/** Whether an operator's result modulo 2^n depends only on its operands modulo 2^n. */
export const isModular = (operator: string): operator is keyof typeof ARITHMETIC =>
  operator in ARITHMETIC;

/** Past 2^53 JavaScript rounds, and the low bits are no longer those that C computes. */
export function unrounded(node: ts.Node, c: string, range: Range): Value {
  if (within(range, ranges.EXACT_IN_DOUBLE)) return valueOf(node, NUMBER, c, range);
  reject(node, `${quote(node)} may pass 2^53 and be rounded: use Math.imul, or narrow an operand`);
}

function bitwise(node: ts.Node, operator: '&' | '|' | '^', a: Value, b: Value): Value {
  const range =
    operator === '&'
      ? ranges.bitwiseAnd(a.range, b.range)
      : ranges.bitwise(a.range, b.range, (x, y) => (operator === '|' ? x | y : x ^ y));
  return valueOf(node, NUMBER, `(${a.c} ${operator} ${b.c})`, range);
}

function shift(node: ts.Node, operator: string, a: Value, b: Value, width: Width): Value {
  const count = `(${b.c} & 31)`;
  const counts = ranges.shiftCount(b.range);
  if (operator === '<<') {
    const range = toInt32(corners(a.range, counts, (x, n) => x << n));
    return valueOf(node, NUMBER, `((int)((unsigned)${a.c} << ${count}))`, range);
  }
  const [c, shifted] =
    operator === '>>'
      ? [`(${a.c} >> ${count})`, a.range]
      : [`((${width})((unsigned)${a.c} >> ${count}))`, ranges.toUint32(a.range)];
  const range = corners(shifted, counts, (x, n) => x >> n);
  return valueOf(node, NUMBER, c, range);
}

function divide(node: ts.Node, a: Value, b: Value): Value {
  const range = ranges.quotient(a.range, b.range);
  const value = valueOf(node, NUMBER, `quotient(${a.c}, ${b.c})`, range);
  const areConstants = isSingle(a.range) && isSingle(b.range) && b.range.min !== 0n;
  if (areConstants && a.range.min % b.range.min === 0n) return value;
  return { ...value, notInteger: 'may be a fraction: write `(a / b) | 0`' };
}

function modulo(node: ts.Node, a: Value, b: Value): Value {
  const value = valueOf(node, NUMBER, `modulo(${a.c}, ${b.c})`, ranges.remainder(a.range, b.range));
  if (!ranges.includesZero(b.range)) return value;
  return { ...value, notInteger: 'is NaN if the divisor is 0: write `(a % b) | 0`' };
}

function compare(node: ts.Node, operator: string, a: Value, b: Value): Value {
  const type = a.type.kind === 'boolean' ? BOOLEAN : NUMBER;
  return valueOf(node, BOOLEAN, `(${exact(a, type).c} ${operator} ${exact(b, type).c})`);
}

export function binary(node: ts.Node, operator: string, a: Value, b: Value, width: Width): Value {
  if (isModular(operator)) {
    const range = corners(whole(a).range, whole(b).range, ARITHMETIC[operator]);
    return unrounded(
      node,
      `(${width === 'int' ? '' : `(${width})`}${a.c} ${operator} ${b.c})`,
      range,
    );
  }
  switch (operator) {
    case '&':
    case '|':
    case '^':
      return bitwise(node, operator, wrapped(a), wrapped(b));
    case '<<':
    case '>>':
    case '>>>':
      return shift(node, operator, wrapped(a), wrapped(b), width);
    case '/':
      return divide(node, exact(a), exact(b));
    case '%':
      return modulo(node, exact(a), exact(b));
    case '<':
    case '<=':
    case '>':
    case '>=':
      return compare(node, operator, a, b);
    case '===':
    case '!==':
      return compare(node, operator.slice(0, 2), a, b);
    case '&&':
    case '||':
      return compare(node, operator, exact(a, BOOLEAN), b);
    default:
      return unsupported(node);
  }
}

export function unary(node: ts.Node, operator: string, a: Value, width: Width): Value {
  if (operator === '!') return valueOf(node, BOOLEAN, `(!${exact(a, BOOLEAN).c})`);
  if (operator === '-') return binary(node, '-', literal(node, 0n), a, width);
  if (operator === '~') return binary(node, '-', literal(node, -1n), wrapped(a), 'int');
  return unsupported(node);
}

function leadingZeros(node: ts.Node, a: Value): Value {
  const { min, max } = ranges.toUint32(a.range);
  const range = spanning(...[min, max].map((end) => BigInt(Math.clz32(Number(end)))));
  return valueOf(node, NUMBER, `leadingZeros(${a.c})`, range);
}

/** max(min(x, 2^n - 1), -2^n) is one instruction, but in a loop GCC makes six of it. */
function saturation(capped: Value, floor: Value): string | undefined {
  const match = /^minimum\((.*), (\d+)\)$/s.exec(capped.c);
  if (!match || !/^\(\(int\)-\d+LL\)$/.test(floor.c)) return undefined;
  const bits = Math.log2(Number(match[2]) + 1);
  const isSymmetric = Number.isInteger(bits) && floor.range.min === -BigInt(match[2]) - 1n;
  return isSymmetric ? `__builtin_arm_ssat(${match[1]}, ${bits + 1})` : undefined;
}

export function math(node: ts.Node, name: string, operands: Value[], width: Width): Value {
  const [a, b] = operands;
  switch (`${name}/${operands.length}`) {
    case 'imul/2': {
      const range = corners(wrapped(a).range, wrapped(b).range, ARITHMETIC['*']);
      return valueOf(node, NUMBER, `(${a.c} * ${b.c})`, toInt32(range));
    }
    case 'min/2':
    case 'max/2': {
      const pick = name === 'min' ? ranges.smaller : ranges.larger;
      const range = corners(exact(a).range, exact(b).range, pick);
      const c = (name === 'max' && saturation(a, b)) || `${name}imum(${a.c}, ${b.c})`;
      return valueOf(node, NUMBER, c, range);
    }
    case 'abs/1':
      return valueOf(
        node,
        NUMBER,
        `((${width})magnitude(${a.c}))`,
        ranges.magnitude(exact(a).range),
      );
    case 'clz32/1':
      return leadingZeros(node, wrapped(a));
    default:
      reject(node, 'of Math, kernels have only imul(a, b), min(a, b), max(a, b), abs(a), clz32(a)');
  }
}
