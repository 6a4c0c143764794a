import type { Element } from './element.js';
import type { Group } from './group.js';
import { modulo, product } from './matrix.js';

/** What an array is a function of: `'grid'` is [...shape, channels]; `'group'` is [...shape, fibre, channels]. */
export type Domain = 'grid' | 'group';

export type NumberArray =
  | Int8Array
  | Uint8Array
  | Uint8ClampedArray
  | Int16Array
  | Uint16Array
  | Int32Array
  | Uint32Array
  | Float32Array
  | Float64Array;

export function countChannels(call: string, group: Group, values: NumberArray, domain: Domain): number {
  const sites = domain === 'grid' ? product(group.shape) : group.order;
  if (values.length > 0 && values.length % sites === 0) return values.length / sites;
  throw new RangeError(`${call}: ${values.length} values do not fill the ${sites} sites of ${group} evenly.`);
}

function gridPermutation({ shape, stride }: Group, g: Element): Int32Array {
  // Missing leading axes have size 1, so that one loop serves lines, planes and volumes.
  const missing = 3 - shape.length;
  const triple = (entry: (axis: number) => number, fill: number): number[] =>
    [0, 1, 2].map((i) => (i < missing ? fill : entry(i - missing)));
  const [n0, n1, n2] = triple((axis) => shape[axis], 1);
  const start = triple((axis) => modulo(g.shift[axis] / stride[axis], shape[axis]), 0);
  const [a, b, [c0, c1, c2]] = [-missing, 1 - missing, 2 - missing].map((from) =>
    triple(
      (axis) => (from < 0 ? 0 : modulo((g.matrix[axis][from] * stride[from]) / stride[axis], shape[axis])),
      0,
    ),
  );
  const targets = new Int32Array(n0 * n1 * n2);
  for (let i = 0, site = 0; i < n0; i++) {
    for (let j = 0; j < n1; j++) {
      let u0 = (start[0] + i * a[0] + j * b[0]) % n0;
      let u1 = (start[1] + i * a[1] + j * b[1]) % n1;
      let u2 = (start[2] + i * a[2] + j * b[2]) % n2;
      for (let k = 0; k < n2; k++) {
        targets[site++] = (u0 * n1 + u1) * n2 + u2;
        u0 = u0 + c0 < n0 ? u0 + c0 : u0 + c0 - n0;
        u1 = u1 + c1 < n1 ? u1 + c1 : u1 + c1 - n1;
        u2 = u2 + c2 < n2 ? u2 + c2 : u2 + c2 - n2;
      }
    }
  }
  return targets;
}

/**
 * For each site u of the domain, the index of g·u. Reading x through it gives the view g⁻¹·x.
 * @example
 * const table = permutation(G, G.element({ shift: [1, 0] }));
 */
export function permutation(group: Group, g: Element, domain: Domain = 'grid'): Int32Array {
  const { order, table } = group.fibre;
  const row = table[group.indexOf(g) % order];
  const positions = gridPermutation(group, g);
  if (domain === 'grid') return positions;
  const targets = new Int32Array(group.order);
  for (let u = 0; u < positions.length; u++) {
    for (let s = 0; s < order; s++) targets[u * order + s] = positions[u] * order + row[s];
  }
  return targets;
}

/**
 * A moved copy of `values`: (g·x)(u) = x(g⁻¹u). The number of channels follows from the length.
 * @example
 * const turned = act(G, G.element({ rotate: 90 }), pixels);
 */
export function act<T extends NumberArray>(group: Group, g: Element, values: T, domain: Domain = 'grid'): T {
  const channels = countChannels('act', group, values, domain);
  const targets = permutation(group, g, domain);
  // Not slice(), which shares memory when `values` is a Node Buffer.
  const moved = Uint8Array.prototype.slice.call(values) as T;
  for (let site = 0, from = 0; site < targets.length; site++) {
    const to = targets[site] * channels;
    for (let c = 0; c < channels; c++) moved[to + c] = values[from++];
  }
  return moved;
}

/**
 * The points that the group sends `point` to, each once.
 * @example
 * const points = orbit(p4([8, 8]), [1, 2]);
 */
export function orbit(group: Group, point: readonly number[]): number[][] {
  if (point.length !== group.grid.length) {
    throw new RangeError(
      `orbit: a point of ${group} has ${group.grid.length} coordinates, but got [${point}].`,
    );
  }
  const points = Array.from(group.elements(), (g) => group.apply(g, point));
  return [...new Map(points.map((found) => [found.join(), found])).values()];
}

/**
 * For each site, the first site of its orbit under the subgroup that `generators` generate.
 * @example
 * const labels = orbitLabels(G, [G.element({ flip: true })]);
 */
export function orbitLabels(
  group: Group,
  generators: readonly Element[],
  domain: Domain = 'grid',
): Int32Array {
  const moves = generators.map((g) => permutation(group, g, domain));
  const labels = new Int32Array(domain === 'grid' ? product(group.shape) : group.order).fill(-1);
  const stack = new Int32Array(labels.length);
  for (let first = 0; first < labels.length; first++) {
    if (labels[first] >= 0) continue;
    labels[first] = stack[0] = first;
    for (let size = 1; size > 0; ) {
      const site = stack[--size];
      for (let m = 0; m < moves.length; m++) {
        const next = moves[m][site];
        if (labels[next] < 0) {
          labels[next] = first;
          stack[size++] = next;
        }
      }
    }
  }
  return labels;
}
