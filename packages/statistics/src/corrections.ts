/**
 * Benjamini and Hochberg's q-values, which control the false discovery rate. A NaN is no test, and stays NaN.
 * @example
 * benjaminiHochberg([0.01, 0.04, 0.5]); // 0.03, 0.06, 0.5
 */
export function benjaminiHochberg(ps: ArrayLike<number>): number[] {
  const qs = Array.from(ps);
  const wrong = qs.findIndex((p) => typeof p !== 'number' || p < 0 || p > 1);
  if (wrong >= 0) throw new RangeError(`benjaminiHochberg: p-values are from 0 to 1, but got ${qs[wrong]}.`);
  const order = [...qs.keys()].filter((i) => !Number.isNaN(ps[i])).sort((a, b) => ps[a] - ps[b]);
  for (let rank = order.length, least = 1; rank > 0; rank--) {
    least = Math.min(least, (ps[order[rank - 1]] * order.length) / rank);
    qs[order[rank - 1]] = least;
  }
  return qs;
}
