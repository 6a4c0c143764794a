import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { encodeNpy, encodeNpz } from '@gsub/datasets/node';
import crc32c from 'crc-32/crc32c.js';
import { PbfWriter } from 'pbf';
import sharp from 'sharp';

export function put(path, bytes) {
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, bytes);
  return path;
}

export async function joined(chunks) {
  const all = [];
  for await (const chunk of chunks) all.push(Buffer.from(chunk));
  return Buffer.concat(all);
}

export const array = (shape, value, type = 'float32') => ({
  shape,
  type,
  chunks: [
    new { float32: Float32Array, int32: Int32Array, uint8: Uint8Array }[type](
      shape.reduce((a, b) => a * b, 1),
    ).map((_, i) => value(i)),
  ],
});

export const npy = (...args) => joined(encodeNpy(array(...args)));
export const npz = (arrays) => joined(encodeNpz(arrays));

export function idx(shape, value) {
  const header = Buffer.alloc(4 + 4 * shape.length);
  header.writeUInt32BE(0x800 + shape.length);
  for (const [axis, size] of shape.entries()) header.writeUInt32BE(size, 4 + 4 * axis);
  return Buffer.concat([header, array(shape, value, 'uint8').chunks[0]]);
}

export const raster = ([height, width, channels], value, Type = Uint8Array) =>
  sharp(
    new Type(height * width * channels).map((_, i) => value(i)),
    { raw: { height, width, channels } },
  );

export const greyPng = (level, size = [4, 4]) =>
  raster([...size, 1], () => level)
    .toColourspace('b-w')
    .png()
    .toBuffer();

/** A tf.train.Example whose features are lists of byte strings or of whole numbers. */
export function example(features) {
  const pbf = new PbfWriter();
  const nest = (tag, write) => pbf.writeMessage(tag, write, null);
  nest(1, () => {
    for (const [name, strings] of Object.entries(features)) {
      nest(1, () => {
        pbf.writeStringField(1, name);
        nest(2, () =>
          typeof strings[0] === 'number'
            ? nest(3, () => pbf.writePackedVarint(1, strings))
            : nest(1, () => {
                for (const bytes of strings) pbf.writeBytesField(1, bytes);
              }),
        );
      });
    }
  });
  return Buffer.from(pbf.finish());
}

export function tfRecord(records) {
  const checked = (bytes) => {
    const [sum, tail] = [crc32c.buf(bytes), Buffer.alloc(4)];
    tail.writeUInt32LE((((sum >>> 15) | (sum << 17)) + 0xa282ead8) >>> 0);
    return [bytes, tail];
  };
  return Buffer.concat(
    records.flatMap((record) => [
      ...checked(Buffer.from(BigUint64Array.of(BigInt(record.length)).buffer)),
      ...checked(record),
    ]),
  );
}

export const levels = (image, white = 255) => Array.from(image, (value) => Math.round(value * white));

/** An uncompressed grey TIFF of one row, in any sample type. */
export function greyTiff(values, sampleFormat) {
  const { length, byteLength, BYTES_PER_ELEMENT } = values;
  const tags = {
    256: length,
    257: 1,
    258: 8 * BYTES_PER_ELEMENT,
    259: 1,
    262: 1,
    273: 8,
    277: 1,
    278: 1,
    279: byteLength,
    339: sampleFormat,
  };
  const entries = Object.entries(tags).flatMap(([tag, value]) => [Number(tag), 4, 1, 0, value, 0]);
  const words = [
    Uint16Array.of(0x4949, 42, 8 + byteLength, 0),
    values,
    Uint16Array.of(entries.length / 6, ...entries, 0, 0),
  ];
  return Buffer.concat(words.map(({ buffer }) => Buffer.from(buffer)));
}

export const valuesOf = (images) =>
  Array.from({ length: images.count }, (_, i) => [...images.image(i)]).flat();
