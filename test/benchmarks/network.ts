// npm run bench:network: the whole command on an hour of 23 channels, beside the paper's figure.
import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { cpus, tmpdir } from 'node:os';
import { join } from 'node:path';
import { electrodePosition } from '../../companion/analysis/network/head.js';
import { buildEdf } from '../support/edf.js';
import { BIPOLAR, simulatedFocus } from '../support/focus.js';

const PAPER_SECONDS = 2.2;
const RUNS = 5;
const bin = join(import.meta.dirname, '../../dist/vigil.js');
const REPORT_USAGE =
  'data:text/javascript,process.on("exit", () => console.error(JSON.stringify(process.resourceUsage())))';

// The paper's figure allows for three events an hour.
const labels = [...BIPOLAR, 'T7-FT9', 'FT10-T8', 'T7-C3', 'C3-Cz', 'Cz-C4'];
const eeg = simulatedFocus({
  labels,
  centre: electrodePosition('T7')!,
  seconds: 3600,
  onsets: [907, 1807, 2707],
});
const signals = labels.map((label, index) => ({ label, rate: 256, values: eeg[index] }));

function run(file: string) {
  const started = performance.now();
  const command = ['--import', REPORT_USAGE, bin, 'detect', '--method', 'network', '--json', file];
  const { status, stdout, stderr } = spawnSync(process.execPath, command, { encoding: 'utf8' });
  const wallSeconds = (performance.now() - started) / 1000;
  if (status !== 0) throw new Error(stderr);
  const { userCPUTime, systemCPUTime } = JSON.parse(stderr.trim().split('\n').at(-1)!);
  return { wallSeconds, cpuSeconds: (userCPUTime + systemCPUTime) / 1e6, ...JSON.parse(stdout) };
}

const folder = mkdtempSync(join(tmpdir(), 'vigil-'));
try {
  const file = join(folder, 'hour.edf');
  writeFileSync(file, buildEdf({ seconds: 3600, signals }));
  const runs = Array.from({ length: RUNS }, () => run(file));
  const sorted = (key: string) => runs.map((one) => one[key]).sort((a, b) => a - b);
  const median = (key: string) => sorted(key)[RUNS >> 1].toFixed(2);
  const [{ channels, events }] = runs;
  console.log(
    `A simulated hour of ${channels.length} channels at 256 Hz, in which it finds ${events.length} events`,
  );
  console.log(
    `Vigil: ${median('wallSeconds')} s, ${median('cpuSeconds')} s of CPU (median of ${RUNS}, ${cpus()[0].model})`,
  );
  console.log(`Paper: ${PAPER_SECONDS} s (MATLAB, Core i7-6700, the analysis alone)`);
} finally {
  rmSync(folder, { recursive: true });
}
