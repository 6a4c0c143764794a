import { Workspace } from '@gsub/arrays/internal';

/** The kernel takes this many directions at a time. */
const WIDTH = 8;

let room: { space: Workspace; version: number; doubles: Float64Array } | undefined;

/** For the kernel's points, then its directions and its result. It grows to the largest image so far. */
function roomFor(count: number): NonNullable<typeof room> {
  const length = 4 * count + 4 * WIDTH;
  if (room?.version === Workspace.version && room.doubles.length >= length) return room;
  const space = new Workspace();
  space.matrix(Math.ceil(length / 4), 8);
  room = { space, version: Workspace.version, doubles: new Float64Array(space.floats.buffer) };
  return room;
}

/**
 * Weighted points about their centre. `offsets[axis][points[axis][i]]` is the ith's place along an axis.
 * @returns Their root mean square radius, and what gives Σ mass·u²·(1 + u/2) for u along each of some directions, until the next call.
 */
export function skewsAbout(
  offsets: readonly Float64Array[],
  points: readonly Int32Array[],
  mass: Float64Array,
): { radius: number; along(directions: readonly number[][]): Float64Array } {
  const { space, doubles } = roomFor(mass.length);
  const end = 4 * mass.length;
  doubles.fill(0, 0, end + 4 * WIDTH);
  for (const [axis, table] of offsets.entries()) {
    const coordinates = points[axis];
    for (let i = 0; i < mass.length; i++) doubles[4 * i + 1 + axis] = table[coordinates[i]];
  }
  let total = 0;
  let spread = 0;
  for (let i = 0; i < mass.length; i++) {
    doubles[4 * i] = mass[i];
    total += mass[i];
    for (let at = 4 * i + 1; at <= 4 * i + offsets.length; at++)
      spread += mass[i] * (doubles[at] * doubles[at]);
  }
  function along(directions: readonly number[][]): Float64Array {
    const scores = new Float64Array(directions.length);
    for (let first = 0; first < directions.length; first += WIDTH) {
      const some = directions.slice(first, first + WIDTH);
      for (const [k, direction] of some.entries())
        for (const [axis, component] of direction.entries()) doubles[end + axis * WIDTH + k] = component;
      space.kernels.skews(0, mass.length, 8 * end, 8 * (end + 3 * WIDTH));
      scores.set(doubles.subarray(end + 3 * WIDTH, end + 3 * WIDTH + some.length), first);
    }
    return scores;
  }
  return { radius: Math.sqrt(spread / total) || 1, along };
}
