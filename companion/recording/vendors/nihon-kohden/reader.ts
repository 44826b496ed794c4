import { CodePage } from '../../../support/code-page.js';
import { sumBy } from '../../../support/statistics.js';
import { type ByteSource, stemOf } from '../../byte-source.js';
import { fileFault } from '../../file-fault.js';
import { checkLimit } from '../../limits.js';
import type { Annotations, OpenOptions, Recording } from '../../recording.js';
import { checkIndices, cutOff, isCutOff, readView, Timeline } from '../stretches.js';
import { type Block, frameBytesOf, readBlocks, unreadable } from './blocks.js';
import { type Note, rangeOf, readLabels, readNotes, readPatient } from './side-files.js';

const STEPS = 2 ** 16 - 1;

/** Opens a `.EEG` file, with the `.21E`, `.LOG` and `.PNT` files that lie beside it. */
export async function openNihonKohden(file: ByteSource, options: OpenOptions): Promise<Recording> {
  const warnings: string[] = [];
  const blocks = await wholeBlocks(file, options, warnings);
  const [{ rate, inputs }] = blocks;
  if (blocks.some((block) => block.rate !== rate || block.inputs.join() !== inputs.join())) {
    throw unreadable(file, 'its channels or its rate change on the way');
  }

  const beside = async (extension: string): Promise<ByteSource | undefined> =>
    file.sibling?.(stemOf(file) + extension);
  const [names, log, patient] = [await beside('.21E'), await beside('.LOG'), await beside('.PNT')];
  if (!log) warnings.push('its .LOG file is absent, so it has no notes');
  const codePage = new CodePage(options.encoding);
  const labels = await readLabels(names, inputs, codePage, warnings);
  const ranges = inputs.map(rangeOf);
  const timeline = new Timeline(blocks, rate);
  const frameBytes = frameBytesOf({ inputs });

  return {
    ...timeline.describe(
      file,
      labels.map((label, index) => ({ label, unit: ranges[index].unit })),
    ),
    format: 'Nihon Kohden',
    canSeek: !file.isSequential,
    patientText: patient && (await readPatient(patient, new CodePage(options.encoding))),
    warnings: [...warnings, ...codePage.warnings],
    readAnnotations: () => annotationsIn(log, timeline, new CodePage(options.encoding)),
    async *readBlocks(signalIndices, fromSeconds) {
      checkIndices(file, signalIndices, inputs.length);
      for (const { stretch, skipped, count, place } of timeline.blocks(frameBytes, fromSeconds)) {
        const view = await readView(
          file,
          stretch.offsetBytes + skipped * frameBytes,
          count * frameBytes,
        );
        const values = signalIndices.map((index) => {
          const { least, most } = ranges[index];
          const gain = (most - least) / STEPS;
          const samples = new Float64Array(count);
          for (let i = 0; i < count; i++)
            samples[i] = least + gain * view.getUint16(i * frameBytes + 2 * index, true);
          return samples;
        });
        yield { ...place, values };
      }
    },
  };
}

/** With the last cut to what the file holds. */
async function wholeBlocks(
  file: ByteSource,
  options: OpenOptions,
  warnings: string[],
): Promise<Block[]> {
  const blocks: Block[] = [];
  let lacksBlocks = false;
  try {
    for await (const block of readBlocks(file, warnings)) {
      if (block.samples > 0) checkLimit(file, blocks.push(block), 'segments');
    }
  } catch (error) {
    if (!isCutOff(error) || blocks.length === 0) throw error;
    lacksBlocks = true;
  }
  if (blocks.length === 0) throw fileFault('empty-file', file, 'it has a header but no samples');
  const whole = blocks.map((block) => ({
    ...block,
    samples: Math.min(
      block.samples,
      Math.floor((file.sizeBytes - block.offsetBytes) / frameBytesOf(block)),
    ),
  }));
  const [present, promised] = [whole, blocks].map((some) => sumBy(some, ({ samples }) => samples));
  if (lacksBlocks || present < promised)
    warnings.push(cutOff(file, present, lacksBlocks ? 'its' : promised, options));
  return whole.filter(({ samples }) => samples > 0);
}

async function annotationsIn(
  log: ByteSource | undefined,
  timeline: Timeline<Block>,
  codePage: CodePage,
): Promise<Annotations> {
  const notes: Note[] = [];
  const warnings: string[] = [];
  try {
    if (log) for await (const note of readNotes(log, codePage)) notes.push(note);
  } catch (error) {
    // The EEG and the earlier notes are still worth reading.
    if (!isCutOff(error)) throw error;
    warnings.push('its .LOG file is cut off or damaged, so notes may be missing');
  }
  const annotations = notes
    .filter(({ recordedSeconds }) => recordedSeconds >= 0)
    .map(({ recordedSeconds, text }) => ({
      onsetSeconds: timeline.secondsAt(recordedSeconds * timeline.rate),
      durationSeconds: 0,
      text,
    }))
    .sort((a, b) => a.onsetSeconds - b.onsetSeconds);
  const lost = notes.length - annotations.length;
  if (lost > 0) warnings.push(`annotations without a valid time are skipped: ${lost}`);
  return { annotations, warnings: [...warnings, ...codePage.warnings] };
}
