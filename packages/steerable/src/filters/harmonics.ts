// Weiler and Cesa (2019): a filter is a sum of Gaussian rings times angular harmonics, so it can be sampled at any angle.
import { windowOffsets } from '@gsub/subsampling/internal';
import { range } from '@gsub/support/internal';

/** Its value at an offset (down, right). */
export type Harmonic = (offset: readonly number[]) => number;

/** The outermost ring is thinner, so that the window's square edge cuts little of it. */
const [RING_WIDTH, OUTER_RING_WIDTH] = [0.6, 0.4];

/** The highest frequency on each ring from the centre. Higher ones alias on the few pixels that a ring has. */
export const defaultFrequencies = (kernel: number): number[] =>
  range((kernel + 1) / 2).map((radius) =>
    radius === 0 ? 0 : radius === (kernel - 1) / 2 ? Math.max(2, radius) : radius + 1,
  );

/** Each has a norm of about 1 on the window. */
export function harmonicsOf(kernel: number, frequencies: readonly number[]): Harmonic[] {
  const window = windowOffsets([kernel, kernel]);
  return frequencies.flatMap((highest, radius) => {
    const width = radius > 0 && radius === frequencies.length - 1 ? OUTER_RING_WIDTH : RING_WIDTH;
    return range(highest + 1).flatMap((frequency) => {
      const ring: Harmonic = ([down, right]) => {
        const distance = Math.hypot(down, right);
        // The centre has no angle.
        return frequency > 0 && distance < 1e-9 ? 0 : Math.exp(-0.5 * ((distance - radius) / width) ** 2);
      };
      const waves = frequency === 0 ? [Math.cos] : [Math.cos, Math.sin];
      const norm = Math.hypot(...window.map(ring)) / Math.sqrt(waves.length);
      return waves.map(
        (wave): Harmonic =>
          (offset) =>
            (ring(offset) * wave(frequency * Math.atan2(offset[1], offset[0]))) / norm,
      );
    });
  });
}
