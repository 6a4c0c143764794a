// The filters that obey k(h·d) = ρ_out(h)·k(d)·ρ_in(h)⁻¹. Summing any filter's images under the group gives one, so the basis is
// those sums for one harmonic between one input component and one output component.
import type { PointGroup } from '@gsub/groups';
import { type RowMap, transposeRows, windowOffsets } from '@gsub/subsampling/internal';
import { range } from '@gsub/support/internal';
import type { Block } from '../fields/field-type.js';
import { harmonicsOf } from './harmonics.js';

export interface Window {
  readonly symmetry: PointGroup;
  /** The frames of the input, as members of the symmetry. An image has only the identity. */
  readonly frames: readonly number[];
  readonly kernel: number;
  readonly frequencies: readonly number[];
}

const NEGLIGIBLE = 1e-7;

const dot = (a: Float64Array, b: Float64Array): number => a.reduce((sum, value, i) => sum + value * b[i], 0);

/** For each member h, a harmonic's values at h⁻¹·d over the window. */
function turnedHarmonics({ symmetry, kernel, frequencies }: Window): number[][][] {
  const offsets = windowOffsets([kernel, kernel]);
  return harmonicsOf(kernel, frequencies).map((harmonic) =>
    symmetry.inverses.map((inverse) =>
      offsets.map(([down, right]) =>
        harmonic(symmetry.matrices[inverse].map((row) => row[0] * down + row[1] * right)),
      ),
    ),
  );
}

/** As the output's first frame has it: [taps, frames, input width, output width]. */
function summedOverGroup(
  { symmetry, frames }: Window,
  turned: number[][],
  from: Block,
  to: Block,
  [input, output]: number[],
): Float64Array {
  const tapSize = frames.length * from.width * to.width;
  const filter = new Float64Array(turned[0].length * tapSize);
  for (const [member, taps] of turned.entries())
    for (let o = 0; o < to.width; o++) {
      const written = to.representation[member][o][output];
      if (written === 0) continue;
      for (const [s, frame] of frames.entries()) {
        const inFrame = from.representation[symmetry.table[symmetry.inverses[frame]][member]];
        for (let i = 0; i < from.width; i++) {
          const [factor, first] = [written * inFrame[i][input], (s * from.width + i) * to.width + o];
          if (factor !== 0)
            for (const [tap, value] of taps.entries()) filter[tap * tapSize + first] += factor * value;
        }
      }
    }
  return filter;
}

/** The group takes a regular field's first component to each of the others, so sums that start there are all, and are independent. */
function startingPairs(from: Block, to: Block): number[][] {
  if (to.isRegular) return range(from.size).map((input) => [input, 0]);
  if (from.isRegular) return range(to.size).map((output) => [0, output]);
  return range(from.size).flatMap((input) => range(to.size).map((output) => [input, output]));
}

function* basisFilters(window: Window, from: Block, to: Block): Generator<Float64Array> {
  const earlier: Float64Array[] = [];
  // Every frame of a field that is not regular repeats it.
  const copies = from.isRegular ? 1 : window.frames.length;
  for (const turned of turnedHarmonics(window))
    for (const pair of startingPairs(from, to)) {
      let filter = summedOverGroup(window, turned, from, to, pair);
      // Gram and Schmidt's method drops the sums that vanish or repeat.
      for (const other of earlier) {
        const share = dot(filter, other) / dot(other, other);
        filter = filter.map((value, i) => value - share * other[i]);
      }
      const squares = dot(filter, filter);
      if (squares < NEGLIGIBLE) continue;
      if (!from.isRegular && !to.isRegular) earlier.push(filter);
      // Inputs of variance 1 then give outputs of variance 1.
      const gain = Math.sqrt(to.width / (copies * squares));
      yield filter.map((value) => gain * value);
    }
}

const known = new Map<string, RowMap>();

/** From a weight for each basis filter, to the rows [taps, frames, input width, output width] of a filter. It may have no sources. */
export function basisOf(window: Window, from: Block, to: Block): RowMap {
  const key = JSON.stringify([from.key, to.key, window.frames, window.kernel, window.frequencies]);
  const cached = known.get(key);
  if (cached) return cached;
  const [starts, rows, values] = [[0], [] as number[], [] as number[]];
  for (const filter of basisFilters(window, from, to)) {
    for (const [row, value] of filter.entries()) {
      if (Math.abs(value) < NEGLIGIBLE) continue;
      rows.push(row);
      values.push(value);
    }
    starts.push(rows.length);
  }
  const basis = transposeRows({
    sourceCount: window.kernel ** 2 * window.frames.length * from.width * to.width,
    starts: Int32Array.from(starts),
    sources: Int32Array.from(rows),
    weights: Float32Array.from(values),
  });
  known.set(key, basis);
  return basis;
}
