import type { Random } from '@gsub/random';

export type Curve = (x: number) => number;

const exponential = (random: Random): number => -Math.log(1 - random.uniform());

function poisson(random: Random, mean: number): number {
  let count = 0;
  for (let time = exponential(random); time < mean; time += exponential(random)) count++;
  return count;
}

const runningSums = (values: readonly number[], start = 0): number[] =>
  Array.from({ length: values.length + 1 }, (_, i) => values.slice(0, i).reduce((a, b) => a + b, start));

/** The PCHIP through rising nodes (Fritsch and Butland, 1984), and its integral from the first node. */
export function risingInterpolant(
  xs: readonly number[],
  ys: readonly number[],
): Record<'value' | 'integral', Curve> {
  const widths = xs.slice(1).map((x, i) => x - xs[i]);
  const chords = widths.map((width, i) => (ys[i + 1] - ys[i]) / width);
  const last = widths.length - 1;
  const atEnd = (near: number, far: number): number =>
    last === 0
      ? chords[0]
      : Math.max(
          0,
          chords[near] + (widths[near] * (chords[near] - chords[far])) / (widths[near] + widths[far]),
        );
  const slopes = xs.map((_, i) => {
    if (i === 0 || i > last) return i === 0 ? atEnd(0, 1) : atEnd(last, last - 1);
    const [before, after] = [2 * widths[i] + widths[i - 1], widths[i] + 2 * widths[i - 1]];
    return (before + after) / (before / chords[i - 1] + after / chords[i]);
  });
  const cubics = widths.map((width, i) => [
    ys[i],
    slopes[i],
    (3 * chords[i] - 2 * slopes[i] - slopes[i + 1]) / width,
    (slopes[i] + slopes[i + 1] - 2 * chords[i]) / width ** 2,
  ]);
  const area = (i: number, t: number): number =>
    cubics[i].reduceRight((sum, c, power) => (sum + c / (power + 1)) * t, 0);
  const areas = runningSums(widths.map((width, i) => area(i, width)));
  const pieceOf = (x: number): number =>
    Math.max(
      0,
      xs.findLastIndex((node, i) => node <= x && i <= last),
    );
  return {
    value: (x) => cubics[pieceOf(x)].reduceRight((sum, c) => sum * (x - xs[pieceOf(x)]) + c),
    integral: (x) => areas[pieceOf(x)] + area(pieceOf(x), x - xs[pieceOf(x)]),
  };
}

/** From −2 to 2, through a Poisson number of nodes with Dirichlet gaps and Gamma(2, 1) rises. */
function rising(random: Random): Record<'value' | 'integral', Curve> & { top: number } {
  const raw = Array.from({ length: poisson(random, 5) + 1 }, () => exponential(random));
  const total = raw.reduce((a, b) => a + b);
  const xs = runningSums(
    raw.map((gap) => (4 * (gap / total + 0.01)) / (1 + 0.01 * raw.length)),
    -2,
  );
  const ys = runningSums(raw.map(() => exponential(random) + exponential(random)));
  return { ...risingInterpolant(xs, ys), top: ys[raw.length] };
}

export const monotonicCurve = (random: Random): Curve => rising(random).value;

/** The integral of a monotonic curve that is first lowered, so that the minimum can lie anywhere. */
export function convexCurve(random: Random): Curve {
  const { integral, top } = rising(random);
  const drop = random.uniform(0, top);
  return (x) => integral(x) - drop * x;
}

/** dy = −(a + y·b²)(1 − y²)·dt + b(1 − y²)∘dW with a = b = 0.1, at rising `times`, by Heun's method. */
export function diffusionPath(times: readonly number[], random: Random): number[] {
  let y = random.uniform(0.2, 0.6);
  return times.map((time, i) => {
    const dt = i === 0 ? 0 : time - times[i - 1];
    const dw = Math.sqrt(dt) * random.normal();
    const change = (at: number): number => (1 - at * at) * (0.1 * dw - (0.1 + 0.01 * at) * dt);
    y += (change(y) + change(y + change(y))) / 2;
    return y;
  });
}
