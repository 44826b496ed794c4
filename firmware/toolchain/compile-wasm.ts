import { createHash } from 'node:crypto';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { runTool } from './run-tool.js';
import { emitC, type Translation } from './translate/emit-c.js';
import { FOURIER_C, FOURIER_SYMBOL } from './wasm-fourier.js';
import { RESAMPLER_C, RESAMPLER_SYMBOL } from './wasm-resampler.js';

/** The kernels for a laptop or a phone, as plain JSON. */
export interface WasmImage {
  /** SHA-256 of the emitted C and the compiler's flags. */
  readonly sourceHash: string;
  readonly compiler: string;
  /** The export of each entry point. The initialiser of a class `X` is `new X`. */
  readonly entrySymbols: Readonly<Record<string, string>>;
  readonly stateBytes: Readonly<Record<string, number>>;
  /** In base64. Its memory is free from the export `__heap_base` on. */
  readonly code: string;
}

const COMPILER_FLAGS = [
  '--target=wasm32',
  // Every browser that the app supports has these.
  '-msimd128',
  '-msign-ext',
  '-mnontrapping-fptoint',
  '-ffp-contract=off',
  '-std=gnu11',
  '-O2',
  '-fwrapv',
  '-ffreestanding',
  '-nostdlib',
  '-fno-strict-aliasing',
];
// A stack that comes first traps if it overflows, where it would otherwise overwrite the tables.
const LINKER_FLAGS = ['--no-entry', '--strip-all', '--stack-first', '--export=__heap_base'];

// Thumb saturates in one instruction. Here a branch that is never taken keeps it off the filters'
// critical path.
const SATURATION_C = `
static __attribute__((noinline)) int nearestEnd(int x, int most) { return x < 0 ? ~most : most; }
static inline int saturate(int x, int bits) {
  int most = (1 << (bits - 1)) - 1;
  return __builtin_expect((unsigned)x + most + 1 > 2u * most + 1, 0) ? nearestEnd(x, most) : x;
}
#define __builtin_arm_ssat saturate
`;

function translate(entryPath: string): Translation {
  const { c, entrySymbols, stateBytes } = emitC(entryPath, false);
  return {
    c: SATURATION_C + c + RESAMPLER_C + FOURIER_C,
    entrySymbols: new Map([
      ...entrySymbols,
      ['resample', RESAMPLER_SYMBOL],
      ['fourier', FOURIER_SYMBOL],
    ]),
    stateBytes,
  };
}

/** Covers all that decides the code, apart from the compiler's version. */
const hashOf = (c: string): string =>
  createHash('sha256')
    .update(JSON.stringify([c, COMPILER_FLAGS, LINKER_FLAGS]))
    .digest('hex');

/** Compiles the same C as the band's, and two loops in floating point, to WebAssembly. */
export function compileWasm(entryPath: string): WasmImage {
  const { c, entrySymbols, stateBytes } = translate(entryPath);
  const cwd = mkdtempSync(join(tmpdir(), 'vigil-kernels-'));
  const clang = (...args: string[]): string =>
    runTool('clang', args, { debianPackage: 'clang', cwd });
  try {
    writeFileSync(join(cwd, 'kernels.c'), c);
    clang(...COMPILER_FLAGS, '-c', 'kernels.c');
    const exports = [...entrySymbols.values()].map((symbol) => `--export=${symbol}`);
    runTool('wasm-ld', [...LINKER_FLAGS, ...exports, '-o', 'kernels.wasm', 'kernels.o'], {
      debianPackage: 'lld',
      cwd,
    });
    return {
      sourceHash: hashOf(c),
      compiler: `clang ${clang('-dumpversion').trim()}`,
      entrySymbols: Object.fromEntries(entrySymbols),
      stateBytes,
      code: readFileSync(join(cwd, 'kernels.wasm')).toString('base64'),
    };
  } finally {
    rmSync(cwd, { recursive: true, force: true });
  }
}

/** Whether an image is of the source as it now stands. Needs no compiler. */
export const isWasmFresh = (entryPath: string, { sourceHash }: WasmImage): boolean =>
  sourceHash === hashOf(translate(entryPath).c);
