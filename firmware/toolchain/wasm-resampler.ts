/**
 * The inner loop of companion/recording/resampler.ts, which is most of the cost of reading a file.
 * The kernel language has no floating point, so this is C. Its four lanes are that loop's
 * four sums, and are added in the same order, so it gives the same bits.
 */
export const RESAMPLER_SYMBOL = 'resample';
export const RESAMPLER_C = `
typedef double Pair __attribute__((vector_size(16), aligned(8)));

void ${RESAMPLER_SYMBOL}(double *output, int count, double *input, int inputCount,
    const double *weights, int taps, double inputStep, double outputStep, double phasesPerPart,
    double remainder, double baseline) {
  for (int i = 0; i < inputCount; i++) input[i] -= baseline;
  int wholeStep = inputStep / outputStep;
  double partStep = inputStep - wholeStep * outputStep;
  for (int n = 0; n < count; n++) {
    const Pair *values = (const Pair *)input;
    const Pair *row = (const Pair *)(weights + (int)(remainder * phasesPerPart) * taps);
    Pair ab = {0, 0}, cd = {0, 0};
    for (int pair = 0; pair < taps / 2; pair += 2) {
      ab += values[pair] * row[pair];
      cd += values[pair + 1] * row[pair + 1];
    }
    output[n] = ab[0] + ab[1] + (cd[0] + cd[1]) + baseline;
    input += wholeStep;
    remainder += partStep;
    if (remainder >= outputStep) {
      remainder -= outputStep;
      input++;
    }
  }
}
`;
