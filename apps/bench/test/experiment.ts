import { execFile } from 'node:child_process';
import { mkdirSync, readdirSync, readFileSync } from 'node:fs';
import { writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { promisify } from 'node:util';
import { sprites } from '@gsub/datasets';
import { encodeNpz } from '@gsub/datasets/node';
import { Random } from '@gsub/random';
import { expect } from 'vitest';

const script = fileURLToPath(new URL('../dist/reproduce.js', import.meta.url));

export const reproduce = (...args) => promisify(execFile)(process.execPath, [script, ...args]);

const numbersIn = (value) => (value instanceof Object ? Object.values(value).flatMap(numbersIn) : [value]);

/** Runs an experiment briefly. Every figure must be a number, and each of `pictures` must be drawn. */
export async function trial(out, name, pictures, ...args) {
  const figures = JSON.parse((await reproduce(name, '--trial', '--json', '--out', out, ...args)).stdout);
  expect(JSON.parse(readFileSync(join(out, 'figures.json'), 'utf8'))).toEqual(figures);
  expect(numbersIn(figures).filter((value) => !Number.isFinite(value))).toEqual([]);
  for (const picture of pictures)
    expect(readFileSync(join(out, `${picture}.svg`), 'utf8')).toMatch(/<(path|image) /);
  return figures;
}

/** The configuration of the first run under `out` whose folder starts with `prefix`. */
export const configIn = (out, prefix) =>
  JSON.parse(
    readFileSync(
      join(
        out,
        readdirSync(out).find((name) => name.startsWith(prefix)),
        'config.json',
      ),
      'utf8',
    ),
  );

const array = (shape, values, type = 'float32') => ({ shape, type, chunks: [values] });

/** Stand-ins for the public sets, with their arrays and sizes. */
export async function writeData(folder) {
  mkdirSync(folder, { recursive: true });
  const random = new Random(0);
  const greys = (count, size) => {
    const set = sprites({ count, size });
    const chunks = Array.from({ length: count }, (_, i) =>
      Uint8Array.from(
        set.image(i).filter((_, k) => k % 3 === 0),
        (value) => 255 * (value > 0),
      ),
    );
    return { shape: [count, size, size], type: 'uint8', chunks };
  };
  // Shape, scale, angle and place: half are where figure 4 trains, and a quarter each at new places and at new angles.
  const factors = Array.from({ length: 48 }, (_, i) => [
    i % 3,
    5,
    i % 4 === 2 ? 23 : 3,
    i % 4 === 3 ? 20 : 4,
    5,
  ]);
  const labels = (count) =>
    array(
      [count],
      Int32Array.from({ length: count }, (_, i) => i % 10),
      'int32',
    );
  const files = {
    dsprites: {
      imgs: greys(48, 64),
      latents_classes: array([48, 5], Int32Array.from(factors.flat()), 'int32'),
    },
    fashion: {
      train_images: greys(40, 28),
      train_labels: labels(40),
      test_images: greys(40, 28),
      test_labels: labels(40),
    },
    features: {
      features: array(
        [480, 6],
        new Float32Array(2880).map(
          (_, i) => Math.sin(1 + (Math.floor(i / 6) % 40) * (1 + (i % 6))) + 0.1 * random.normal(),
        ),
      ),
      labels: array(
        [480],
        Int32Array.from({ length: 480 }, (_, i) => i % 40),
        'int32',
      ),
    },
  };
  for (const [name, arrays] of Object.entries(files))
    await writeFile(join(folder, `${name}.npz`), encodeNpz(arrays));
}
