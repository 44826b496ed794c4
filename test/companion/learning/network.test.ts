import { describe, expect, it } from 'vitest';
import { fitNetwork } from '../../../companion/learning/network/fit.js';
import {
  networkWords,
  packedNetworkSchema,
  packNetwork,
} from '../../../companion/learning/network/packed.js';
import { seededRandom } from '../../../companion/support/random.js';
import { Network, networkEnd } from '../../../firmware/kernels/signal/network.js';

const isInCorner = ([x, y]: Int8Array) => x * y > 900;

/** Bags of three rows. In a positive bag just one row lies in a corner, which no line can part. */
function bags(count: number, seed: number) {
  const random = seededRandom(seed);
  const rows = {
    featureCount: 3,
    values: new Int8Array(9 * count),
    labels: new Uint8Array(3 * count).map((_, row) => Math.floor(row / 3) % 2),
    weights: new Float64Array(3 * count).fill(1),
    opensBag: new Uint8Array(3 * count).map((_, row) => Number(row % 3 === 0)),
  };
  for (let row = 0; row < 3 * count; row++) {
    const own = rows.values.subarray(3 * row, 3 * row + 3);
    const shows = rows.labels[row] === 1 && row % 3 === Math.floor(row / 6) % 3;
    do own.set([0, 0, 0].map(() => random.integer(160) - 80));
    while (isInCorner(own) !== shows);
  }
  return rows;
}

const floors = Int8Array.of(-128, -128, -10);
const network = fitNetwork(bags(2000, 1), {
  hiddenWidths: [32, 16],
  discount: { share: 0.25, largest: 2 },
  batch: [160, 96],
  weightDecay: 0.05,
  blankShare: 0.15,
  mining: { rounds: 4, pool: 30_000, hardShare: 0.7 },
  floors,
  classWeights: [1, 1],
  steps: 500,
  learningRate: 0.02,
  dropout: 0,
  noise: 0,
});
const unseen = bags(300, 2);
const floatScores = Array.from(unseen.labels, (_, row) => {
  const activations = network.newActivations();
  network.read(unseen, row, activations[0]);
  return network.forward(activations);
});

describe('the network', () => {
  it('learns which row of a bag shows its label', () => {
    const isRight = floatScores.map(
      (score, row) => score > 0 === isInCorner(unseen.values.subarray(3 * row)),
    );
    expect(isRight.filter(Boolean).length / isRight.length).toBeGreaterThan(0.95);
  });

  it('gives the same scores in integers, wherever they could matter', () => {
    const words = networkWords(packedNetworkSchema.parse(packNetwork(network, 256)));
    expect(networkEnd(words, 0, words.length, 3)).toBe(words.length);
    const errors = floatScores.flatMap((score, row) =>
      Math.abs(score) < 10
        ? Math.abs(new Network().score(words, 0, unseen.values, 3 * row) / 256 - score)
        : [],
    );
    expect(errors.length).toBeGreaterThan(100);
    // In log-odds: a twentieth of what one second can add to the evidence.
    expect(errors.reduce((a, b) => a + b) / errors.length).toBeLessThan(0.15);
    expect(Math.max(...errors)).toBeLessThan(0.5);
  });
});
