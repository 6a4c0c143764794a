import type { ImageSet, VolumeShape } from '@gsub/datasets';
import { fromQuaternion, type Matrix } from '@gsub/groups';
import { Random } from '@gsub/random';
import { range } from '@gsub/support/internal';

/** A normal quaternion is a uniform rotation. */
export function rotationOf(seed: number, index: number): Matrix {
  const random = new Random(`${seed}/rotation/${index}`);
  return fromQuaternion(range(4).map(() => random.normal()));
}

/** Cubes of one channel, each shrunk by `shrink` and turned at random about its middle, trilinearly, with Gaussian noise. */
export function turnedVolumes(
  set: ImageSet<VolumeShape>,
  shrink: number,
  noise: number,
  seed: number,
): ImageSet<VolumeShape> {
  const [side] = set.shape;
  const middle = (side - 1) / 2;
  const volumes = range(set.count).map((index) => {
    const source = set.image(index);
    const [[a, b, c], [d, e, f], [g, h, i]] = rotationOf(seed, index);
    const random = new Random(`${seed}/noise/${index}`);
    const at = (s: number, r: number, k: number): number =>
      Math.min(s, r, k) < 0 || Math.max(s, r, k) >= side ? 0 : source[(s * side + r) * side + k];
    return source.map((_, voxel) => {
      const u = shrink * (Math.floor(voxel / side ** 2) - middle);
      const v = shrink * ((Math.floor(voxel / side) % side) - middle);
      const w = shrink * ((voxel % side) - middle);
      const z = middle + a * u + d * v + g * w;
      const y = middle + b * u + e * v + h * w;
      const x = middle + c * u + f * v + i * w;
      let value = noise > 0 ? noise * random.normal() : 0;
      for (let corner = 0; corner < 8; corner++) {
        const s = Math.floor(z) + (corner >> 2);
        const r = Math.floor(y) + ((corner >> 1) & 1);
        const k = Math.floor(x) + (corner & 1);
        value += at(s, r, k) * (1 - Math.abs(z - s)) * (1 - Math.abs(y - r)) * (1 - Math.abs(x - k));
      }
      return value;
    });
  });
  return set.with({ image: (index) => volumes[index].slice() });
}
