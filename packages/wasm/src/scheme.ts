import type { Plan } from '@gsub/gconv/internal';
import { neighbourTable } from '@gsub/subsampling/internal';
import { sizeOf } from '@gsub/support/internal';
import { type Fourier, fourierOf } from './fourier.js';

/** How the rows of a tile lie in one side's maps: `Side` in assembly/transfer.ts, counted in floats. */
export interface Side {
  readonly neighbours: Int32Array;
  readonly offsets: number;
  readonly itemSize: number;
  readonly positionSize: number;
  readonly reads: Int32Array;
  readonly members: number;
  readonly cyclic: boolean;
  readonly run: number;
  /** The taps come in groups of this many, whose runs follow one another in memory except at a border. */
  readonly span: number;
  /** Whether two rows can touch the same values, as windows on the fine side do. */
  readonly overlaps: boolean;
}

/** A block of the filter: matrix[row…, column…] += scale · filter[slot]. */
export interface Term {
  readonly matrix: number;
  readonly row: number;
  readonly column: number;
  readonly slot: number;
  readonly scale: number;
}

/** A convolution as GEMMs: gather a tile from the input, multiply slices of it by matrices made from the filter, scatter. */
export interface Scheme {
  readonly rowsPerItem: number;
  readonly input: Side;
  readonly output: Side;
  /** The channels of one block of the filter. */
  readonly inputs: number;
  readonly outputs: number;
  readonly matrices: readonly { readonly rows: number; readonly columns: number }[];
  readonly terms: readonly Term[];
  /** Each takes columns of the input tile from `from` to columns of the output tile from `to`. In rising order. */
  readonly products: readonly { readonly matrix: number; readonly from: number; readonly to: number }[];
}

/** What a scheme needs of a plan. tfjs's own convolutions are described this way too. */
export interface Geometry extends Pick<Plan, 'fineFibre' | 'reads' | 'slots' | 'gain' | 'transposed'> {
  /** [coarse positions, offsets]: fine positions, or −1. */
  readonly neighbours: Int32Array;
  readonly offsets: number;
  readonly finePositions: number;
  /** The offsets come in rows of this many neighbouring positions. */
  readonly rowLength: number;
}

/** One way to multiply, from fine to coarse. Everything is counted in blocks of channels. */
interface Layout extends Pick<Scheme, 'matrices' | 'terms' | 'products'> {
  /** [taps, members] of reads d·fineFibre + s. */
  readonly fineReads: readonly number[];
  /** Blocks in one run on the fine side. */
  readonly fineRun: number;
  readonly span?: number;
  readonly fourier?: Fourier;
}

/** The fibre folded into the channels: one product, whose filter repeats each weight in turned places. */
function folded({ reads, slots, offsets, fineFibre, rowLength }: Geometry): Layout {
  return {
    span: rowLength,
    fineReads: Array.from({ length: offsets }, (_, d) => d * fineFibre),
    fineRun: fineFibre,
    matrices: [{ rows: offsets * fineFibre, columns: reads.length }],
    terms: reads.flatMap((row, a) =>
      row.map((read, tap) => ({ matrix: 0, row: read, column: a, slot: slots[tap], scale: 1 })),
    ),
    products: [{ matrix: 0, from: 0, to: 0 }],
  };
}

/** Each member gathers its own turned window and meets the same matrix, so all add their terms in the same order. */
function inOwnFrame({ reads, slots }: Geometry): Layout {
  return {
    fineReads: reads.flat(),
    fineRun: 1,
    matrices: [{ rows: slots.length, columns: 1 }],
    terms: slots.map((slot, row) => ({ matrix: 0, row, column: 0, slot, scale: 1 })),
    products: reads.map((_, a) => ({ matrix: 0, from: a * slots.length, to: a })),
  };
}

/** The taps fall into orbits under the coarse fibre. Along each orbit the convolution is a correlation on that fibre alone. */
function overOrbits({ reads, slots }: Geometry, fourier: Fourier): Layout {
  const slotOf = new Map(reads[0].map((read, tap) => [read, slots[tap]]));
  const orbits = slots
    .map((_, tap) => reads.map((row) => row[tap]))
    .filter((orbit) => orbit[0] === Math.min(...orbit));
  const termsOf = (weights: readonly number[], matrix: number, k: number, column: number): Term[] =>
    orbits.flatMap((orbit, o) =>
      weights.map((scale, f) => ({
        matrix,
        row: k * orbits.length + o,
        column,
        slot: slotOf.get(orbit[f]) as number,
        scale,
      })),
    );
  // Both rows of a two-dimensional representation meet the same matrix, which is then built and cached once.
  const keys = fourier.blocks.map(({ weights }) => String(weights));
  const distinct = fourier.blocks.filter((_, i) => keys.indexOf(keys[i]) === i);
  return {
    fourier,
    fineReads: orbits.flatMap((orbit) => fourier.members.map((a) => orbit[a])),
    fineRun: 1,
    matrices: distinct.map(({ weights }) => ({
      rows: weights.length * orbits.length,
      columns: weights.length,
    })),
    terms: distinct
      .flatMap(({ weights }, matrix) =>
        weights.flatMap((row, k) => row.flatMap((entry, j) => termsOf(entry, matrix, k, j))),
      )
      .filter(({ scale }) => scale !== 0),
    products: fourier.blocks.map(({ first }, i) => ({
      matrix: [...new Set(keys)].indexOf(keys[i]),
      from: first * orbits.length,
      to: first,
    })),
  };
}

function assemble(geometry: Geometry, layout: Layout, inputs: number, outputs: number): Scheme {
  const { fineFibre, offsets, transposed, gain } = geometry;
  const [fineChannels, coarseChannels] = transposed ? [outputs, inputs] : [inputs, outputs];
  const rowsPerItem = geometry.neighbours.length / offsets;
  const shared = { members: layout.fourier?.members.length ?? 1, cyclic: layout.fourier?.cyclic ?? false };
  const [fineSize, coarseSize] = [fineFibre * fineChannels, geometry.reads.length * coarseChannels];
  const fine: Side = {
    ...shared,
    neighbours: geometry.neighbours.map((position) => (position < 0 ? -1 : 4 * position * fineSize)),
    offsets,
    itemSize: geometry.finePositions * fineSize,
    positionSize: fineSize,
    reads: Int32Array.from(
      layout.fineReads.flatMap((read) => [
        4 * Math.floor(read / fineFibre),
        4 * (read % fineFibre) * fineChannels,
      ]),
    ),
    run: layout.fineRun * fineChannels,
    span: layout.span ?? 1,
    overlaps: true,
  };
  const coarse: Side = {
    ...shared,
    neighbours: new Int32Array(rowsPerItem).map((_, position) => 4 * position * coarseSize),
    offsets: 1,
    itemSize: rowsPerItem * coarseSize,
    positionSize: coarseSize,
    reads: Int32Array.from((layout.fourier?.members ?? [0]).flatMap((a) => [0, 4 * a * coarseChannels])),
    run: coarseSize / shared.members,
    span: 1,
    overlaps: false,
  };
  const oriented = <T>(onFine: T, onCoarse: T): [T, T] =>
    transposed ? [onCoarse, onFine] : [onFine, onCoarse];
  const floats = (onFine: number, onCoarse: number): [number, number] =>
    oriented(onFine * fineChannels, onCoarse * coarseChannels);
  const [input, output] = oriented(fine, coarse);
  return {
    rowsPerItem,
    input,
    output,
    inputs,
    outputs,
    matrices: layout.matrices.map((matrix) => {
      const [rows, columns] = floats(matrix.rows, matrix.columns);
      return { rows, columns };
    }),
    terms: layout.terms.map((term) => {
      const [row, column] = floats(term.row, term.column);
      return { ...term, row, column, scale: term.scale * gain };
    }),
    products: layout.products.map((product) => {
      const [from, to] = floats(product.from, product.to);
      return { ...product, from, to };
    }),
  };
}

export const foldedScheme = (geometry: Geometry, inputs: number, outputs: number): Scheme =>
  assemble(geometry, folded(geometry), inputs, outputs);

function build(plan: Plan, inputs: number, outputs: number): Scheme {
  const sides = plan.stride.map((_, axis) => new Set(plan.offsets.map((offset) => offset[axis])).size);
  const isBox = sizeOf(sides) === plan.offsets.length;
  const geometry: Geometry = {
    ...plan,
    rowLength: isBox ? sides[sides.length - 1] : 1,
    neighbours: neighbourTable(plan.fine.shape, plan.coarse.shape, plan.stride, plan.offsets, plan.border),
    offsets: plan.offsets.length,
    finePositions: plan.fine.order / plan.fine.fibre.order,
  };
  if (plan.exact && plan.reads.length > 1) return assemble(geometry, inOwnFrame(geometry), inputs, outputs);
  // An image has no fibre axis, so the orbits of its taps are not free.
  const fourier = plan.fineFibre > 1 ? fourierOf(plan.coarse.fibre) : undefined;
  return assemble(geometry, fourier ? overOrbits(geometry, fourier) : folded(geometry), inputs, outputs);
}

const schemes = new WeakMap<Plan, Map<string, Scheme>>();

export function schemeOf(plan: Plan, filterShape: readonly number[]): Scheme {
  const [inputs, outputs] = filterShape.slice(-2);
  const byChannels = schemes.get(plan) ?? new Map<string, Scheme>();
  const scheme = byChannels.get(`${inputs},${outputs}`) ?? build(plan, inputs, outputs);
  schemes.set(plan, byChannels.set(`${inputs},${outputs}`, scheme));
  return scheme;
}
