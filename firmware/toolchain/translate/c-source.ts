import { basename } from 'node:path';
import type ts from 'typescript';
import { lineOf } from './syntax.js';
import type { Element, Type } from './values.js';

// Each guards a case that C leaves undefined and JavaScript does not.
const ARITHMETIC = `\
static inline int minimum(int a, int b) { return a < b ? a : b; }
static inline int maximum(int a, int b) { return a > b ? a : b; }
static inline unsigned magnitude(int a) { return a < 0 ? -a : a; }
static inline int leadingZeros(int a) { return a ? __builtin_clz(a) : 32; }
static inline int quotient(int a, int b) { return b == 0 ? 0 : b == -1 ? -a : a / b; }
static inline int modulo(int a, int b) { return b == 0 || b == -1 ? 0 : a % b; }`;

// run_thumb.py reads these three registers when it meets the supervisor call.
const BOUNDS_CHECKS = `\
typedef struct { void *data; int length; } Span;
static __attribute__((noinline, noreturn)) void trap(const char *what, long long value) {
  register const char *r0 __asm__("r0") = what;
  register int r1 __asm__("r1") = value;
  register int r2 __asm__("r2") = value >> 32;
  for (;;) __asm__ volatile("svc 0" : : "r"(r0), "r"(r1), "r"(r2));
}
static inline void *element(Span array, long long index, int bytes, const char *what) {
  if (index < 0 || index >= array.length) trap(what, index);
  return (char *)array.data + (int)index * bytes;
}
static inline void *argument(const Span *buffer, int alignment, int bytes) {
  if ((int)buffer->data % alignment) trap("an argument is not aligned to", alignment);
  if (buffer->length < bytes) trap("the state is smaller than its size in bytes,", bytes);
  return buffer->data;
}`;

/** The C file being written. It alone knows how the checked build differs from the band's. */
export class CSource {
  private readonly definitions: string[];
  private readonly nameCounts = new Map<string, number>();

  constructor(readonly checked: boolean) {
    this.definitions = checked ? [ARITHMETIC, BOUNDS_CHECKS] : [ARITHMETIC];
  }

  define(definition: string): void {
    this.definitions.push(definition);
  }

  toString(): string {
    return `${this.definitions.join('\n\n')}\n`;
  }

  /** The numeric suffix keeps a name apart from C's words, the helpers above and its namesakes. */
  uniqueName(hint: string): string {
    const stem = hint.replace(/\W/g, '_').replace(/^[_\d]+/, '') || 'unnamed';
    const count = (this.nameCounts.get(stem) ?? 0) + 1;
    this.nameCounts.set(stem, count);
    return `${stem}_${count}`;
  }

  typeName(type: Type): string {
    if (type.kind === 'object') return `${type.struct.cType} *`;
    if (type.kind === 'array') return this.checked ? 'Span' : `${type.element.cType} *`;
    return type.kind === 'void' ? 'void' : 'int';
  }

  /** An array value over storage of a known length. */
  array(element: Element, storage: string, length: number | string): string {
    const pointer = `((${element.cType} *)${storage})`;
    return this.checked ? `((Span){${pointer}, ${length}})` : pointer;
  }

  elementAddress(element: Element, array: string, index: string, node: ts.Node): string {
    if (!this.checked) return `(${array} + ${index})`;
    const file = node.getSourceFile();
    const where = `${basename(file.fileName)}:${lineOf(file, node.getStart())}`;
    const what = JSON.stringify(`${where}: out of bounds at index`);
    return `((${element.cType} *)element(${array}, ${index}, ${element.bytes}, ${what}))`;
  }

  /** Turns an argument's register into a value. A checked build gets buffers as Spans of bytes. */
  entryArgument(type: Type, register: string): string {
    if (type.kind === 'boolean') return `${register} != 0`;
    if (!this.checked || type.kind === 'number') return `(${this.typeName(type)})${register}`;
    const buffer = `((Span *)${register})`;
    if (type.kind !== 'array') {
      return `argument(${buffer}, 4, sizeof(*(${this.typeName(type)})0))`;
    }
    const { bytes } = type.element;
    const storage = `argument(${buffer}, ${bytes}, 0)`;
    return this.array(type.element, storage, `${buffer}->length / ${bytes}`);
  }
}

export function block(statements: readonly string[]): string {
  return `{\n${statements.join('\n').replace(/^/gm, '  ')}\n}`;
}
