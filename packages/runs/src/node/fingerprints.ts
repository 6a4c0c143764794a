import { createHash } from 'node:crypto';
import { crc32 } from 'node:zlib';
import type { AnySet, LoadedImages } from '@gsub/datasets/internal';
import { range, spaced } from '@gsub/support/internal';

export const hash = (data: string | Uint8Array): string =>
  createHash('sha256').update(data).digest('hex').slice(0, 16);

export const checksum = ({ buffer, byteOffset, byteLength }: ArrayBufferView, earlier = 0): number =>
  crc32(new Uint8Array(buffer, byteOffset, byteLength), earlier);

/** A hash of some of the images, which tells other data of the same size. */
export function fingerprint(set: AnySet): string {
  const digest = createHash('sha256');
  // In 8 bits, so that a last-bit difference between runtimes does not read as other data.
  for (const i of spaced(range(set.count), 64)) {
    const image = set.image(i);
    const bytes = new Uint8Array(image.length);
    for (let at = 0; at < image.length; at++) bytes[at] = Math.round(image[at] * 255);
    digest.update(bytes);
  }
  return digest.digest('hex').slice(0, 16);
}

/** A hash of every image and its scale. It reads the values as they are held where it can, which spares scaling them. */
export function fingerprintOfAll({ images, preparation, heldValues }: LoadedImages): string {
  const sums = new Uint32Array(images.count).map((_, index) =>
    checksum(heldValues?.(index) ?? images.image(index)),
  );
  const scaling = heldValues && [preparation.alpha, preparation.intensity];
  return hash(
    JSON.stringify([images.shape, scaling, images.columns?.scale, hash(new Uint8Array(sums.buffer))]),
  );
}
