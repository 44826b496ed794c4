import image from '../../../firmware/wasm.generated.json' with { type: 'json' };

type Argument = number | Int16Array | Int32Array | Uint8Array;
type Entry = keyof typeof image.entrySymbols;

/** Calls an entry point of firmware/kernels/native.ts. Its arrays are read and written in place. */
export type KernelCall = (entry: Entry, ...args: Argument[]) => number;

interface Exports {
  readonly memory: { readonly buffer: ArrayBuffer; grow(pages: number): void };
  readonly __heap_base: { readonly value: number };
  readonly [symbol: `entry_${string}`]: (...args: number[]) => number;
}

// Node's types lack WebAssembly, and the DOM's are kept out of this layer.
declare const WebAssembly: {
  Module: new (code: Uint8Array) => object;
  Instance: new (module: object) => { exports: Exports };
};

const PAGE_BYTES = 65_536;
const WORD_BYTES = 4;

let loaded: Exports | null | undefined;

/** Null where WebAssembly is absent, or a page's policy forbids it. */
function load(): Exports | null {
  try {
    const code = Uint8Array.from(atob(image.code), (character) => character.charCodeAt(0));
    return new WebAssembly.Instance(new WebAssembly.Module(code)).exports;
  } catch {
    return null;
  }
}

/**
 * Arrays, and the state too, are copied in and out, which costs little beside the work. So one
 * memory serves any number of kernels, and the garbage collector frees each like any object.
 */
function invoke(exports: Exports, entry: Entry, args: Argument[]): number {
  const { memory } = exports;
  const copies: { bytes: Uint8Array; address: number }[] = [];
  let end = exports.__heap_base.value;
  const words = args.map((arg) => {
    if (typeof arg === 'number') return arg;
    const address = Math.ceil(end / WORD_BYTES) * WORD_BYTES;
    copies.push({ bytes: new Uint8Array(arg.buffer, arg.byteOffset, arg.byteLength), address });
    end = address + arg.byteLength;
    return address;
  });
  const lackingBytes = end - memory.buffer.byteLength;
  if (lackingBytes > 0) memory.grow(Math.ceil(lackingBytes / PAGE_BYTES));

  const heap = new Uint8Array(memory.buffer);
  for (const { bytes, address } of copies) heap.set(bytes, address);
  const result = exports[image.entrySymbols[entry] as `entry_${string}`](...words);
  for (const { bytes, address } of copies)
    bytes.set(heap.subarray(address, address + bytes.length));
  return result;
}

/** A new kernel of this class in WebAssembly, where that can run. */
export function wasmKernel(className: keyof typeof image.stateBytes): KernelCall | undefined {
  if (loaded === undefined) loaded = load();
  const exports = loaded;
  if (!exports) return undefined;
  const state = new Uint8Array(image.stateBytes[className]);
  const call: KernelCall = (entry, ...args) => invoke(exports, entry, [state, ...args]);
  call(`new ${className}`);
  return call;
}
