import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll } from 'vitest';

export const bin = join(import.meta.dirname, '../../dist/vigil.js');

/** Runs the built command, as a user would. */
export function vigil(...args: string[]) {
  const { status, stdout, stderr } = spawnSync(process.execPath, [bin, ...args], {
    encoding: 'utf8',
    maxBuffer: 1 << 28,
  });
  return { status, stdout, stderr };
}

/** The objects that a command printed with `--json`. */
export const jsonLines = (stdout: string) =>
  stdout
    .split('\n')
    .filter(Boolean)
    .map((line) => JSON.parse(line));

/** A folder that is removed when the suite ends. */
export function scratchFolder() {
  const folder = mkdtempSync(join(tmpdir(), 'vigil-'));
  afterAll(() => rmSync(folder, { recursive: true, force: true }));
  return folder;
}

/** The commands that `vigil --help` lists. */
export const commandsIn = (help: string) =>
  [...help.split('Commands:')[1].matchAll(/^ {2}(\w+)/gm)]
    .map(([, name]) => name)
    .filter((name) => name !== 'help');
