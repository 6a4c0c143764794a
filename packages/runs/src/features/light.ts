// The light on a plain background.
import { dot, eigensystem } from '@gsub/arrays/internal';
import { edgePoints, quantile, range } from '@gsub/support/internal';

/** What differs from the background by less than this share of the object's contrast is background. */
const FAINT = 0.04;
/** A background is plain where this much of the edge is. */
const PLAIN = 0.8;
/** The light is fitted on a grid of about this many points along each side. */
const PROBES = 20;

const termsAt = (y: number, x: number): number[] => [1, y, x, y * y, x * y, x * x];

/** Least squares, with no weight on what the points do not decide. */
function fitted(terms: readonly number[][], values: readonly number[]): number[] {
  const columns = terms[0].map((_, i) => terms.map((row) => row[i]));
  const { values: sizes, vectors } = eigensystem(columns.map((a) => columns.map((b) => dot(a, b))));
  const moments = columns.map((column) => dot(column, values));
  const shares = vectors.map((vector, i) =>
    sizes[i] > 1e-3 * sizes[0] ? dot(vector, moments) / sizes[i] : 0,
  );
  return columns.map((_, j) => vectors.reduce((sum, vector, i) => sum + shares[i] * vector[j], 0));
}

/** A quadratic through a plane's background, which grows inwards from the edge. What is beyond `floor` from it is object. Undefined where it is not plain. */
export function lightOf(
  plane: Float32Array,
  [height, width]: readonly number[],
  contrast: number,
): { light: Float32Array; floor: number } | undefined {
  const termsOf = (pixel: number): number[] =>
    termsAt((2 * Math.floor(pixel / width) + 1) / height - 1, (2 * (pixel % width) + 1) / width - 1);
  const wholeEdge = edgePoints([height, width]);
  const edge = wholeEdge.filter((_, i) => i % Math.ceil(wholeEdge.length / (4 * PROBES)) === 0);
  const noise = quantile(
    edge.map((pixel) => Math.abs(plane[pixel] - plane[pixel % width > 0 ? pixel - 1 : pixel + 1])),
    0.5,
  );
  const floor = Math.max(FAINT * contrast, 4 * noise);
  const level = quantile(
    edge.map((pixel) => plane[pixel]),
    0.5,
  );
  if (edge.filter((pixel) => plane[pixel] === level).length >= PLAIN * edge.length)
    return { light: new Float32Array(plane.length).fill(level), floor };

  const inner = range(PROBES ** 2).map(
    (i) =>
      Math.floor(((Math.floor(i / PROBES) + 0.5) * height) / PROBES) * width +
      Math.floor((((i % PROBES) + 0.5) * width) / PROBES),
  );
  const points = [...edge, ...inner].map((pixel) => ({ terms: termsOf(pixel), value: plane[pixel] }));
  const fit = (some: typeof points): number[] =>
    fitted(
      some.map(({ terms }) => terms),
      some.map(({ value }) => value),
    );
  let factors = fit(points.slice(0, edge.length));
  const near = (some: typeof points, within: number): typeof points =>
    some.filter(({ terms, value }) => Math.abs(value - dot(terms, factors)) <= within);
  for (const within of [3 * floor, floor, floor / 2]) {
    const background = near(points, within);
    if (background.length < PROBES) return undefined;
    factors = fit(background);
  }
  if (near(points.slice(0, edge.length), floor).length < PLAIN * edge.length) return undefined;
  return { light: plane.map((_, pixel) => dot(termsOf(pixel), factors)), floor };
}
