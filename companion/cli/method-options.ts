import { InvalidArgumentError, Option } from 'commander';
import { SENSITIVITIES, type Sensitivity } from '../analysis/alarm/model.js';
import type { Method } from '../analysis/detector.js';
import { METHOD_NAMES, methodNamed } from '../analysis/methods.js';
import { readModelFile } from './files.js';

export interface MethodFlags {
  readonly method: string;
  readonly model?: string;
  readonly sensitivity?: Sensitivity;
}

export const methodOption = (): Option =>
  new Option('--method <name>', 'how to detect').choices(METHOD_NAMES).default('alarm');

export const modelOption = (): Option =>
  new Option('--model <file>', 'a model from `vigil train`, in place of the shipped one');

export const sensitivityOption = (): Option =>
  new Option('--sensitivity <level>', "the alarm's setting (default: standard)").choices(
    SENSITIVITIES,
  );

export const channelsOption = (): Option =>
  new Option(
    '--channels <A-B,...>',
    "derivations or labels (default: the band's three, or else the first four; all, for a method of the whole head)",
  ).argParser((list) => {
    const names = list.split(',').map((name) => name.trim());
    if (names.includes('')) throw new InvalidArgumentError('A name is empty.');
    // A channel given twice would seem to confirm itself.
    if (new Set(names.map((name) => name.toUpperCase())).size < names.length) {
      throw new InvalidArgumentError('A channel is named twice.');
    }
    return names;
  });

export async function chosenMethod({ method, model, sensitivity }: MethodFlags): Promise<Method> {
  const modelFile = model === undefined ? undefined : await readModelFile(model);
  return methodNamed(method, { modelFile, sensitivity });
}
