// npm run bench:learned [RUNS]: `recurrence` beside the same features in Python, as whole processes
// on a real hour, and what `power-complexity` costs.
import { cpus } from 'node:os';
import { corpusPath } from '../support/corpus.js';
import { medianRun, VIGIL } from './timing.js';

const runs = Number(process.argv[2] ?? 3);
const hour = corpusPath('background/long/chb01_01.edf');
const peer = process.env.VIGIL_PEER ?? corpusPath('../peers/peer.py');

function report(name: string, ...command: string[]) {
  const run = medianRun(runs, ...command);
  console.log(`${name}: ${run.wall.toFixed(2)} s, ${run.cpu.toFixed(2)} s of CPU`);
  return run;
}
const detect = (method: string) => report(method, ...VIGIL, 'detect', '--method', method, hour);

console.log(`One channel for an hour at 256 Hz (median of ${runs}, ${cpus()[0].model})`);
const ours = detect('recurrence');
const theirs = report('peer.py recurrence', '/usr/bin/python3', peer, 'recurrence', hour);
const ratio = (time: 'wall' | 'cpu') => (theirs[time] / ours[time]).toFixed(1);
console.log(`recurrence is ${ratio('wall')} times as fast, and ${ratio('cpu')} times by CPU`);
detect('power-complexity');
