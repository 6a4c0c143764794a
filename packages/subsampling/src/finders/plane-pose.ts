import type { Element } from '@gsub/groups';
import { type Cloud, cloudOf } from './cloud.js';
import { circularMean } from './mass.js';

/** Visits the mass as offsets from `centre`. It fades out towards the largest disc in the image, which every turn keeps. */
function visit(
  { points: [rows, columns], mass }: Cloud,
  [height, width]: readonly number[],
  centre: readonly number[],
  add: (u: number, v: number, weight: number) => void,
): void {
  const reach = Math.max(height, width) / 2;
  for (let i = 0; i < mass.length; i++) {
    const [down, right] = [rows[i] - centre[0], columns[i] - centre[1]];
    const [u, v] = [down - height * Math.round(down / height), right - width * Math.round(right / width)];
    const fade = 5 * (1 - Math.sqrt(u * u + v * v) / reach);
    if (fade > 0) add(u, v, mass[i] * Math.min(1, fade));
  }
}

/** The circular mean leans with the grid's axes, so it only starts the search for the true centroid. */
function centroidOf(cloud: Cloud, shape: readonly number[]): number[] {
  let centre = cloud.points.map((along, axis) => circularMean(along, cloud.mass, shape[axis]) ?? 0);
  for (let round = 0; round < 3; round++) {
    const sums = [0, 0, 0];
    visit(cloud, shape, centre, (u, v, weight) => {
      sums[0] += weight * u;
      sums[1] += weight * v;
      sums[2] += weight;
    });
    centre = centre.map((value, axis) => value + (sums[axis] / sums[2] || 0));
  }
  return centre;
}

/** The weights of the second, third and fourth moments. The fourth gives a square its angle. */
const WEIGHTS = [1, 0.5, 0.25];
/** Below this, an object is round and keeps the grid's angle, which saves it a turn's blur. */
const ROUND = 1e-3;

/** The θ that maximises Re Σₖ wₖ·mₖ·e^(−ikθ), where mₖ = Σ mass·zᵏ / Σ mass·|z|ᵏ and z = row + i·column. */
function angleOf(cloud: Cloud, shape: readonly number[], centre: readonly number[]): number {
  const [real, imaginary, norms] = [0, 1, 2].map(() => new Float64Array(WEIGHTS.length));
  visit(cloud, shape, centre, (u, v, weight) => {
    const radius = Math.sqrt(u * u + v * v);
    for (let k = 0, x = weight * u, y = weight * v, norm = weight * radius; k < WEIGHTS.length; k++) {
      [x, y] = [x * u - y * v, x * v + y * u];
      norm *= radius;
      real[k] += x;
      imaginary[k] += y;
      norms[k] += norm;
    }
  });
  const fit = (angle: number): number =>
    WEIGHTS.reduce(
      (sum, weight, k) =>
        sum +
        (weight * (real[k] * Math.cos((k + 2) * angle) + imaginary[k] * Math.sin((k + 2) * angle))) /
          norms[k],
      0,
    );
  const climb = (start: number): number => {
    let angle = start;
    for (let step = Math.PI / 24; step > 1e-5; step /= 2)
      angle += fit(angle + step) > fit(angle - step) ? step : -step;
    return angle;
  };
  // Every peak is climbed, so that the choice among them does not depend on where the samples fall.
  const samples = Array.from({ length: 48 }, (_, i) => fit((i * Math.PI) / 24));
  const peaks = [...samples.keys()].filter(
    (i) => samples[i] >= Math.max(samples[(i + 1) % 48], samples[(i + 47) % 48]),
  );
  const [best = 0] = peaks.map((i) => climb((i * Math.PI) / 24)).sort((a, b) => fit(b) - fit(a));
  return fit(best) > ROUND ? best : 0;
}

/** Whether the object leans to the negative side of its axis. The second term tells an S from a Z, whose odd moments vanish. */
function isFlipped(
  cloud: Cloud,
  shape: readonly number[],
  centre: readonly number[],
  cos: number,
  sin: number,
): boolean {
  let [total, spread, skew, twist] = [0, 0, 0, 0];
  visit(cloud, shape, centre, (u, v, weight) => {
    const [along, across] = [cos * u + sin * v, cos * v - sin * u];
    total += weight;
    spread += weight * (u * u + v * v);
    skew += weight * across * across * across;
    twist += weight * along * along * along * across;
  });
  return skew + twist / Math.sqrt(spread / total) < 0;
}

/** An image's centroid, the angle of its moments and its handedness, as an element of E(2). */
export function planePose(item: Float32Array, shape: readonly number[], mayFlip: boolean): Element {
  const cloud = cloudOf(item, shape);
  const centre = centroidOf(cloud, shape);
  const angle = angleOf(cloud, shape, centre);
  const [cos, sin] = [Math.cos(angle), Math.sin(angle)];
  const sign = mayFlip && isFlipped(cloud, shape, centre, cos, sin) ? -1 : 1;
  return {
    shift: centre,
    matrix: [
      [cos, -sign * sin],
      [sin, sign * cos],
    ],
  };
}
