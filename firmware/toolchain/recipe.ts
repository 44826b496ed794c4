import { createHash } from 'node:crypto';

export const COMPILER_FLAGS = [
  '-mcpu=cortex-m4',
  '-mthumb',
  '-mfloat-abi=soft',
  '-std=gnu11',
  '-O2',
  '-fwrapv',
  '-fpie',
  '-ffreestanding',
  '-nostdlib',
  // Typed arrays of different types can share a buffer.
  '-fno-strict-aliasing',
  // There is no memset or memcpy for a loop to become.
  '-fno-tree-loop-distribute-patterns',
  // The code is copied to RAM. Each of these makes it smaller, and together they cost no time.
  '-fno-inline-functions',
  '-fno-inline-functions-called-once',
  '-fno-schedule-insns',
  '-fno-schedule-insns2',
  '-fno-tree-pre',
  '-Werror=return-type',
];

export const LINKER_SCRIPT = `\
SECTIONS {
  .text 0 : { *(.text .text.*) *(.rodata .rodata.*) }
  .data : { *(.data .data.*) }
  .bss : { *(.bss .bss.*) *(COMMON) }
  .got : { *(.got .got.*) }
  /DISCARD/ : { *(.ARM.exidx*) *(.comment) }
}
ASSERT(SIZEOF(.data) == 0, "kernels must have no writable data")
ASSERT(SIZEOF(.bss) == 0, "kernels must have no bss")
ASSERT(SIZEOF(.got) == 0, "kernels must need no global offset table")
ASSERT(ALIGNOF(.text) <= 4, "kernels must run at any multiple of 4")
`;

/** Covers all that decides the code, apart from the compiler's version. */
export function hashSource(c: string): string {
  const recipe = JSON.stringify([c, COMPILER_FLAGS, LINKER_SCRIPT]);
  return createHash('sha256').update(recipe).digest('hex');
}
