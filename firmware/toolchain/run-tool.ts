import { spawnSync } from 'node:child_process';

/** Ends a kernel that loops for ever. */
const TIMEOUT_MILLISECONDS = 600_000;

/** Runs a program to its end and returns what it printed. Any failure throws. */
export function runTool(
  command: string,
  args: readonly string[],
  options: { debianPackage: string; cwd?: string; input?: string },
): string {
  const { debianPackage, ...spawnOptions } = options;
  const { status, stdout, stderr, error } = spawnSync(command, args, {
    ...spawnOptions,
    encoding: 'utf8',
    maxBuffer: Infinity,
    timeout: TIMEOUT_MILLISECONDS,
  });
  if (status === 0) return stdout;
  if (error && 'code' in error && error.code === 'ENOENT') {
    throw new Error(`${command} was not found: install Debian's ${debianPackage}`);
  }
  throw new Error(stderr.trim() || `${command} failed: ${error?.message ?? 'it gave no reason'}`, {
    cause: error,
  });
}
