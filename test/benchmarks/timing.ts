import { spawnSync } from 'node:child_process';
import { join } from 'node:path';

export const VIGIL = [process.execPath, join(import.meta.dirname, '../../dist/vigil.js')];

/** Runs a whole process, and times it by the shell's `time`. */
export function timed(...command: string[]) {
  const { status, stdout, stderr } = spawnSync(
    'bash',
    ['-c', 'TIMEFORMAT="%R %U %S"; time "$@"', 'bash', ...command],
    { encoding: 'utf8', env: { ...process.env, LC_ALL: 'C.UTF-8' } },
  );
  if (status !== 0) throw new Error(stderr);
  const [wall, user, system] = stderr.trim().split('\n').at(-1)!.split(' ').map(Number);
  return { wall, cpu: user + system, stdout };
}

/** The run of median CPU time. */
export const medianRun = (runs: number, ...command: string[]) =>
  Array.from({ length: runs }, () => timed(...command)).sort((a, b) => a.cpu - b.cpu)[runs >> 1];
