/**
 * For a row, the positives' share of the vote of its `count` nearest neighbours by Euclidean
 * distance. A vote weighs inversely to the size of its class.
 */
export function neighbourVoter(
  negatives: readonly (readonly number[])[],
  positives: readonly (readonly number[])[],
  count: number,
): (row: Float64Array) => number {
  const known = Float64Array.from([...negatives, ...positives].flat());
  const total = negatives.length + positives.length;
  const distances = new Float64Array(Math.min(count, total));
  const nearest = new Int32Array(distances.length);

  return (row) => {
    distances.fill(Infinity);
    const last = distances.length - 1;
    for (let other = 0; other < total; other++) {
      let distance = 0;
      for (let i = 0; i < row.length && distance < distances[last]; i++)
        distance += (row[i] - known[other * row.length + i]) ** 2;
      if (distance >= distances[last]) continue;
      let place = last;
      for (; place > 0 && distances[place - 1] > distance; place--) {
        distances[place] = distances[place - 1];
        nearest[place] = nearest[place - 1];
      }
      distances[place] = distance;
      nearest[place] = other;
    }
    const votes = nearest.filter((other) => other >= negatives.length).length;
    const inFavour = votes / positives.length;
    return inFavour / (inFavour + (nearest.length - votes) / negatives.length);
  };
}
