import * as tf from '@tensorflow/tfjs-core';

/** One image [1, height, width, channels] from a function of (row, column, channel). */
export const draw = ([height, width, channels], pixel) =>
  tf.tensor(
    new Float32Array(height * width * channels).map((_, i) =>
      pixel(Math.floor(i / channels / width), Math.floor(i / channels) % width, i % channels),
    ),
    [1, height, width, channels],
  );

/** Images whose poses tie, most of them through a true symmetry. */
export function awkwardImages(size, channels = 1) {
  const within = (u, from, length) => u >= from && u < from + length;
  const corner = (r, c) => within(r, 0, 3) && within(c, 0, 4) && (r === 2 || c === 0);
  const pixels = {
    zeros: () => 0,
    constant: () => 0.7,
    checkerboard: (r, c) => (r + c) % 2,
    'centred square': (r, c) => within(r, size / 4, size / 2) && within(c, size / 4, size / 2),
    bar: (r, c) => within(r, 3, 2) && within(c, 1, size - 5),
    stripe: (r) => r === 2,
    'two identical sprites': (r, c) => corner(r - 1, c - 1) || corner(r - 1 - size / 2, c - 1 - size / 2),
    'two identical sprites, unevenly apart': (r, c) => corner(r - 1, c - 1) || corner(r - 6, c - 7),
    'big flat blob': (r, c) => within(r, 1, size - 3) && within(c, 2, size - 4) && r + 2 * c > 9,
    'one pixel': (r, c) => r === 5 && c === 2,
  };
  return Object.entries(pixels).map(([name, pixel]) => [
    name,
    draw([size, size, channels], (r, c, k) => Number(pixel(r, c)) * (1 - k / 10)),
  ]);
}

/** Flips, turns as numpy.rot90 and rolls square images, with nothing from @gsub/groups. */
export function moveByHand(values, [count, size, , channels], { flip, turns, shift }) {
  const moved = new values.constructor(values.length);
  for (let row = 0; row < size; row++) {
    for (let column = 0; column < size; column++) {
      let [r, c] = [row, flip ? size - 1 - column : column];
      for (let turn = 0; turn < turns; turn++) [r, c] = [size - 1 - c, r];
      const [from, to] = [row * size + column, ((r + shift[0]) % size) * size + ((c + shift[1]) % size)];
      for (let i = 0; i < count; i++) {
        for (let k = 0; k < channels; k++)
          moved[(i * size * size + to) * channels + k] = values[(i * size * size + from) * channels + k];
      }
    }
  }
  return moved;
}

export const eightMotions = (size, random) =>
  [false, true].flatMap((flip) =>
    [0, 1, 2, 3].map((turns) => ({ flip, turns, shift: [random.integer(size), random.integer(size)] })),
  );
