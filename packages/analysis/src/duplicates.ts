import { range } from '@gsub/support/internal';
import { principalCoordinates } from './components.js';
import { squaredDistance } from './distances.js';
import { rowsIn, type Vectors } from './vectors.js';

/**
 * Sets of vectors that are joined by steps of at most `radius`. Only pairs that are close along one direction are compared.
 * @returns The indices in each set of two or more, in rising order.
 * @example
 * const groups = duplicateGroups([[0, 0], [5, 5], [0, 0.01]], 0.1); // [[0, 2]]
 * @see {@link typicalDistance}, for a scale to choose the radius by.
 */
export function duplicateGroups(vectors: Vectors, radius: number): number[][] {
  const codes = rowsIn('duplicateGroups', vectors);
  if (!(radius >= 0))
    throw new RangeError(`duplicateGroups: the radius must be 0 or more, but got ${radius}.`);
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
