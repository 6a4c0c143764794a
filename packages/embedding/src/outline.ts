// An object's outlines at several heights. Each pixel is inside by degrees, so that nothing here jumps.

const LEVELS = [0.1, 0.35, 0.7, 1.1];
const SOFTNESS = 0.15;
const DIRECTIONS = 32;
const COS = Float64Array.from({ length: DIRECTIONS }, (_, i) => Math.cos((2 * Math.PI * i) / DIRECTIONS));
const SIN = Float64Array.from({ length: DIRECTIONS }, (_, i) => Math.sin((2 * Math.PI * i) / DIRECTIONS));

/** Area, perimeter, and parts less holes: the Minkowski functionals. */
function functionals(inside: Float32Array, side: number): [number, number, number] {
  let [area, perimeter, euler] = [1, 1, 0];
  for (let r = 0; r < side; r++) {
    const above = ((r + side - 1) % side) * side;
    let left = inside[r * side + side - 1];
    let corner = inside[above + side - 1];
    for (let c = 0; c < side; c++) {
      const here = inside[r * side + c];
      const up = inside[above + c];
      area += here;
      if (here !== left || here !== up || here !== corner) {
        perimeter += Math.sqrt(((here - corner) ** 2 + (up - left) ** 2) / 2);
        // The mean of the counts in which corners connect and in which they do not.
        const pairs = Math.min(here, up) + Math.min(here, left) - Math.max(here, up) - Math.max(here, left);
        euler += (Math.min(here, up, left, corner) - Math.max(here, up, left, corner) - pairs) / 2;
      }
      left = here;
      corner = up;
    }
  }
  return [area, perimeter, euler];
}

/** The convex hull's solidity, length, aspect and roundness, from how far the object reaches in each direction. */
function hull(inside: Float32Array, side: number, area: number): number[] {
  const reach = new Float64Array(DIRECTIONS);
  const middle = (side - 1) / 2;
  for (let r = 0; r < side; r++) {
    // From each end of a row, only a pixel that is further inside than all before it can matter.
    for (const way of [1, -1]) {
      for (let c = way > 0 ? 0 : side - 1, most = 0; c >= 0 && c < side && most < 1; c += way) {
        if (inside[r * side + c] <= most) continue;
        most = inside[r * side + c];
        const doubt = side * (1 - most) ** 2;
        for (let d = 0; d < DIRECTIONS; d++)
          reach[d] = Math.max(reach[d], (r - middle) * COS[d] + (c - middle) * SIN[d] - doubt);
      }
    }
  }
  let [enclosed, longest, shortest, total] = [0, 0, Infinity, 0];
  for (let d = 0; d < DIRECTIONS; d++) {
    const [a, b] = [reach[d] + 0.5, reach[(d + 1) % DIRECTIONS] + 0.5];
    const width = a + reach[(d + DIRECTIONS / 2) % DIRECTIONS] + 0.5;
    enclosed += (2 * a * b - (a * a + b * b) * COS[1]) / (2 * SIN[1]);
    longest = Math.max(longest, width);
    shortest = Math.min(shortest, width);
    total += width / DIRECTIONS;
  }
  enclosed = Math.max(1, enclosed);
  return [area / enclosed, longest, shortest / longest, total ** 2 / enclosed].map(Math.log);
}

/** `height` is the object's typical value. `inside` is scratch of the patch's size. */
export function outlineOf(patch: Float32Array, side: number, height: number, inside: Float32Array): number[] {
  return LEVELS.flatMap((level, index) => {
    const gain = 1 / (height * SOFTNESS);
    const offset = 0.5 - level / SOFTNESS;
    for (let i = 0; i < patch.length; i++) {
      const degree = Math.abs(patch[i]) * gain + offset;
      inside[i] = Math.max(0, Math.min(1, degree));
    }
    const [area, perimeter, euler] = functionals(inside, side);
    return [
      Math.log(area),
      Math.log(perimeter / Math.sqrt(area)),
      Math.asinh(euler),
      ...(index < 2 ? hull(inside, side, area) : []),
    ];
  });
}
