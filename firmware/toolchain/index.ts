export { compileKernels, isFresh, type CompileOptions } from './compile.js';
export { compileWasm, isWasmFresh } from './compile-wasm.js';
export type { KernelImage } from './image.js';
export { KernelError } from './kernel-error.js';
export { runThumb } from './run-thumb.js';
export type { ThumbArgument, ThumbBatch, ThumbCall, ThumbOutcome, ThumbRun } from './run-thumb.js';
