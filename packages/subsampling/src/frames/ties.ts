import type { Group } from '@gsub/groups';

/**
 * Among tied poses, the one whose view of `item` is lexicographically least, so that similar images resolve their
 * ties alike. A large flat region could make that slow, so the comparison stops after a few reads per element of
 * the group and takes the first pose left. Exactness does not rest on this: `item` is already a canonical view.
 */
export function leastView(
  group: Group,
  item: Float32Array,
  fibreSize: number,
  tied: readonly number[],
): number {
  const { shape, stride, fibre } = group;
  const positions = group.order / fibre.order;
  const channels = item.length / (positions * fibreSize);
  let budget = group.order + 4096;
  if (tied.length === 1 || tied.length > budget / 16) return tied[0];

  let poses = tied.map((index) => ({ index, ...group.at(index) }));
  for (let position = 0; position < positions && poses.length > 1 && budget > 0; position++) {
    const point = group.at(position * fibre.order).shift;
    const reads = poses.map(({ shift, matrix }) => {
      let site = 0;
      for (let axis = 0; axis < shape.length; axis++) {
        let u = shift[axis];
        for (let j = 0; j < shape.length; j++) u += matrix[axis][j] * point[j];
        site = site * shape[axis] + ((((u / stride[axis]) % shape[axis]) + shape[axis]) % shape[axis]);
      }
      return site;
    });
    const compare = (a: number, b: number): number => {
      for (let s = 0; s < fibreSize; s++) {
        const i =
          (reads[a] * fibreSize + (fibre.table[poses[a].index % fibre.order][s] % fibreSize)) * channels;
        const j =
          (reads[b] * fibreSize + (fibre.table[poses[b].index % fibre.order][s] % fibreSize)) * channels;
        for (let c = 0; c < channels; c++) if (item[i + c] !== item[j + c]) return item[i + c] - item[j + c];
      }
      return 0;
    };
    const least = poses.reduce((best, _, i) => (compare(i, best) < 0 ? i : best), 0);
    budget -= poses.length + 16;
    poses = poses.filter((_, i) => compare(i, least) === 0);
  }
  return poses[0].index;
}
