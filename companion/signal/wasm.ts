// The busiest loops, compiled. Each has a twin in TypeScript, for where WebAssembly cannot run.
import image from '../../firmware/wasm.generated.json' with { type: 'json' };

export type WasmArray = Float64Array | Int32Array | Int16Array | Int8Array | Uint8Array;
/** Room that a call only writes: the array is filled from its start, and the rest is to work in. */
export interface Output {
  readonly into: WasmArray;
  readonly spareBytes?: number;
}
export type WasmEntry = keyof typeof image.entrySymbols;

export interface Wasm {
  readonly stateBytes: typeof image.stateBytes;
  /**
   * Arrays are copied in. Outputs, and those in `written`, are copied out, which costs little beside
   * the work. So one memory serves any number of callers, and none of them has anything to free.
   */
  call(
    entry: WasmEntry,
    args: readonly (number | WasmArray | Output)[],
    written?: readonly WasmArray[],
  ): number;
}

interface Exports {
  readonly memory: { readonly buffer: ArrayBuffer; grow(pages: number): void };
  readonly __heap_base: { readonly value: number };
}
type Functions = Record<string, (...args: number[]) => number>;

// Node's types lack WebAssembly, and the DOM's are kept out of this layer.
declare const WebAssembly: {
  Module: new (code: Uint8Array) => object;
  Instance: new (module: object) => { exports: Exports & Functions };
};

const PAGE_BYTES = 65_536;
const ALIGNMENT_BYTES = 16;

const bytesOf = ({ buffer, byteOffset, byteLength }: WasmArray): Uint8Array =>
  new Uint8Array(buffer, byteOffset, byteLength);

function instantiate(): Wasm {
  const text = atob(image.code);
  const code = new Uint8Array(text.length);
  for (let at = 0; at < text.length; at++) code[at] = text.charCodeAt(at);
  const { exports } = new WebAssembly.Instance(new WebAssembly.Module(code));
  const { memory } = exports;
  const heapBase = exports.__heap_base.value;
  let heap = new Uint8Array(memory.buffer);
  return {
    stateBytes: image.stateBytes,
    call(entry, args, written = []) {
      let end = heapBase;
      const words = args.map((arg) => {
        if (typeof arg === 'number') return arg;
        const address = Math.ceil(end / ALIGNMENT_BYTES) * ALIGNMENT_BYTES;
        const isInput = ArrayBuffer.isView(arg);
        end = address + (isInput ? arg.byteLength : arg.into.byteLength + (arg.spareBytes ?? 0));
        if (end > heap.length) {
          memory.grow(Math.ceil((end - heap.length) / PAGE_BYTES));
          heap = new Uint8Array(memory.buffer);
        }
        if (isInput) heap.set(bytesOf(arg), address);
        return address;
      });
      const result = exports[image.entrySymbols[entry]](...words);
      args.forEach((arg, place) => {
        if (typeof arg === 'number') return;
        const array = ArrayBuffer.isView(arg) ? written.find((own) => own === arg) : arg.into;
        if (array) bytesOf(array).set(heap.subarray(words[place], words[place] + array.byteLength));
      });
      return result;
    },
  };
}

let loaded: { readonly wasm?: Wasm } | undefined;

/** Undefined where WebAssembly is absent, or a page's policy forbids it. */
export function loadWasm(): Wasm | undefined {
  try {
    loaded ??= { wasm: instantiate() };
  } catch {
    loaded = {};
  }
  return loaded.wasm;
}
