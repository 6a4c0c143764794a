import { range } from './data.js';
import { mean, squaredDistance } from './measures.js';

export const centreOf = (codes: readonly Float32Array[]): Float32Array =>
  codes[0].map((_, axis) => mean(codes.map((code) => code[axis])));

const dot = (a: Float32Array, b: Float32Array): number => a.reduce((sum, value, i) => sum + value * b[i], 0);

/** Each code's coordinates along the `count` directions of greatest spread, found by power iteration on a sample. */
export function principalCoordinates(codes: readonly Float32Array[], count: number): number[][] {
  const centre = centreOf(codes);
  const centred = codes.map((code) => code.map((value, axis) => value - centre[axis]));
  let rest = centred.filter((_, i) => i % Math.ceil(codes.length / 500) === 0);
  const directions = range(count).map(() => {
    let direction = centre.map((_, axis) => Math.cos(axis));
    for (let round = 0; round < 30; round++) {
      const weights = rest.map((code) => dot(code, direction));
      const next = direction.map((_, axis) =>
        rest.reduce((sum, code, i) => sum + weights[i] * code[axis], 0),
      );
      const length = Math.sqrt(dot(next, next)) || 1;
      direction = next.map((value) => value / length);
    }
    rest = rest.map((code) => {
      const along = dot(code, direction);
      return code.map((value, axis) => value - along * direction[axis]);
    });
    return direction;
  });
  return centred.map((code) => directions.map((direction) => dot(code, direction)));
}

/** The root mean square distance between two codes. */
export function typicalDistance(codes: readonly Float32Array[]): number {
  const centre = centreOf(codes);
  return Math.sqrt(2 * mean(codes.map((code) => squaredDistance(code, centre))));
}

/** Sets of codes that are joined by steps of at most `radius`. Only pairs that are close along one direction are compared. */
export function duplicateGroups(codes: readonly Float32Array[], radius: number): number[][] {
  const along = principalCoordinates(codes, 1).map(([value]) => value);
  const order = range(codes.length).sort((a, b) => along[a] - along[b]);
  const parents = range(codes.length);
  const rootOf = (index: number): number => {
    let root = index;
    while (parents[root] !== root) root = parents[root] = parents[parents[root]];
    return root;
  };
  // Equal codes are joined first, and only one of them goes on, so that many blank images cost no more than one.
  const firsts = new Map<string, number>();
  for (const index of order) {
    const key = codes[index].join();
    parents[index] = firsts.get(key) ?? index;
    firsts.set(key, parents[index]);
  }
  const distinct = [...firsts.values()];
  for (const [place, a] of distinct.entries()) {
    for (
      let next = place + 1;
      next < distinct.length && along[distinct[next]] - along[a] <= radius * 1.001;
      next++
    ) {
      if (squaredDistance(codes[a], codes[distinct[next]]) <= radius ** 2)
        parents[rootOf(distinct[next])] = rootOf(a);
    }
  }
  const groups = new Map<number, number[]>();
  for (const index of range(codes.length))
    groups.get(rootOf(index))?.push(index) ?? groups.set(rootOf(index), [index]);
  return [...groups.values()].filter((group) => group.length > 1);
}
