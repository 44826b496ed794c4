// The whole diary as one JSON file. EEG is base 64 of little-endian 16-bit steps of 0.25 µV.
import * as z from 'zod/mini';
import { MAX_CHANNELS } from '../../../firmware/kernels/signal/units.js';
import { text } from '../text.js';
import { WordedError } from '../ui/explain.js';
import { entrySchema, timeSchema } from './entry.js';
import type { Page } from './store.js';

const FORMAT = 'vigil-diary';
const VERSION = 1;

const clipSchema = z.object({
  channels: z.array(z.string()).check(z.minLength(1), z.maxLength(MAX_CHANNELS)),
  stretches: z
    .array(z.object({ at: timeSchema, steps: z.array(z.string()) }))
    .check(z.minLength(1)),
});
const headSchema = z.object({
  format: z.literal(FORMAT),
  version: z.number(),
  entries: z.array(z.unknown()),
});
const rowSchema = z.extend(entrySchema, { eeg: z.optional(clipSchema) });

/** In parts, since a long diary can outgrow a string. */
export function formatBackup(pages: readonly Page[]): string[] {
  const rows = pages.map(({ entry, clip }, index) => {
    const eeg = clip && {
      channels: clip.channels,
      stretches: clip.stretches.map(({ at, steps }) => ({ at, steps: steps.map(encode) })),
    };
    return `${index ? ',' : ''}\n${JSON.stringify({ ...entry, eeg })}`;
  });
  return [`{"format":"${FORMAT}","version":${VERSION},"entries":[`, ...rows, '\n]}\n'];
}

/** Refuses the whole file if any of it is unsound, so that an import is never half done. */
export function parseBackup(bytes: Uint8Array, fileName: string): Page[] {
  const refuse = (cause: string): never => {
    throw new WordedError(`${fileName}: ${cause}`);
  };
  const faults = text.diary.importFaults;
  let contents = '';
  try {
    contents = new TextDecoder('utf-8', { fatal: true }).decode(bytes);
  } catch {
    refuse(faults.notUtf8);
  }
  let json: unknown;
  try {
    json = JSON.parse(contents);
  } catch {
    refuse(contents.slice(0, 100).includes(FORMAT) ? faults.cutShort : faults.foreign);
  }
  const { format, version } = z.catch(z.record(z.string(), z.unknown()), {}).parse(json);
  if (format === FORMAT && Number(version) > VERSION) refuse(faults.newer);
  const head = headSchema.safeParse(json).data ?? refuse(faults.foreign);
  if (head.version !== VERSION) refuse(faults.foreign);

  return head.entries.map((row, index) => {
    try {
      const { eeg, ...entry } = rowSchema.parse(row);
      return { entry, clip: eeg && decodeClip(eeg) };
    } catch {
      return refuse(faults.damaged(index + 1));
    }
  });
}

function decodeClip({ channels, stretches }: z.infer<typeof clipSchema>): Page['clip'] {
  return {
    channels,
    stretches: stretches.map((stretch, index) => {
      const steps = stretch.steps.map(decode);
      const isSound =
        steps.length === channels.length &&
        steps.every(({ length }) => length > 0 && length === steps[0].length) &&
        (index === 0 || stretch.at > stretches[index - 1].at);
      if (!isSound) throw new RangeError('The stretch does not fit its clip');
      return { at: stretch.at, steps };
    }),
  };
}

function encode(steps: Int16Array): string {
  const pairs = Array.from(steps, (step) => String.fromCharCode(step & 0xff, (step >> 8) & 0xff));
  return btoa(pairs.join(''));
}

function decode(base64: string): Int16Array {
  const bytes = atob(base64);
  if (bytes.length % 2) throw new RangeError('Half a sample is left over');
  return Int16Array.from(
    { length: bytes.length / 2 },
    (_, index) => bytes.charCodeAt(2 * index) | (bytes.charCodeAt(2 * index + 1) << 8),
  );
}
