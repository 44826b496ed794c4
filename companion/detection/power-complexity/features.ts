import { hannWindow } from '../../signal/fourier.js';
import { entropyOf } from '../../signal/measures.js';
import { Periodogram } from '../../signal/periodogram.js';
import { sum } from '../../support/statistics.js';
import { LEAST_POWER, permutationEntropy, WaveletEntropies } from './entropies.js';
import { SampleEntropy } from './sample-entropy.js';

export const RATE_HZ = 256;
export const EPOCH_SAMPLES = 20 * RATE_HZ;
const WELCH_SAMPLES = 2 * RATE_HZ;
const PERMUTATION_SCALES = [1, 2, 3, 4];
/** From the first frequency, up to but not including the second. The paper's alpha and beta overlap. */
const BANDS_HZ = { delta: [1, 4], theta: [4, 8], alpha: [8, 14], beta: [13, 30], gamma: [30, 70] };

export const COMPLEXITY_COLUMNS = [
  ...PERMUTATION_SCALES.map((scale) => `permutationEntropy.${scale}`),
  'sampleEntropy',
  'waveletEntropy',
  'logEnergyEntropy',
  'shannonEntropy',
  'spectralEntropy',
];
export const POWER_COLUMNS = ['logPower', 'relativePower'].flatMap((kind) =>
  Object.keys(BANDS_HZ).map((band) => `${kind}.${band}`),
);

const SAMPLE_ENTROPY_PLACE = COMPLEXITY_COLUMNS.indexOf('sampleEntropy');
const WAVELET_PLACE = COMPLEXITY_COLUMNS.indexOf('waveletEntropy');

/**
 * The 19 features of Abou-Abbas et al., section 2.2.2, for one channel's epoch. A row has
 * `COMPLEXITY_COLUMNS`, then `POWER_COLUMNS`.
 */
export class EpochFeatures {
  private readonly sampleEntropy = new SampleEntropy(EPOCH_SAMPLES);
  private readonly wavelets = new WaveletEntropies(EPOCH_SAMPLES);
  private readonly periodogram = new Periodogram(hannWindow(WELCH_SAMPLES), WELCH_SAMPLES);

  /** Each fills in some of what `begin` left out. The dearest is last. */
  readonly laterSteps: readonly ((x: Float64Array, row: Float64Array) => void)[] = [
    (x, row) => {
      const { wavelet, logEnergy, shannon } = this.wavelets.of(x);
      row.set([wavelet, logEnergy, shannon], WAVELET_PLACE);
    },
    (x, row) => {
      row[SAMPLE_ENTROPY_PLACE] = this.sampleEntropy.of(x);
    },
  ];

  of(x: Float64Array): Float64Array {
    const row = this.begin(x);
    for (const step of this.laterSteps) step(x, row);
    return row;
  }

  /** A row with NaN for the four entropies that take most of the time. */
  begin(x: Float64Array): Float64Array {
    const spectrum = this.welch(x);
    const powers = Object.values(BANDS_HZ).map((band) =>
      spectrum
        .subarray(...band.map((hz) => (hz * WELCH_SAMPLES) / RATE_HZ))
        .reduce((total, power) => total + power, LEAST_POWER),
    );
    const total = sum(powers);
    return Float64Array.of(
      ...PERMUTATION_SCALES.map((scale) => permutationEntropy(x, scale)),
      ...[NaN, NaN, NaN, NaN],
      entropyOf(spectrum) / Math.log(spectrum.length),
      ...powers.map(Math.log10),
      ...powers.map((power) => power / total),
    );
  }

  /** The mean power in each bin, over segments that overlap by half. */
  private welch(x: Float64Array): Float64Array {
    const hop = WELCH_SAMPLES / 2;
    const segments = x.length / hop - 1;
    const mean = new Float64Array(hop + 1);
    for (let segment = 0; segment < segments; segment++) {
      const power = this.periodogram.of(x.subarray(segment * hop));
      for (let bin = 0; bin < mean.length; bin++) mean[bin] += power[bin] / segments;
    }
    return mean;
  }
}
