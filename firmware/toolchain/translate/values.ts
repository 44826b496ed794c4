import type ts from 'typescript';
import { INT32, signedBits, spanning, toInt32, unsignedBits, within } from './ranges.js';
import type { Range } from './ranges.js';
import { quote, reject } from './syntax.js';

/** What an array holds: integers of some width, or instances of a class. */
export interface Element {
  readonly name: string;
  readonly cType: string;
  readonly bytes: number;
}

export interface IntegerElement extends Element {
  readonly range: Range;
}

export interface Field {
  readonly cName: string;
  readonly type: Type;
}

export interface Struct extends Element {
  readonly fields: ReadonlyMap<string, Field>;
  readonly methods: ReadonlyMap<string, ts.MethodDeclaration>;
  /** The C function that does what `new` does, to memory that is zero. */
  readonly initialiser: string;
}

export const TYPED_ARRAYS: readonly IntegerElement[] = [
  { name: 'Int8Array', cType: 'signed char', bytes: 1, range: signedBits(8) },
  { name: 'Uint8Array', cType: 'unsigned char', bytes: 1, range: unsignedBits(8) },
  { name: 'Int16Array', cType: 'short', bytes: 2, range: signedBits(16) },
  { name: 'Uint16Array', cType: 'unsigned short', bytes: 2, range: unsignedBits(16) },
  { name: 'Int32Array', cType: 'int', bytes: 4, range: INT32 },
];

export interface ArrayType {
  readonly kind: 'array';
  readonly element: IntegerElement | Struct;
  readonly length?: number;
}

export type Type =
  | { readonly kind: 'number' }
  | { readonly kind: 'boolean' }
  | { readonly kind: 'void' }
  | { readonly kind: 'object'; readonly struct: Struct }
  | ArrayType;

export const NUMBER: Type = { kind: 'number' };
export const BOOLEAN: Type = { kind: 'boolean' };
export const VOID: Type = { kind: 'void' };

/** A table or a parameter that an array may have come from. Fields need no tracking. */
export type Origin = ts.VariableDeclaration | ts.ParameterDeclaration;

/** A translated expression. */
export interface Value {
  /** Where to report a misuse. */
  readonly node: ts.Node;
  readonly type: Type;
  /** Safe as an operand. For a number it equals JavaScript's value modulo 2^32, or 2^64 if wide. */
  readonly c: string;
  readonly range: Range;
  /** Why JavaScript's value may be no integer. If so, `c` and `range` are of its truncation. */
  readonly notInteger?: string;
  readonly origins?: readonly Origin[];
}

/** The C type in which sums and products are formed. Only a checked index needs the wide one. */
export type Width = 'int' | 'long long';

export function valueOf(node: ts.Node, type: Type, c: string, range = INT32): Value {
  return { node, type, c, range };
}

export function literal(node: ts.Node, value: bigint, width: Width = 'int'): Value {
  const c = within(spanning(value), spanning(0n, INT32.max))
    ? `${value}`
    : `((${width})${value}LL)`;
  return valueOf(node, NUMBER, c, spanning(value));
}

function nameOfType(type: Type): string {
  if (type.kind === 'object') return type.struct.name;
  if (type.kind !== 'array') return type.kind;
  return 'range' in type.element ? type.element.name : `${type.element.name}[]`;
}

function identityOf(type: Type): unknown {
  if (type.kind === 'object') return type.struct;
  return type.kind === 'array' ? type.element : undefined;
}

function ofType(value: Value, type: Type): Value {
  // Classes are compared by identity: two of one shape need not have one layout.
  if (value.type.kind === type.kind && identityOf(value.type) === identityOf(type)) return value;
  const found = nameOfType(value.type);
  reject(value.node, `${quote(value.node)} has type ${found}, where ${nameOfType(type)} is needed`);
}

/** An operand of `+`, `-` or `*`, or an index: a whole number, but maybe beyond int32. */
export function whole(value: Value): Value {
  if (value.notInteger) reject(value.node, `${quote(value.node)} ${value.notInteger}`);
  return ofType(value, NUMBER);
}

/** A number to which JavaScript is about to apply ToInt32. */
export function wrapped(value: Value): Value {
  return valueOf(value.node, NUMBER, ofType(value, NUMBER).c, toInt32(value.range));
}

/** A value that is kept, passed on or compared as it is, so that a number must be an int32. */
export function exact(value: Value, type: Type = NUMBER): Value {
  if (type.kind !== 'number') return ofType(value, type);
  if (within(whole(value).range, INT32)) return value;
  reject(
    value.node,
    `${quote(value.node)} may not fit int32 (it spans ${value.range.min} to ${value.range.max}): ` +
      'wrap it as `(...) | 0`, or narrow its operands with a shift, a mask or Math.min and Math.max',
  );
}
