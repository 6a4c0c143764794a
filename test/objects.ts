import { ImageSet } from '@gsub/datasets';
import { Random } from '@gsub/random';

/** Each kind is a few blobs of (down, right, radius). None has a symmetry, and the last is the first's mirror image. */
const KINDS = [
  [
    [-5, 0, 2],
    [-1, 0, 2],
    [3, 0, 2],
    [4, 4, 1.6],
  ],
  [
    [0, 0, 3.6],
    [-6, 1, 1.4],
    [1, 6, 1.1],
  ],
  [
    [-4, -4, 1.5],
    [-4, 4, 2.3],
    [5, 1, 1.8],
  ],
  [
    [-5, 0, 2],
    [-1, 0, 2],
    [3, 0, 2],
    [4, -4, 1.6],
  ],
];

/** One object on 32×32, turned anticlockwise by `angle` radians about its origin, which is `shift` from the middle. */
export function object(
  kind,
  { angle = 0, shift = [0, 0], zoom = 1, gain = 0.7, ground = 0, noise = 0, channels = 1, seed = 0 } = {},
) {
  const random = new Random(seed);
  const [cos, sin] = [Math.cos(angle), Math.sin(angle)];
  return new Float32Array(32 * 32 * channels).map((_, i) => {
    const pixel = Math.floor(i / channels);
    const u = ((pixel >> 5) - 15.5 - shift[0]) / zoom;
    const v = ((pixel & 31) - 15.5 - shift[1]) / zoom;
    let value = 0;
    for (const [n, [down, right, radius]] of KINDS[kind].entries())
      if (n % channels === i % channels || n === 0)
        value = Math.max(
          value,
          Math.exp(
            -(((cos * u + sin * v - down) ** 2 + (cos * v - sin * u - right) ** 2) / radius ** 2 / 1.5),
          ),
        );
    return ground + gain * value + (noise && noise * random.normal());
  });
}

/** Objects of `kinds` kinds in turn, each at its own angle and place, and of a slightly different size. */
export function objects({ count = 120, kinds = 3, seed = 0, reach = 3, ...looks } = {}) {
  const random = new Random(seed);
  const images = Array.from({ length: count }, (_, i) =>
    object(i % kinds, {
      angle: random.uniform(0, 2 * Math.PI),
      shift: [random.uniform(-reach, reach), random.uniform(-reach, reach)],
      zoom: random.uniform(0.93, 1.07),
      seed: `${seed}/${i}`,
      ...looks,
    }),
  );
  return new ImageSet({
    count,
    shape: [32, 32, looks.channels ?? 1],
    image: (index) => images[index].slice(),
    labels: Int32Array.from(images, (_, i) => i % kinds),
    classes: ['hook', 'knot', 'trio', 'mirrored hook'].slice(0, kinds),
  });
}
