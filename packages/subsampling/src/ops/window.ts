import type { Group } from '@gsub/groups';
import { boxPoints } from '@gsub/support/internal';

/** What lies beyond the edge. `'reflect'` mirrors without repeating the edge, as `numpy.pad` does. */
export type Border = 'periodic' | 'zero' | 'reflect';

/** The offsets of a window's taps. An even size has one more after the centre than before it. */
export const windowOffsets = (size: readonly number[]): number[][] =>
  boxPoints(
    size,
    size.map((n) => -((n - 1) >> 1)),
  );

function resolve(u: number, size: number, border: Border): number {
  if (u >= 0 && u < size) return u;
  if (border === 'zero') return -1;
  const period = border === 'periodic' ? size : Math.max(1, 2 * size - 2);
  const wrapped = ((u % period) + period) % period;
  return wrapped < size ? wrapped : period - wrapped;
}

/**
 * table[p·offsets + d] is the index in `shape` of the point stride·p + offsets[d], or −1 beyond a zero border,
 * for each point p of a grid of `counts`.
 */
export function neighbourTable(
  shape: readonly number[],
  counts: readonly number[],
  stride: readonly number[],
  offsets: readonly (readonly number[])[],
  border: Border,
): Int32Array {
  let table = new Int32Array(offsets.length);
  for (const [axis, size] of shape.entries()) {
    const line = new Int32Array(counts[axis] * offsets.length).map((_, i) =>
      resolve(
        Math.floor(i / offsets.length) * stride[axis] + offsets[i % offsets.length][axis],
        size,
        border,
      ),
    );
    const outer = table;
    table = new Int32Array(outer.length * counts[axis]).map((_, i) => {
      const before = outer[Math.floor(i / line.length) * offsets.length + (i % offsets.length)];
      return before < 0 || line[i % line.length] < 0 ? -1 : before * size + line[i % line.length];
    });
  }
  return table;
}

/** `matrix` times an offset counted in steps of the group's own lattice. */
export const turnOffset = ({ stride, fibre }: Group, h: number, offset: readonly number[]): number[] =>
  fibre.matrices[h].map((row, i) =>
    row.reduce((sum, entry, j) => sum + (entry * stride[j] * offset[j]) / stride[i], 0),
  );

/** table[(t, h)·offsets + d] is the index of (t + h·d, h): a window that turns with the element that reads it. */
export function turningWindowTable(group: Group, offsets: readonly (readonly number[])[]): Int32Array {
  const { shape, fibre } = group;
  const turned = fibre.matrices.flatMap((_, h) => offsets.map((offset) => turnOffset(group, h, offset)));
  return neighbourTable(
    shape,
    shape,
    shape.map(() => 1),
    turned,
    'periodic',
  ).map((position, i) => position * fibre.order + (Math.floor(i / offsets.length) % fibre.order));
}
