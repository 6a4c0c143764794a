import { ImageSet } from '@gsub/datasets';
import { fromQuaternion } from '@gsub/groups';
import { Random } from '@gsub/random';

const SIDE = 16;

/** Each kind is a few blobs of (z, y, x, radius), with no symmetry. The last is the first's mirror image. */
const KINDS = [
  [
    [-3, 0, 0, 1.6],
    [0, 0, 0, 1.6],
    [3, 0, 0, 1.4],
    [3, 3, 0, 1.3],
    [-3, 0, 3, 1.1],
  ],
  [
    [0, 0, 0, 2.8],
    [4, 1, 0, 1.2],
    [0, -3, 2, 1],
  ],
  [
    [-3, -2, 0, 1.3],
    [-2, 3, 0, 1.8],
    [3, 0, 1, 1.5],
  ],
  [
    [-3, 0, 0, 1.6],
    [0, 0, 0, 1.6],
    [3, 0, 0, 1.4],
    [3, 3, 0, 1.3],
    [-3, 0, -3, 1.1],
  ],
];

/** One object on 16³, turned by `matrix` about its origin, which is `shift` from the middle. */
export function solid(
  kind,
  { matrix = fromQuaternion([1, 0, 0, 0]), shift = [0, 0, 0], noise = 0, seed = 0 } = {},
) {
  const random = new Random(seed);
  const blobs = KINDS[kind].map(([z, y, x, radius]) => [
    ...matrix.map(([a, b, c], axis) => a * z + b * y + c * x + shift[axis] + (SIDE - 1) / 2),
    radius,
  ]);
  return new Float32Array(SIDE ** 3).map((_, i) => {
    let value = 0;
    for (const [z, y, x, radius] of blobs) {
      const square = ((i >> 8) - z) ** 2 + (((i >> 4) & 15) - y) ** 2 + ((i & 15) - x) ** 2;
      value = Math.max(value, Math.exp(-square / radius ** 2 / 1.5));
    }
    return 0.8 * value + (noise && noise * random.normal());
  });
}

export const randomRotation = (random) => fromQuaternion([0, 1, 2, 3].map(() => random.normal()));

/** Objects of the given kinds in turn, each at its own orientation and place. */
export function solids({ count = 60, kinds = [0, 1, 2], noise = 0, seed = 0 } = {}) {
  const random = new Random(seed);
  const volumes = Array.from({ length: count }, (_, i) =>
    solid(kinds[i % kinds.length], {
      matrix: randomRotation(random),
      shift: [0, 1, 2].map(() => random.uniform(-1, 1)),
      noise,
      seed: `${seed}/${i}`,
    }),
  );
  return new ImageSet({
    count,
    shape: [SIDE, SIDE, SIDE, 1],
    image: (index) => volumes[index].slice(),
    labels: Int32Array.from(volumes, (_, i) => i % kinds.length),
    classes: kinds.map(String),
  });
}

/** Volumes whose poses tie, as [count, side, side, side, 1]: blank, one voxel, a block, a slab and a chequer. */
export const tiedVolumes = (side) =>
  [
    () => 0.5,
    (z, y, x) => z === 1 && y === 2 && x === 3,
    (z, y, x) => Math.max(z, y, x) < 2,
    (z) => z === 2,
    (z, y, x) => (z + y + x) % 2,
  ].map((at) =>
    new Float32Array(side ** 3).map((_, i) =>
      at(Math.floor(i / side ** 2), Math.floor(i / side) % side, i % side),
    ),
  );
