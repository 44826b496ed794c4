// Data that the build puts in the bundle (toolchain/bundle/embedded.ts). There is no such file at
// run time, so only main.ts should import it. What is not imported takes no room.
//
// A function here returns a string of bytes. On the band it stays in flash until it is copied,
// as by E.toFlatString or E.toUint8Array.
import type image from './band.generated.json';

/** The Thumb image. */
export function kernelCode(): string;
/** Bytes into the image, without the Thumb bit. Read each by a literal key, and it is inlined. */
export const ENTRY_OFFSETS: Readonly<typeof image.entryOffsets>;
export const STATE_BYTES: Readonly<typeof image.stateBytes>;

/** The shipped alarm model, as the little-endian 16-bit words that the kernel reads. */
export function alarmModel(): string;
/** Likewise, the shipped screening model. */
export function screeningModel(): string;

/** The package's version. */
export const FIRMWARE_VERSION: string;
