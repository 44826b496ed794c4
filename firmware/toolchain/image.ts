export const IMAGE_FORMAT_VERSION = 1;

/** Compiled kernels, as plain JSON. */
export interface KernelImage {
  readonly formatVersion: number;
  /** SHA-256 of the emitted C, the compiler's flags and the linker script. */
  readonly sourceHash: string;
  readonly compiler: string;
  /** A checked image traps on a bad index. It runs only under `runThumb`, never on the band. */
  readonly checked: boolean;
  /** Thumb-2 and tables, in base64. It runs at any address that is a multiple of 4. */
  readonly code: string;
  /** Bytes into `code`, without the Thumb bit. The initialiser of a class `X` is `new X`. */
  readonly entryOffsets: Readonly<Record<string, number>>;
  /** The size of each class that an entry point takes. Its address must be a multiple of 4. */
  readonly stateBytes: Readonly<Record<string, number>>;
  /** The most stack that any entry point can use. */
  readonly stackBytes: number;
  /** Only in a profiled image: the function that each 2 bytes of `code` came from. */
  readonly functionOfHalfword?: readonly string[];
}
