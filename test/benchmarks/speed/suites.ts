import { readFileSync, writeFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { seizureScript, syntheticEdf } from '../../support/review-files.js';
import { realHour, restingHour, wholeHeadHour, writeOpenBci, writeRepeated } from './inputs.js';
import type { Cost } from './measure.js';

export interface Bench {
  /** A path in a folder that is removed afterwards. */
  path(name: string): string;
  /** Times the peer. Undefined where there is none. */
  peer(...args: string[]): Cost | undefined;
  /** Times a command, and compares it with a baseline. */
  vigil(name: string, args: string[], baseline?: Cost): Cost;
}

const realHours = (bench: Bench, hours: number) =>
  writeRepeated(bench.path(`${hours}h.edf`), realHour(), hours);

export const SUITES: Record<string, { title: string; run(bench: Bench): void }> = {
  detect: {
    title: '24 h of one channel at 256 Hz',
    run(bench) {
      const day = realHours(bench, 24);
      const peer = bench.peer('ratio', day);
      for (const method of ['ratio', 'alarm'])
        bench.vigil(`detect --method ${method}`, ['detect', '--method', method, day], peer);
    },
  },
  length: {
    title: 'One channel at 256 Hz, from 4 h to 40 h',
    run(bench) {
      for (const method of ['ratio', 'alarm']) {
        for (const hours of [4, 22, 40])
          bench.vigil(`${method}, ${hours} h`, [
            'detect',
            '--method',
            method,
            realHours(bench, hours),
          ]);
      }
    },
  },
  batch: {
    title: 'Eight files of 4 h',
    run(bench) {
      const files = Array(8).fill(realHours(bench, 4));
      bench.vigil(
        'detect',
        ['detect', ...files],
        bench.vigil('detect --jobs 1', ['detect', '--jobs', '1', ...files]),
      );
    },
  },
  formats: {
    title: 'Other formats, with --method ratio',
    run(bench) {
      const detect = (name: string, file: string) =>
        bench.vigil(name, ['detect', '--method', 'ratio', file]);
      const day = realHours(bench, 24);
      writeFileSync(`${day}.gz`, gzipSync(readFileSync(day), { level: 1 }));
      detect('24 h of EDF with gzip', `${day}.gz`);
      for (const minutes of [6, 60])
        detect(`${minutes} min of OpenBCI text`, writeOpenBci(bench.path('openbci.txt'), minutes));
      bench.vigil('convert 24 h to BDF+', ['convert', day, '--out', bench.path('day.bdf')]);
    },
  },
  screen: {
    title: '24 h of two synthetic channels at 250 Hz',
    run(bench) {
      const day = writeRepeated(bench.path('rest.edf'), restingHour(), 24);
      const peer = bench.peer('screening', day);
      bench.vigil('screen', ['screen', day], peer);
      bench.vigil('screen --background-only', ['screen', '--background-only', day], peer);
    },
  },
  learned: {
    title: 'A real hour of one channel at 256 Hz',
    run(bench) {
      const hour = realHours(bench, 1);
      const detect = (method: string, peer?: Cost) =>
        bench.vigil(`detect --method ${method}`, ['detect', '--method', method, hour], peer);
      detect('recurrence', bench.peer('recurrence', hour));
      detect('power-complexity');
      const longer = realHours(bench, 4);
      const peer = bench.peer('recurrence', longer);
      bench.vigil('recurrence, 4 h', ['detect', '--method', 'recurrence', longer], peer);
    },
  },
  network: {
    title: 'A simulated hour of 23 channels at 256 Hz',
    run(bench) {
      const hour = writeRepeated(bench.path('head.edf'), wholeHeadHour(), 1);
      bench.vigil('detect --method network', ['detect', '--method', 'network', hour]);
    },
  },
  review: {
    title: 'The report, with every method',
    run(bench) {
      const review = (name: string, edf: Buffer, times: number) => {
        const file = writeRepeated(bench.path('review.edf'), edf, times);
        const detect = bench.vigil(`detect, ${name}`, ['detect', file]);
        bench.vigil(
          `review, ${name}`,
          ['review', file, '--out', bench.path('report.html')],
          detect,
        );
      };
      const third = syntheticEdf(seizureScript(1200, 600), { format: 'EDF' });
      for (const hours of [4, 24]) review(`${hours} h of 3 synthetic channels`, third, 3 * hours);
      review('24 h of one real channel', realHour(), 24);
      const head = wholeHeadHour();
      for (const hours of [1, 4]) review(`${hours} h of 23 simulated channels`, head, hours);
    },
  },
};
