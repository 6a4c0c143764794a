import { encodeNpz } from '@gsub/datasets/node';
import { nameOf, range } from '../data.js';
import { outputFormat, shortest, writeChunks, writeCsv } from '../files.js';
import { codesOf } from '../measures.js';
import { asAutoencoder } from '../models.js';
import type { RunFlags } from '../options.js';
import { lines, type Outcome, plural, tell } from '../outcome.js';
import { openRun } from '../run.js';
import { labelArrays } from './data.js';

const POSE = ['row', 'column', 'rotate', 'flip'];

export async function encode(
  folder: string,
  data: string,
  { out, ...flags }: RunFlags & { out: string },
): Promise<Outcome> {
  const format = outputFormat(out, data, ['.npz', '.csv']);
  const run = await openRun(folder, flags);
  const model = asAutoencoder('encode', run.model);
  const { images } = await run.read(data);
  const { count, names, labels, classes } = images;
  const [codes, { latents }] = [await codesOf(model, images), model.config];
  const hasPose = codes[0].pose !== undefined;
  if (!hasPose) tell('This baseline finds no pose, and its code changes when an image moves.');
  if (format === '.csv') {
    const heading = [
      'name',
      ...(labels ? ['label'] : []),
      ...(hasPose ? POSE : []),
      ...range(latents).map((i) => `z${i}`),
    ];
    const rows = codes.map(({ values, pose = [] }, i) => [
      nameOf(images, i),
      ...(labels ? [classes?.[labels[i]] ?? ''] : []),
      ...Array.from(Float32Array.from(pose), shortest),
      ...Array.from(values, shortest),
    ]);
    await writeCsv(out, [heading, ...rows]);
  } else {
    const invariant = {
      shape: [count, latents],
      type: 'float32',
      chunks: [Float32Array.from(codes.flatMap(({ values }) => [...values]))],
    } as const;
    const pose = {
      shape: [count, POSE.length],
      type: 'float32',
      chunks: [Float32Array.from(codes.flatMap((code) => code.pose ?? []))],
    } as const;
    await writeChunks(
      out,
      encodeNpz({ invariant, pose: hasPose ? pose : undefined, ...labelArrays(images), names }),
    );
  }
  return {
    json: { out, count, latents },
    text: lines(`Wrote ${plural(count, 'code')} of length ${latents} to ${out}.`),
  };
}
