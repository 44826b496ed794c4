// Between the companion's models and results, and the words of firmware/kernels/screening.
import { EPOCH_CLEAN } from '../../firmware/kernels/screening/layout.js';
import {
  fingerprintOf,
  domainsOf,
  LEAST_PORTABLE_WORDS,
  PORTABLE_MODEL_VERSION,
  RULE_EPOCHS,
  RULE_RECORDING,
  SCREENING_MODEL_VERSION,
} from '../../firmware/kernels/screening/model.js';
import {
  EVIDENCE_BITS,
  RESULT_ASLEEP,
  RESULT_CHANNELS,
  RESULT_EPOCHS,
  RESULT_EVIDENCE,
  RESULT_FINGERPRINT,
  RESULT_RHYTHM,
  RESULT_RULE,
  RESULT_THRESHOLD,
  RESULT_UNFAMILIAR_FEATURE,
  RESULT_VERDICT,
  RESULT_VERSION,
  SCREENING_RESULT_VERSION,
  VERDICT_EPILEPSY_LIKE,
  VERDICT_HEALTHY_LIKE,
  VERDICT_NO_MODEL,
  VERDICT_TOO_LITTLE,
  VERDICT_UNFAMILIAR,
} from '../../firmware/kernels/screening/result.js';
import { VigilError } from '../support/errors.js';
import { sigmoid } from '../learning/logistic.js';
import { treeWords } from '../learning/trees/packed.js';
import { channelKey } from '../recording/channel-labels.js';
import { BAND_CHANNELS } from '../recording/montage.js';
import { channelsIn } from '../signal/frames.js';
import { FEATURE_NAMES, featureIndex } from './features/names.js';
import { type Findings, rhythmInHz } from './findings.js';
import { isPortable, SCREENING_RULES, type ScreeningModel, type ScreeningRule } from './model.js';
import { describeFindings, type ScreeningResult } from './result.js';
import { SCREENING_MODEL_NAMES, shippedScreeningModel } from './shipped-models.js';

const FEATURE_SCALE = 256;
const EVIDENCE_SCALE = 2 ** EVIDENCE_BITS;

const fixed = (value: number): number => Math.round(value * FEATURE_SCALE);

/** The words that the band loads. Refuses a model that needs other channels, or more room. */
export function screeningModelWords(model: ScreeningModel, rule = model.rule): Int16Array {
  const refusal = (cause: string): Error =>
    new VigilError('invalid-model', `${model.name} cannot run on the band: ${cause}`);
  let channelMask = 0;
  for (const name of model.channels) {
    const place = BAND_CHANNELS.map(channelKey).indexOf(channelKey(name));
    if (place < 0) throw refusal(`it has ${BAND_CHANNELS.join(', ')}, and no ${name}`);
    channelMask |= 1 << place;
  }

  const terms = model.terms.map((term) => ({ ...term, middle: fixed((term.low + term.high) / 2) }));
  const intercept = terms.reduce(
    (sum, { middle, weight }) => sum + (weight * middle) / FEATURE_SCALE,
    model.intercept,
  );
  const byEpochs = rule === 'epochs';
  const inputs = byEpochs ? model.trees.inputs : [];
  const threshold = model.thresholds[rule];
  const numbers = [
    isPortable(model) ? PORTABLE_MODEL_VERSION : SCREENING_MODEL_VERSION,
    channelMask,
    byEpochs ? RULE_EPOCHS : RULE_RECORDING,
    Math.round(EVIDENCE_SCALE * (byEpochs ? threshold : Math.log(threshold / (1 - threshold)))),
    byEpochs ? 0 : fixed(intercept),
    terms.length,
    inputs.length,
    ...terms.flatMap(({ feature, middle, low, high, weight }) => [
      featureIndex(feature),
      middle,
      fixed((high - low) / 2),
      byEpochs ? 0 : fixed(weight),
    ]),
    // A whole number is above an edge exactly if it is above the edge's floor.
    ...inputs.flatMap(({ feature, edges }) => [
      featureIndex(feature),
      edges.length,
      ...edges.map((edge) => Math.floor(edge * FEATURE_SCALE)),
    ]),
    ...(byEpochs ? treeWords(model.trees.ensemble) : []),
  ];
  while (isPortable(model) && numbers.length < LEAST_PORTABLE_WORDS) numbers.push(0);
  const words = Int16Array.from(numbers);
  if (numbers.some((number, i) => number !== words[i])) throw refusal('a value passes 16 bits');
  if (domainsOf(words, words.length) === 0) throw refusal('it is too large');
  return words;
}

/**
 * The band's running result, as `screen` would give it. The band knows its model by a fingerprint
 * alone, so the name and the caveat come from whichever of `models` or the shipped ones matches.
 */
export function screeningResultFromWords(
  words: ArrayLike<number>,
  models: readonly ScreeningModel[] = [],
  ageYears?: number,
): ScreeningResult {
  if (
    words.length < RESULT_ASLEEP ||
    words[RESULT_VERSION] !== SCREENING_RESULT_VERSION ||
    !VERDICTS.includes(words[RESULT_VERDICT])
  )
    throw new VigilError(
      'unknown-format',
      "the band's screening result is damaged, or needs a newer Vigil",
    );

  const rule = SCREENING_RULES[words[RESULT_RULE] === RULE_EPOCHS ? 1 : 0];
  const asScore = (word: number): number =>
    rule === 'epochs' ? word / EVIDENCE_SCALE : sigmoid(word / EVIDENCE_SCALE);
  const model = [
    ...models,
    ...SCREENING_MODEL_NAMES.map((name) => shippedScreeningModel(name)),
  ].find((candidate) => fingerprint(candidate, rule) === words[RESULT_FINGERPRINT]);
  // The first release's band sends neither of these.
  const [asleep, rhythm] = [RESULT_ASLEEP, RESULT_RHYTHM].map((place) => words[place] || 0);
  const epochCounts = [...Array.from(words).slice(RESULT_EPOCHS, RESULT_VERDICT), asleep];
  return describeFindings({
    epochCounts,
    score: epochCounts[EPOCH_CLEAN] > 0 ? asScore(words[RESULT_EVIDENCE]) : null,
    threshold: asScore(words[RESULT_THRESHOLD]),
    channels: channelsIn(words[RESULT_CHANNELS]).map((place) => BAND_CHANNELS[place]),
    model: model?.name ?? 'unknown',
    caveat: model?.caveat,
    ages: model?.ages,
    isPortable: model ? isPortable(model) : asleep + rhythm > 0,
    rhythmHz: rhythmInHz(rhythm),
    ageYears,
    rule,
    doubt: doubtIn(words),
  });
}

const VERDICTS = [
  VERDICT_NO_MODEL,
  VERDICT_TOO_LITTLE,
  VERDICT_UNFAMILIAR,
  VERDICT_HEALTHY_LIKE,
  VERDICT_EPILEPSY_LIKE,
];

function fingerprint(model: ScreeningModel, rule: ScreeningRule): number | undefined {
  try {
    const words = screeningModelWords(model, rule);
    return fingerprintOf(words, words.length);
  } catch (error) {
    if (error instanceof VigilError) return undefined;
    throw error;
  }
}

function doubtIn(words: ArrayLike<number>): Findings['doubt'] {
  const verdict = words[RESULT_VERDICT];
  if (verdict === VERDICT_NO_MODEL) return { kind: 'no-model' };
  if (verdict === VERDICT_TOO_LITTLE) return { kind: 'too-little-signal' };
  if (verdict !== VERDICT_UNFAMILIAR) return undefined;
  return {
    kind: 'unfamiliar-signal',
    feature: FEATURE_NAMES.at(words[RESULT_UNFAMILIAR_FEATURE]),
  };
}
