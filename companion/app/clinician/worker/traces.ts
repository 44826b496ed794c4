import type { Excerpt } from '../../../reading/excerpts.js';
import { type OtherChannel, polygraphyOf } from '../../../reading/polygraphy.js';
import {
  averagedIn,
  chosenMontage,
  type ViewingMontage,
  viewingMontages,
  type ViewingName,
} from '../../../reading/viewing-montages.js';
import { watchProgress } from '../../../recording/progress.js';
import type { Recording } from '../../../recording/recording.js';
import { cutOnTime } from '../../../report/as-read.js';
import {
  fittingMicrovolts,
  type Rows,
  rowsOf,
  tracesFigure,
  type TracesOptions,
} from '../../../report/figures/traces.js';
import { type DisplayFilter, displayFilter } from '../../../report/filters.js';
import type { Tag } from '../../../report/markup.js';
import type { Viewing } from '../../../report/reader.js';
import type { Progress } from '../../../support/progress.js';
import { type Input, openInput } from './input.js';
import { seekableCopy } from './seekable.js';

const LEAST_ROW_PIXELS = 18;
const MOST_ROW_PIXELS = 80;
/** The height of a flash is sought in so much of the recording, which holds a routine EEG whole. */
const FLASH_SEARCH_SECONDS = 3600;
const FLASH_ROWS = 0.6;

export interface PageRequest
  extends Pick<TracesOptions, 'label' | 'span' | 'width' | 'marks'>, Required<Viewing> {
  /** Roughly, for the traces alone. */
  readonly height: number;
  readonly showsOthers: boolean;
  /** Without it, the traces are fitted to their rows. */
  readonly rowMicrovolts?: number;
}

export interface Page extends Rows {
  readonly figure: Tag;
  readonly width: number;
  readonly montage: ViewingName;
  readonly leftOut: readonly string[];
  readonly filter: Omit<DisplayFilter, 'sections'>;
  readonly rowMicrovolts: number;
  readonly channels: readonly Pick<OtherChannel, 'label' | 'gain'>[];
  /** As it is drawn, for the ruler. */
  readonly excerpt: Excerpt;
}

export interface Choices {
  readonly montages: readonly ViewingName[];
  readonly hasOthers: boolean;
  /** The electrodes of the average reference. */
  readonly averaged: readonly string[];
}

interface Opened {
  readonly recording: Recording;
  readonly montages: readonly ViewingMontage[];
  readonly others: readonly OtherChannel[];
  readonly flashRange: Range;
}
type Range = readonly [least: number, most: number];

let opened: Opened | undefined;

function widened([least, most]: Range, samples: Iterable<number>): Range {
  for (const sample of samples) {
    if (sample < least) least = sample;
    if (sample > most) most = sample;
  }
  return [least, most];
}

/** Fitted page by page, the noise between trains of flashes would be drawn as large as they are. */
async function rangeOfFlashes(recording: Recording, photic?: OtherChannel): Promise<Range> {
  let range: Range = [Infinity, -Infinity];
  if (!photic) return range;
  for await (const { startSeconds, values } of recording.readBlocks([
    photic.terms[0].signalIndex,
  ])) {
    if (startSeconds > FLASH_SEARCH_SECONDS) break;
    range = widened(range, values[0]);
  }
  return range;
}

const isPhotic = ({ kind }: OtherChannel): boolean => kind === 'photic';

export async function openTraces(input: Input, onProgress: Progress): Promise<Choices> {
  const half = (index: number, share: number): void => {
    onProgress('', (index + share) / 2);
  };
  let recording = await openInput(input, (_, share) => {
    half(0, share);
  });
  if (!recording.canSeek) {
    recording = await seekableCopy(
      watchProgress(recording, (share) => {
        half(1, share);
      }),
    );
  }
  const montages = viewingMontages(recording);
  const others = polygraphyOf(recording, montages[0].channels);
  const flashRange = await rangeOfFlashes(recording, others.find(isPhotic));
  opened = { recording, montages, others, flashRange };
  return {
    montages: montages.map(({ name }) => name),
    hasOthers: others.length > 0,
    averaged: montages.flatMap(averagedIn),
  };
}

export async function drawPage(request: PageRequest): Promise<Page> {
  if (!opened) throw new Error('no recording is open');
  const { recording, montages, flashRange } = opened;
  const { span, width } = request;
  const montage = chosenMontage(montages, request.montage, request.badElectrodes);
  const { rateHz, leftOut } = montage;
  const others = request.showsOthers ? opened.others : [];
  const filtered = [...montage.channels, ...others.filter((other) => !isPhotic(other))];
  const filter = displayFilter(rateHz, request.mainsHz, request);
  const [{ microvolts }] = await cutOnTime(recording, filtered, rateHz, [span], filter);
  const rowMicrovolts = request.rowMicrovolts ?? fittingMicrovolts(microvolts, filtered);

  const photic = others.filter(isPhotic);
  const cut = photic.length > 0 ? await cutOnTime(recording, photic, rateHz, [span]) : [];
  const flashes = cut
    .flatMap((own) => own.microvolts)
    .map((samples) => {
      const [least, most] = widened(flashRange, samples);
      const scale = (FLASH_ROWS * rowMicrovolts) / (most - least || 1);
      return samples.map((sample) => scale * (least - sample));
    });
  const channels = [...filtered, ...photic];
  const excerpt = { ...span, rateHz, microvolts: [...microvolts, ...flashes] };
  const rowPixels = Math.max(
    LEAST_ROW_PIXELS,
    Math.min(MOST_ROW_PIXELS, Math.floor(request.height / (channels.length + 3))),
  );
  const drawn = { channels, excerpt, rowMicrovolts, rowPixels, detail: 1, events: [] };
  return {
    ...rowsOf(channels, rowPixels),
    figure: tracesFigure({ ...request, ...drawn }),
    width,
    montage: montage.name,
    leftOut,
    filter,
    rowMicrovolts,
    channels: [...montage.channels.map(({ label }) => ({ label, gain: 1 })), ...others],
    excerpt,
  };
}
