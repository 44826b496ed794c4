import { buildThumb } from './build-thumb.js';
import { IMAGE_FORMAT_VERSION } from './image.js';
import type { KernelImage } from './image.js';
import { hashSource } from './recipe.js';
import { emitC } from './translate/emit-c.js';

/** Of the 6.7 KB or so that are free, this leaves 2.6 KB to the interpreter and to interrupts. */
const STACK_LIMIT_BYTES = 4096;
/** Checked code passes arrays as structs, and GCC's count omits what it spills to rejoin them. */
const CHECKED_SPILL_BYTES = 256;

export interface CompileOptions {
  /** Trap on any index outside its array. For tests: slower, and not for the band. */
  readonly checked?: boolean;
  /** Record which function each instruction came from. The code is unchanged. */
  readonly profiled?: boolean;
}

/** Compiles the functions that a module exports. Source outside the language throws KernelError. */
export function compileKernels(entryPath: string, options: CompileOptions = {}): KernelImage {
  const { checked = false, profiled = false } = options;
  const { c, entrySymbols, stateBytes } = emitC(entryPath, checked);
  const { compiler, code, symbolOffsets, stackBytes, functionOfHalfword } = buildThumb(c, profiled);
  if (!checked && stackBytes > STACK_LIMIT_BYTES) {
    throw new Error(
      `The kernels need ${stackBytes} bytes of stack; the limit is ${STACK_LIMIT_BYTES}`,
    );
  }
  const entryOffsets: Record<string, number> = {};
  for (const [name, symbol] of entrySymbols) {
    const offset = symbolOffsets.get(symbol);
    if (offset === undefined) throw new Error(`The linker dropped the entry point ${name}`);
    entryOffsets[name] = offset;
  }
  return {
    formatVersion: IMAGE_FORMAT_VERSION,
    sourceHash: hashSource(c),
    compiler,
    checked,
    entryOffsets,
    stateBytes,
    stackBytes: stackBytes + (checked ? CHECKED_SPILL_BYTES : 0),
    code: code.toString('base64'),
    ...(functionOfHalfword && { functionOfHalfword }),
  };
}

/** Whether an image is of the source as it now stands. Needs no ARM compiler. */
export function isFresh(entryPath: string, image: KernelImage): boolean {
  return (
    image.formatVersion === IMAGE_FORMAT_VERSION &&
    image.sourceHash === hashSource(emitC(entryPath, image.checked).c)
  );
}
