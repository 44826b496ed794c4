import { fitLogistic, meanAndDeviation } from '../../../learning/logistic.js';
import { featureIndex, RHYTHM_POWER, RHYTHM_SHARES } from '../features/names.js';
import type { RecordingRegression } from '../model.js';
import { balancedWeights, type ScreeningExample, tidy } from './example.js';

export interface Recipe {
  readonly features: readonly string[];
  readonly ridge: number;
}

const RHYTHMS = [...RHYTHM_SHARES, RHYTHM_POWER];
const ENTROPIES = ['0-3', '3-6', '6-12', '12-25'].map((band) => `spectral-entropy:${band}`);

/**
 * Few, because choosing among many on some dozens of people is itself overfitting. None reads above
 * 25 Hz, where mains, muscle and the amplifier's filters are. The second is blind to gain.
 */
export const RECIPES: readonly Recipe[] = [
  RHYTHMS,
  [...RHYTHM_SHARES, ...ENTROPIES],
  [...RHYTHMS, ...ENTROPIES],
].flatMap((features) => [2, 8].map((ridge) => ({ features, ridge })));

/** A mean this many standard deviations from the training recordings' is unlike them. */
const FAMILIAR_DEVIATIONS = 3.5;
/** This follows the amplifier's high-pass and the electrodes' drift, so it gives other equipment away. */
const EQUIPMENT_FEATURE = 'spectral-entropy:0-3';
const SAME_EQUIPMENT_DEVIATIONS = 2.5;

/** The rhythms and the mark of the equipment are always terms, if of no weight, so that their ranges guard both rules. */
export function fitRegression(
  examples: readonly ScreeningExample[],
  { features, ridge }: Recipe,
): RecordingRegression {
  const places = features.map(featureIndex);
  const { intercept, weights } = fitLogistic(
    examples.map(({ means }) => places.map((place) => means[place])),
    examples.map(({ label }) => label),
    { ridge, rowWeights: balancedWeights(examples) },
  );
  const terms = [...new Set([EQUIPMENT_FEATURE, ...RHYTHMS, ...features])].map((feature) => {
    const { mean, deviation } = meanAndDeviation(
      examples.map(({ means }) => means[featureIndex(feature)]),
    );
    const reach =
      deviation * (feature === EQUIPMENT_FEATURE ? SAME_EQUIPMENT_DEVIATIONS : FAMILIAR_DEVIATIONS);
    return {
      feature,
      low: tidy(mean - reach),
      high: tidy(mean + reach),
      weight: tidy(features.includes(feature) ? weights[features.indexOf(feature)] : 0),
    };
  });
  return { intercept: tidy(intercept), terms };
}
