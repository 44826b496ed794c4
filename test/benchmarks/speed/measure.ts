import { spawnSync } from 'node:child_process';
import { join } from 'node:path';

export const PYTHON = '/usr/bin/python3';
export const VIGIL = [process.execPath, join(import.meta.dirname, '../../../dist/vigil.js')];

/** Node cannot ask what a child process has used, so Python runs it and asks. */
const METER = `
import json, resource, subprocess, sys, time
start = time.monotonic()
subprocess.run(sys.argv[1:], check=True, stdout=subprocess.DEVNULL)
used = resource.getrusage(resource.RUSAGE_CHILDREN)
print(json.dumps([time.monotonic() - start, used.ru_utime + used.ru_stime, used.ru_maxrss * 1024 / 1e6]))`;

export interface Cost {
  wallSeconds: number;
  cpuSeconds: number;
  peakMegabytes: number;
}

/** The median times and the worst memory of several runs, each a whole process. */
export function measure(runs: number, command: string[]): Cost {
  const costs: number[][] = Array.from({ length: runs }, () => {
    const { status, stdout, stderr } = spawnSync(PYTHON, ['-c', METER, ...command], {
      encoding: 'utf8',
    });
    if (status !== 0) throw new Error(stderr);
    return JSON.parse(stdout);
  });
  const sorted = (column: number) => costs.map((cost) => cost[column]).sort((a, b) => a - b);
  return {
    wallSeconds: sorted(0)[runs >> 1],
    cpuSeconds: sorted(1)[runs >> 1],
    peakMegabytes: sorted(2)[runs - 1],
  };
}
