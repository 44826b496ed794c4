/**
 * What companion/signal/fourier.ts does with fft.js, several times as fast, and equal to it but for
 * rounding. It takes the samples in pairs as complex numbers, transforms those by Stockham's
 * method, and parts the result into the real signal's spectrum. It needs the resampler's `Pair`.
 */
export const FOURIER_SYMBOL = 'fourier';
export const FOURIER_C = `
static inline Pair timesMinusI(Pair z) { return (Pair){z[1], z[0]} * (Pair){1, -1}; }
static inline Pair turned(Pair z, Pair turn) { return z * turn[0] - timesMinusI(z) * turn[1]; }

// turns[k] is exp(-2 pi i k / (2 * count)). Gives whichever of the two arrays holds the result.
static Pair *transformPairs(Pair *from, Pair *to, const Pair *turns, int count) {
  int stride = 1, quarter = count / 4;
  for (; 4 * stride <= count; stride *= 4) {
    for (int first = 0; first < quarter; first += stride) {
      Pair once = turns[2 * first], twice = turns[4 * first], thrice = turned(once, twice);
      const Pair *in = from + first;
      Pair *out = to + 4 * first;
      for (int i = 0; i < stride; i++) {
        Pair a = in[i], b = in[i + quarter], c = in[i + 2 * quarter], d = in[i + 3 * quarter];
        Pair odd = timesMinusI(b - d);
        out[i] = a + c + (b + d);
        out[i + stride] = turned(a - c + odd, once);
        out[i + 2 * stride] = turned(a + c - (b + d), twice);
        out[i + 3 * stride] = turned(a - c - odd, thrice);
      }
    }
    Pair *done = to;
    to = from;
    from = done;
  }
  if (stride == count) return from;
  for (int i = 0; i < stride; i++) {
    to[i] = from[i] + from[i + stride];
    to[i + stride] = from[i] - from[i + stride];
  }
  return to;
}

// The spectrum takes points / 2 + 1 pairs. As many as points more, beyond it, are worked in.
void ${FOURIER_SYMBOL}(const double *samples, const double *window, int length, const Pair *turns,
    int points, Pair *spectrum) {
  int count = points / 2, whole = length / 2;
  const Pair *values = (const Pair *)samples, *weights = (const Pair *)window;
  Pair *work = spectrum + count + 1, sums = {length % 2 ? samples[length - 1] : 0, 0};
  for (int i = 0; i < whole; i++) sums += values[i];
  double mean = (sums[0] + sums[1]) / length;
  for (int i = 0; i < whole; i++) work[i] = (values[i] - mean) * weights[i];
  for (int i = whole; i < count; i++) work[i] = (Pair){0, 0};
  if (length % 2) work[whole][0] = (samples[length - 1] - mean) * window[length - 1];

  const Pair *mixed = transformPairs(work, work + count, turns, count);
  const Pair conjugate = {1, -1};
  for (int bin = 0; 2 * bin <= count; bin++) {
    Pair own = mixed[bin] * 0.5, mirror = mixed[(count - bin) & (count - 1)] * conjugate * 0.5;
    Pair even = own + mirror, odd = turned(timesMinusI(own - mirror), turns[bin]);
    spectrum[bin] = even + odd;
    spectrum[count - bin] = (even - odd) * conjugate;
  }
}
`;
