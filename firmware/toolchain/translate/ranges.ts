/** The integers that an expression can take in JavaScript, both ends included. */
export interface Range {
  readonly min: bigint;
  readonly max: bigint;
}

export const smaller = (a: bigint, b: bigint): bigint => (a < b ? a : b);
export const larger = (a: bigint, b: bigint): bigint => (a > b ? a : b);

export const spanning = (...values: bigint[]): Range => ({
  min: values.reduce(smaller),
  max: values.reduce(larger),
});
export const signedBits = (bits: number): Range =>
  spanning(-(1n << BigInt(bits - 1)), (1n << BigInt(bits - 1)) - 1n);
export const unsignedBits = (bits: number): Range => spanning(0n, (1n << BigInt(bits)) - 1n);

export const INT32 = signedBits(32);
export const EXACT_IN_DOUBLE = spanning(-(2n ** 53n), 2n ** 53n);

export const isSingle = (range: Range): boolean => range.min === range.max;
export const includesZero = (range: Range): boolean => range.min <= 0n && range.max >= 0n;
export const within = (inner: Range, outer: Range): boolean =>
  inner.min >= outer.min && inner.max <= outer.max;

type Operation = (a: bigint, b: bigint) => bigint;

/** The range of an operation that is monotonic in each operand. */
export const corners = (a: Range, b: Range, operation: Operation): Range =>
  spanning(...[a.min, a.max].flatMap((x) => [operation(x, b.min), operation(x, b.max)]));

export function magnitude(range: Range): Range {
  return spanning(larger(0n, larger(range.min, -range.max)), larger(-range.min, range.max));
}

/** ECMAScript's ToInt32. */
export function toInt32(range: Range): Range {
  if (isSingle(range)) return spanning(BigInt.asIntN(32, range.min));
  return within(range, INT32) ? range : INT32;
}

/** ECMAScript's ToUint32, of an int32. */
export function toUint32(range: Range): Range {
  if (range.min < 0n && range.max >= 0n) return unsignedBits(32);
  return spanning(BigInt.asUintN(32, range.min), BigInt.asUintN(32, range.max));
}

export function bitwiseAnd(a: Range, b: Range): Range {
  const masks = [a, b].filter(({ min }) => min >= 0n).map(({ max }) => max);
  if (masks.length === 0 || (isSingle(a) && isSingle(b))) return bitwise(a, b, (x, y) => x & y);
  return spanning(0n, masks.reduce(smaller));
}

/** No bitwise operation needs more bits than its wider operand. */
export function bitwise(a: Range, b: Range, operation: Operation): Range {
  if (isSingle(a) && isSingle(b)) return corners(a, b, operation);
  if (b.min === 0n && b.max === 0n) return corners(a, b, operation);
  const both = spanning(a.min, a.max, b.min, b.max);
  let bits = 1;
  while (!within(both, signedBits(bits))) bits++;
  return both.min >= 0n ? unsignedBits(bits - 1) : signedBits(bits);
}

/** JavaScript uses only the low five bits of a shift count. */
export function shiftCount(range: Range): Range {
  return within(range, unsignedBits(5)) ? range : bitwiseAnd(range, spanning(31n));
}

/** Rounded towards zero; a zero divisor gives 0. */
export function quotient(a: Range, b: Range): Range {
  if (!includesZero(b)) return corners(a, b, (x, y) => x / y);
  return spanning(-magnitude(a).max, magnitude(a).max);
}

/** Takes the sign of the dividend; a zero divisor gives 0. */
export function remainder(a: Range, b: Range): Range {
  if (isSingle(a) && isSingle(b) && !includesZero(b)) return spanning(a.min % b.min);
  const limit = larger(magnitude(b).max - 1n, 0n);
  return spanning(0n, larger(smaller(a.min, 0n), -limit), smaller(larger(a.max, 0n), limit));
}
