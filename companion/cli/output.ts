import { printable } from '../recording/printable.js';

// Files supply much of what is printed, so every line is made safe for a terminal here.

export function printLines(lines: readonly string[]): void {
  process.stdout.write(lines.map((line) => `${printable(line)}\n`).join(''));
}

export function printJson(value: object): void {
  printLines([JSON.stringify(value)]);
}

/** One line on standard error. */
export function printMessage(message: string): void {
  process.stderr.write(`vigil: ${printable(message)}\n`);
}

export function printWarnings(file: string, warnings: readonly string[]): void {
  for (const warning of warnings) printMessage(`${file}: warning: ${warning}`);
}
