import { meanOfLive } from '../windowed/alarm-rule.js';
import type { Judge, Recipe } from '../windowed/recipe.js';
import { type Epoch, EpochStream } from './epochs.js';
import { COMPLEXITY_COLUMNS, EpochFeatures, POWER_COLUMNS, RATE_HZ } from './features.js';

const columns = [...COMPLEXITY_COLUMNS, ...POWER_COLUMNS];
const placesOf = (names: string[]): number[] => names.map((name) => columns.indexOf(name));

/** Stops measuring as soon as the channels' mean score cannot pass the threshold. */
function scoresOf({ microvolts }: Epoch, features: EpochFeatures, judge: Judge): Float64Array {
  const channels = microvolts.map((x) => x && { x, row: features.begin(x) });
  const scoresBy = (score: Judge['score']): Float64Array =>
    Float64Array.from(channels, (channel) => (channel ? score(channel.row) : NaN));
  for (const step of features.laterSteps) {
    const ceilings = scoresBy(judge.ceiling);
    if (meanOfLive(ceilings) <= judge.threshold) return ceilings;
    for (const channel of channels) if (channel) step(channel.x, channel.row);
  }
  return scoresBy(judge.score);
}

/** The method of Abou-Abbas et al. (2022). It has no alarm rule, so one ictal epoch is an event. */
export const powerComplexityRecipe: Recipe = {
  name: 'power-complexity',
  rateHz: RATE_HZ,
  takesAnyRate: false,
  leastRecordedRateHz: 150,
  defaultChannels: 'all',
  columns,
  featureSets: { complexity: placesOf(COMPLEXITY_COLUMNS), power: placesOf(POWER_COLUMNS) },
  // Boosting comes first because its model is a hundredth of the forest's size.
  classifiers: ['boosting', 'forest', 'svm', 'knn'],
  joinsChannels: true,
  alarmSeconds: 0,
  rowsPerSubject: 300,
  // Higher than recurrence's, as no run of windows is needed.
  specificity: 0.95,
  paperFolds: 10,
  createScores({ channels }, judge) {
    const features = new EpochFeatures();
    return new EpochStream(channels, (epoch) => {
      judge.take(epoch.startSeconds, epoch.endSeconds, scoresOf(epoch, features, judge));
    });
  },
  createWindows({ channels }, take) {
    const features = new EpochFeatures();
    return new EpochStream(channels, ({ microvolts, ...times }) => {
      take({ ...times, rows: microvolts.map((x) => x && features.of(x)) });
    });
  },
};
