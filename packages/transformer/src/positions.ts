import type { Weights } from './weights.js';

/** Keys' cubic kernel, with the sharpness that PyTorch gives it. */
function cubic(distance: number): number {
  const [x, a] = [Math.abs(distance), -0.75];
  return x <= 1 ? ((a + 2) * x - (a + 3)) * x * x + 1 : ((a * x - 5 * a) * x + 8 * a) * x - 4 * a;
}

/** The four of `from` places that place `i` of `to` is made of. */
function tapsOf(i: number, from: number, to: number): { index: number; weight: number }[] {
  const centre = ((i + 0.5) * from) / to - 0.5;
  return [-1, 0, 1, 2]
    .map((step) => Math.floor(centre) + step)
    .map((index) => ({ index: Math.max(0, Math.min(from - 1, index)), weight: cubic(centre - index) }));
}

/** What the tokens start from: the class token, and then each patch's position and bias, for a grid of any size. */
export function startingTokens(
  { width, classToken, positions, patches }: Weights,
  rows: number,
  columns: number,
): Float32Array {
  const side = Math.sqrt(positions.length / width);
  const tokens = new Float32Array((1 + rows * columns) * width);
  tokens.set(classToken);
  for (let place = 0; place < rows * columns; place++) {
    const sum = Float64Array.from(patches.bias);
    for (const down of tapsOf(Math.floor(place / columns), side, rows))
      for (const across of tapsOf(place % columns, side, columns))
        for (let i = 0, at = (down.index * side + across.index) * width; i < width; i++)
          sum[i] += down.weight * across.weight * positions[at + i];
    tokens.set(sum, (1 + place) * width);
  }
  return tokens;
}
