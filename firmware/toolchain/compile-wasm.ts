import { createHash } from 'node:crypto';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { runTool } from './run-tool.js';
import { emitC } from './translate/emit-c.js';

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

// No extension of WebAssembly is used, so that the oldest phones run it.
const COMPILER_FLAGS = [
  '--target=wasm32',
  '-mcpu=mvp',
  '-std=gnu11',
  '-O2',
  '-fwrapv',
  '-ffreestanding',
  '-nostdlib',
  '-fno-strict-aliasing',
  '-D__builtin_arm_ssat(x,bits)=minimum(maximum(x,-(1<<(bits-1))),(1<<(bits-1))-1)',
];
// A stack that comes first traps if it overflows, where it would otherwise overwrite the tables.
const LINKER_FLAGS = ['--no-entry', '--strip-all', '--stack-first', '--export=__heap_base'];

/** Covers all that decides the code, apart from the compiler's version. */
const hashOf = (c: string): string =>
  createHash('sha256')
    .update(JSON.stringify([c, COMPILER_FLAGS, LINKER_FLAGS]))
    .digest('hex');

/** Compiles the same C as the band's to WebAssembly. */
export function compileWasm(entryPath: string): WasmImage {
  const { c, entrySymbols, stateBytes } = emitC(entryPath, false);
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
  sourceHash === hashOf(emitC(entryPath, false).c);
