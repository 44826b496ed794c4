// npm run bench:screening [-- --peer PEER.py] [--band]: `vigil screen` on a day of EEG, or the kernel.
import { spawnSync } from 'node:child_process';
import { appendFileSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { screeningModelWords } from '../../companion/analysis/screening/band.js';
import { SCREENING_RULES } from '../../companion/analysis/screening/model.js';
import { shippedScreeningModel } from '../../companion/analysis/screening/shipped-models.js';
import { agreementWithBand } from '../screening/agreement.js';
import { restingEeg, screeningOnThumb, temporalEdf, temporalFrames } from '../screening/helpers.js';
import { hasCorpus } from '../support/corpus.js';
import { committedImage } from '../support/thumb.js';

const HOURS = 24;
const RUNS = 3;
const HEADER_BYTES = 3 * 256;
/** Runs a command, and prints what it cost. */
const METER = `
import json, resource, subprocess, sys, time
start = time.monotonic()
subprocess.run(sys.argv[1:], check=True, stdout=subprocess.DEVNULL)
used = resource.getrusage(resource.RUSAGE_CHILDREN)
print(json.dumps([time.monotonic() - start, used.ru_utime + used.ru_stime, used.ru_maxrss / 1024]))`;

const { values: flags } = parseArgs({
  options: { peer: { type: 'string' }, band: { type: 'boolean' } },
});

/** The best of several runs, each a whole process. */
function cost(...command: string[]) {
  const runs = Array.from({ length: RUNS }, () => {
    const { status, stdout, stderr } = spawnSync('/usr/bin/python3', ['-c', METER, ...command], {
      encoding: 'utf8',
    });
    if (status !== 0) throw new Error(stderr);
    return JSON.parse(stdout);
  });
  const [wallSeconds, cpuSeconds, peakMegabytes] = [0, 1, 2].map((column) =>
    Number(Math.min(...runs.map((run) => run[column])).toFixed(2)),
  );
  return { wallSeconds, cpuSeconds, peakMegabytes };
}

/** The EEG is synthetic and clean throughout, so that no epoch is skipped. */
function timeOneDay(file: string) {
  const hour = temporalEdf(restingEeg(3600, { seed: 1 }), restingEeg(3600, { seed: 2 }), {
    fields: { recordCount: String(HOURS * 3600) },
  });
  writeFileSync(file, hour);
  for (let done = 1; done < HOURS; done++) appendFileSync(file, hour.subarray(HEADER_BYTES));

  const vigil = join(import.meta.dirname, '../../dist/vigil.js');
  const peer =
    flags.peer && cost('/usr/bin/python3', flags.peer, 'screening', file, 'F7-T7', 'F8-T8');
  const rows = SCREENING_RULES.map((rule) => {
    const ours = cost(process.execPath, vigil, 'screen', file, '--rule', rule);
    const times = (key) => Number((peer[key] / ours[key]).toFixed(1));
    return [
      `screen --rule ${rule}`,
      peer ? { ...ours, wallSpeedUp: times('wallSeconds'), cpuSpeedUp: times('cpuSeconds') } : ours,
    ];
  });
  console.log(`${HOURS} h of F7-T7 and F8-T8 at 250 Hz; the best of ${RUNS} runs.`);
  console.table(Object.fromEntries(peer ? [...rows, ['peer', peer]] : rows));
}

async function measureBand() {
  const frames = temporalFrames(restingEeg(20, { seed: 1 }), restingEeg(20, { seed: 2 }));
  console.table(
    SCREENING_RULES.map((rule) => {
      const words = screeningModelWords(shippedScreeningModel(), rule);
      const counts = screeningOnThumb(committedImage, words, frames, true).seconds.map(
        ({ instructions }) => instructions,
      );
      return {
        rule,
        instructionsPerSecond: Math.round(
          counts.reduce((sum, count) => sum + count) / counts.length,
        ),
        inWorstSecond: Math.max(...counts),
        modelBytes: words.byteLength,
        stateBytes: committedImage.stateBytes.ScreeningDetector,
      };
    }),
  );
  if (hasCorpus())
    console.table([
      ...(await agreementWithBand('temporal')),
      ...(await agreementWithBand('fz-cz')),
    ]);
}

if (flags.band) {
  await measureBand();
} else {
  const folder = mkdtempSync(join(tmpdir(), 'vigil-'));
  try {
    timeOneDay(join(folder, 'day.edf'));
  } finally {
    rmSync(folder, { recursive: true });
  }
}
