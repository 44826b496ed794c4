import * as z from 'zod';
import { logOddsOf } from './logistic.js';
import { LARGEST_MODEL_NUMBER, modelNumberSchema } from './model-file.js';
import { neighbourVoter } from './neighbours.js';
import { listedTreeSchema, treeCeiling, treeSummer } from './trees/listed.js';

export const CLASSIFIER_KINDS = ['rusboost', 'forest', 'boosting', 'svm', 'knn'] as const;
export type ClassifierKind = (typeof CLASSIFIER_KINDS)[number];

const MAX_NEIGHBOURS = 100;

const numbers = z.array(modelNumberSchema);
/** The places, in a row, of the features that it reads. All else counts in these. */
const inputs = z
  .array(z.int().min(0))
  .min(1)
  .refine((places) => new Set(places).size === places.length, 'it reads a feature twice');

/** A fitted classifier, as a model file stores it. */
export const classifierSchema = z
  .discriminatedUnion('kind', [
    z.object({
      kind: z.enum(['rusboost', 'forest', 'boosting']),
      inputs,
      trees: z.array(listedTreeSchema).min(1),
    }),
    z.object({ kind: z.literal('svm'), inputs, weights: numbers, intercept: modelNumberSchema }),
    z.object({
      kind: z.literal('knn'),
      inputs,
      neighbours: z.int().min(1).max(MAX_NEIGHBOURS),
      means: numbers,
      deviations: z.array(modelNumberSchema.min(1 / LARGEST_MODEL_NUMBER)),
      /** Standardised rows. */
      negatives: z.array(numbers).min(1),
      positives: z.array(numbers).min(1),
    }),
  ])
  .refine((classifier) => {
    const count = classifier.inputs.length;
    if ('trees' in classifier)
      return classifier.trees.every(({ features }) => features.every((input) => input < count));
    if (classifier.kind === 'svm') return classifier.weights.length === count;
    const { means, deviations, negatives, positives } = classifier;
    return [means, deviations, ...negatives, ...positives].every(({ length }) => length === count);
  }, 'its parts do not agree on the number of inputs');

export type Classifier = z.infer<typeof classifierSchema>;

/** Above 0 for a row that it takes to be positive, and the higher the surer. */
export type Scorer = (row: ArrayLike<number>) => number;

export const scorerOf = (classifier: Classifier): Scorer =>
  onInputs(classifier, inputScorer(classifier));

/** Gives the most that a row can score, whatever its NaNs turn out to be. Only trees can tell. */
export const ceilingOf = (classifier: Classifier): Scorer =>
  'trees' in classifier ? onInputs(classifier, treeCeiling(classifier.trees)) : () => Infinity;

function onInputs({ inputs }: Classifier, score: (picked: Float64Array) => number): Scorer {
  const picked = new Float64Array(inputs.length);
  return (row) => {
    for (let i = 0; i < picked.length; i++) picked[i] = row[inputs[i]];
    return score(picked);
  };
}

function inputScorer(classifier: Classifier): (row: Float64Array) => number {
  if ('trees' in classifier) return treeSummer(classifier.trees);
  if (classifier.kind === 'svm') return (row) => logOddsOf(classifier, row);
  const { means, deviations, negatives, positives, neighbours } = classifier;
  const vote = neighbourVoter(negatives, positives, neighbours);
  return (row) => vote(row.map((value, i) => (value - means[i]) / deviations[i])) - 0.5;
}
