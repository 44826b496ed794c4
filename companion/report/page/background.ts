import type { Hyperventilation } from '../../reading/background/activation.js';
import { LEAST_RESTING_SECONDS } from '../../reading/background/reader.js';
import { reachesOcciput } from '../../reading/background/rhythm.js';
import { type Setting, settingOf } from '../../reading/periods.js';
import { totalSeconds } from '../../support/spans.js';
import { sumBy } from '../../support/statistics.js';
import { ownBursts, pageAround, slowingExample, standingBursts } from '../examples.js';
import { elapsed } from '../format.js';
import { type Content, type Tag, tag } from '../markup.js';
import type { ReportText } from '../text.js';
import { standingGroups } from './epileptiform.js';
import { note, section, sentences } from './parts.js';
import { examplePage } from './strips.js';
import { momentIn, type View } from './view.js';

const MAX_BREATHS = 3;
/** So that a measure of 7.9 Hz is not called slow, which no reader could see. */
const LEEWAY_HZ = 0.25;

export interface Row {
  readonly name: keyof ReportText['background']['rows'];
  readonly account: string;
  /** Said on the first page too, with the place of its traces. */
  readonly remark?: { readonly account: string; readonly id: string; readonly seconds?: number };
}

function restingRows({ text, background }: View): Row[] {
  const words = text.background;
  const {
    rhythm,
    posteriorChannels: channels,
    generalSlowing: general,
    focalSlowing: focal,
  } = background;
  const row = (name: Row['name'], account: string, isRemarkable = false): Row => ({
    name,
    account,
    ...(isRemarkable && { remark: { account, id: 'sample', seconds: background.sample?.onset } }),
  });
  const caveat = channels.length > 0 && !reachesOcciput(channels) && words.notOccipital;
  const rows: Row[] = [];
  if (rhythm) {
    const { symmetry, isReactive } = rhythm;
    const slow = rhythm.hz < rhythm.normalFromHz - LEEWAY_HZ && words.slowRhythm(rhythm);
    rows.push(
      {
        ...row('rhythm', slow || '', !!slow),
        account: sentences(words.rhythm(rhythm, channels), slow, caveat),
      },
      row(
        'symmetry',
        words.symmetry[symmetry ?? 'unknown'],
        symmetry !== null && symmetry !== 'even',
      ),
      row(
        'reactivity',
        isReactive === null
          ? words.reactivityUnknown
          : isReactive
            ? words.reactive
            : words.unreactive,
        isReactive === false,
      ),
    );
  } else if (channels.length === 0) rows.push(row('rhythm', words.noPosterior));
  else
    rows.push(
      row(
        'rhythm',
        background.isRhythmJudged
          ? sentences(words.noRhythm(channels), caveat)
          : words.noisyPosterior(channels),
      ),
    );

  if (!general) rows.push(row('general', words.generalUnknown));
  else if (general.isExcessive === null)
    rows.push(row('general', words.generalChild(general.share)));
  else
    rows.push(
      row(
        'general',
        (general.isExcessive ? words.generalExcess : words.generalUsual)(general.share),
        general.isExcessive,
      ),
    );

  if (!focal?.length) rows.push(row('focal', focal ? words.noFocal : words.focalUnknown));
  for (const [index, { place, share, channels: slow, exampleSeconds }] of (focal ?? []).entries()) {
    const account = words.focal(place, share, slow);
    rows.push({
      name: 'focal',
      account,
      remark: { account, id: `slowing-${index + 1}`, seconds: exampleSeconds },
    });
  }
  return rows;
}

function breathAccount({ background: words }: ReportText, breath: Hyperventilation): string {
  const { onset, duration, growth, place, hasSettled } = breath;
  return sentences(
    words.breathing(elapsed(onset), duration),
    growth === null ? words.buildUpUnknown : place ? words.buildUp(growth, place) : words.noBuildUp,
    place && hasSettled !== null && (hasSettled ? words.settled : words.unsettled),
  );
}

/** In the order of the IFCN's and the ACNS's guidelines for reporting. */
export function backgroundRows(view: View): Row[] {
  const { text, background, periods } = view;
  const words = text.background;
  const { sleep, hyperventilation, photic } = background;
  const bursts = standingBursts(view);
  const [transients, standing] = [view.transients, standingGroups(view)].map((groups) =>
    sumBy(groups, ({ members }) => members.length),
  );
  const raised = ownBursts(view).length;
  const rejected = raised - bursts.length + transients - standing;
  const provoked = (setting: Setting): string | false => {
    const { length } = bursts.filter((burst) => settingOf(burst, periods) === setting);
    return length > 0 && words.provoked(length);
  };
  let driving = words.notNoted;
  if (photic?.drivenHz.length) driving = words.driving(photic.drivenHz);
  else if (photic)
    driving = photic.judgedHz.length > 0 ? words.noDriving(photic.judgedHz) : words.drivingUnknown;
  const breaths = hyperventilation
    .slice(0, MAX_BREATHS)
    .map((breath) => breathAccount(text, breath));
  return [
    ...(background.restingSeconds >= LEAST_RESTING_SECONDS ? restingRows(view) : []),
    {
      name: 'sleep',
      account:
        sleep.length > 0
          ? words.sleep(totalSeconds(sleep), elapsed(sleep[0].onset))
          : words.noSleep,
    },
    {
      name: 'hyperventilation',
      account: sentences(...breaths, provoked('hyperventilation')) || words.notNoted,
    },
    { name: 'photic', account: sentences(driving, provoked('photic')) },
    {
      name: 'epileptiform',
      account: sentences(
        words.epileptiform(raised, transients),
        rejected > 0 && text.reader.rejectedSome(rejected),
      ),
    },
  ];
}

export const backgroundBasis = ({ text, background: { restingSeconds } }: View): string =>
  restingSeconds >= LEAST_RESTING_SECONDS
    ? text.background.basis(restingSeconds)
    : text.background.tooShort(LEAST_RESTING_SECONDS);

export function backgroundSection(view: View): Tag {
  const words = view.text.background;
  return section(
    words.title,
    note(backgroundBasis(view)),
    tag(
      'table',
      {},
      backgroundRows(view).map(({ name, account, remark }) =>
        tag(
          'tr',
          {},
          tag('th', { scope: 'row' }, words.rows[name]),
          tag('td', {}, remark ? tag('strong', {}, account) : account),
        ),
      ),
    ),
  );
}

export function samplePages(view: View): Content {
  const words = view.text.background;
  const { sample, focalSlowing } = view.background;
  return [
    sample &&
      tag(
        'section',
        { id: 'sample' },
        examplePage(view, words.sample(momentIn(view, sample.onset)), sample),
      ),
    focalSlowing
      ?.map(slowingExample)
      .map((example, index) =>
        tag(
          'section',
          { id: `slowing-${index + 1}` },
          examplePage(
            view,
            words.slowingExample(momentIn(view, example.onset)),
            pageAround(example, view.recording.seconds),
            [example],
          ),
        ),
      ),
  ];
}
