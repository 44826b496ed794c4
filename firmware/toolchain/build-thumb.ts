import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { COMPILER_FLAGS, LINKER_SCRIPT } from './recipe.js';
import { runTool } from './run-tool.js';
import { worstStackBytes } from './stack-depth.js';

/** These hold a distance within the image, which is the same at any address. */
const RELATIVE_RELOCATION = /^R_ARM_(REL32|THM_CALL|THM_JUMP\d+)$/;

export interface ThumbBuild {
  readonly compiler: string;
  readonly code: Buffer;
  readonly symbolOffsets: ReadonlyMap<string, number>;
  readonly stackBytes: number;
  readonly functionOfHalfword?: string[];
}

type ArmTool = (name: string, args: string[], input?: string) => string;

function rejectAbsoluteAddresses(tool: ArmTool): void {
  const relocations = tool('objdump', ['-r', '-j', '.text', 'kernels.elf']).match(/R_ARM_\w+/g);
  const absolute = relocations?.find((type) => !RELATIVE_RELOCATION.test(type));
  if (absolute) throw new Error(`The code is not position-independent: it needs ${absolute}`);
}

/** Debugging information sees through inlining, which the symbol table does not. */
function functionsOfHalfwords(tool: ArmTool, codeBytes: number): string[] {
  const addresses = Array.from({ length: codeBytes >> 1 }, (_, i) => (2 * i).toString(16));
  return tool('addr2line', ['-f', '-p', '-e', 'kernels.elf'], `${addresses.join('\n')}\n`)
    .trim()
    .split('\n')
    .map((line) => line.split(' ')[0].replace(/_1$/, ''));
}

/** Compiles and links one C file to a flat image. An undefined symbol fails the link. */
export function buildThumb(c: string, profiled: boolean): ThumbBuild {
  const cwd = mkdtempSync(join(tmpdir(), 'vigil-kernels-'));
  const tool: ArmTool = (name, args, input) =>
    runTool(`arm-none-eabi-${name}`, args, { debianPackage: 'gcc-arm-none-eabi', cwd, input });
  try {
    writeFileSync(join(cwd, 'kernels.c'), c);
    writeFileSync(join(cwd, 'kernels.ld'), LINKER_SCRIPT);
    tool('gcc', [...COMPILER_FLAGS, '-g', '-fcallgraph-info=su', '-c', 'kernels.c']);
    tool('ld', ['-T', 'kernels.ld', '--emit-relocs', '-o', 'kernels.elf', 'kernels.o']);
    rejectAbsoluteAddresses(tool);
    tool('objcopy', ['-O', 'binary', '-j', '.text', 'kernels.elf', 'kernels.bin']);

    const code = readFileSync(join(cwd, 'kernels.bin'));
    const symbols = tool('nm', ['kernels.elf']).matchAll(/^([\da-f]+) T (\w+)$/gm);
    return {
      compiler: `arm-none-eabi-gcc ${tool('gcc', ['-dumpversion']).trim()}`,
      code,
      symbolOffsets: new Map([...symbols].map(([, hex, name]) => [name, parseInt(hex, 16)])),
      stackBytes: worstStackBytes(readFileSync(join(cwd, 'kernels.ci'), 'utf8')),
      functionOfHalfword: profiled ? functionsOfHalfwords(tool, code.length) : undefined,
    };
  } finally {
    rmSync(cwd, { recursive: true, force: true });
  }
}
