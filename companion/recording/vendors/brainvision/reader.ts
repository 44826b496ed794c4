import { CodePage } from '../../../support/code-page.js';
import { printable } from '../../../support/phrases.js';
import { type ByteSource, stemOf } from '../../byte-source.js';
import { parseCount } from '../../edf/header.js';
import { fileFault } from '../../file-fault.js';
import { checkLimit } from '../../limits.js';
import type { OpenOptions, Recording } from '../../recording.js';
import { roundSeconds } from '../../seconds.js';
import { Sections } from '../sections.js';
import { checkIndices, cutOff, parseDigitClock, type Stretch, Timeline } from '../stretches.js';
import { binarySamples } from './binary-samples.js';
import { fieldsOf, parseHeader } from './header.js';
import { textSamples } from './text-samples.js';

interface Marker {
  readonly text: string;
  /** From 0. */
  readonly sample: number;
  readonly samples: number;
  /** Only a marker that starts a segment has it. */
  readonly clockSeconds?: number;
}

/** Opens a `.vhdr` header, with the samples and the markers that lie beside it. */
export async function openBrainVision(file: ByteSource, options: OpenOptions): Promise<Recording> {
  const codePage = new CodePage(options.encoding);
  const sections = await Sections.read(file, codePage);
  const header = parseHeader(file, sections);
  const warnings: string[] = [];
  const setting = (name: string): string | undefined => sections.setting('common infos', name);

  const dataName = setting('DataFile') ?? '$b.eeg';
  const data = await partNamed(file, dataName, warnings);
  if (!data) {
    const cause = `its samples are in a ${extensionOf(dataName)} file, which must be beside it, or be chosen with it`;
    throw fileFault('unreadable-file', file, cause);
  }
  const samples = header.isText
    ? await textSamples(data, header)
    : binarySamples(file, data, header, sections);
  if (header.samples !== undefined && samples.count < header.samples) {
    warnings.push(cutOff(file, samples.count, header.samples, options));
  } else if (samples.hasRest) {
    warnings.push(`what follows the last of ${samples.count} whole samples is ignored`);
  }
  if (samples.count === 0) throw fileFault('empty-file', file, 'it has a header but no samples');
  if (!/^NOTSEGMENTED$/i.test(setting('SegmentationType') ?? 'NOTSEGMENTED')) {
    warnings.push('it was cut into epochs, whose joins may look like events; export the raw data');
  }

  const markers = await readMarkers(file, setting('MarkerFile'), codePage, warnings);
  if (markers.some(({ sample }) => sample > samples.count)) {
    warnings.push('it has markers after its last sample, so it may be cut off');
  }
  const timeline = new Timeline(stretchesOf(markers, samples.count), header.rate);
  const annotations = markers.map(({ text, sample, samples: length }) => ({
    onsetSeconds: timeline.secondsAt(sample),
    durationSeconds: roundSeconds(length / header.rate),
    text,
  }));
  return {
    ...timeline.describe(file, header.channels),
    format: 'BrainVision',
    canSeek: samples.canSeek,
    warnings: [...warnings, ...codePage.warnings].map(printable),
    readAnnotations: () => Promise.resolve({ annotations, warnings: [] }),
    async *readBlocks(signalIndices, fromSeconds) {
      checkIndices(file, signalIndices, header.channels.length);
      const read = samples.reader(signalIndices);
      const held = signalIndices.map(() => 0);
      const blocks = timeline.blocks(samples.frameBytes, samples.canSeek ? fromSeconds : 0);
      for (const { stretch, skipped, count, place } of blocks) {
        const values = await read(stretch.firstSample + skipped, count);
        values.forEach((steps, index) => {
          const { unitsPerStep } = header.channels[signalIndices[index]];
          for (let i = 0; i < steps.length; i++) {
            // A value that is no number would spread through every filter.
            if (Number.isFinite(steps[i])) held[index] = steps[i] * unitsPerStep;
            steps[i] = held[index];
          }
        });
        yield { ...place, values };
      }
    },
  };
}

/** Messages give no more of a stated name: it may be the patient's, and they reach reports. */
const extensionOf = (name: string): string => /\.\w{1,4}$/.exec(name)?.[0] ?? '';

/** People rename the three files, and leave the old names inside the header. */
async function partNamed(
  file: ByteSource,
  stated: string,
  warnings: string[],
): Promise<ByteSource | undefined> {
  const name = stated.replace(/^.*[/\\]/, '').replace('$b', () => stemOf(file));
  const named = await file.sibling?.(name);
  if (named) return named;
  const extension = extensionOf(name);
  const namesake = await file.sibling?.(stemOf(file) + extension);
  if (namesake)
    warnings.push(`the ${extension} file that it names is absent; the one of its own name is read`);
  return namesake;
}

async function readMarkers(
  file: ByteSource,
  name: string | undefined,
  codePage: CodePage,
  warnings: string[],
): Promise<Marker[]> {
  if (!name) return [];
  const source = await partNamed(file, name, warnings);
  const entries = source && (await Sections.read(source, codePage)).entries('marker infos');
  if (!entries) {
    warnings.push(
      'its .vmrk file is absent or damaged, so its notes, pauses and start time are unknown',
    );
    return [];
  }
  checkLimit(file, entries.length, 'annotations');
  const markers = entries.flatMap(([, entry]) => {
    const [type = '', description = '', position = '', size = '', , clock = ''] = fieldsOf(entry);
    if (Number.isNaN(parseCount(position))) return [];
    return {
      text: `${type}/${description}`,
      sample: Math.max(0, parseCount(position) - 1),
      samples: parseCount(size) || 0,
      clockSeconds: /^New Segment$/i.test(type) ? parseDigitClock(clock) : undefined,
    };
  });
  if (markers.length < entries.length) {
    warnings.push(
      `markers without a valid position are skipped: ${entries.length - markers.length}`,
    );
  }
  return markers.sort((a, b) => a.sample - b.sample);
}

function stretchesOf(markers: readonly Marker[], count: number): Stretch[] {
  const clocks = new Map<number, number | undefined>([[0, undefined]]);
  for (const { sample, clockSeconds } of markers) {
    if (clockSeconds !== undefined && sample < count) clocks.set(sample, clockSeconds);
  }
  const starts = [...clocks.keys()];
  return starts.map((start, index) => ({
    samples: (starts.at(index + 1) ?? count) - start,
    clockSeconds: clocks.get(start),
  }));
}
