import type { Group } from '@gsub/groups';
import type { Border } from '@gsub/subsampling';
import { turnOffset, windowOffsets } from '@gsub/subsampling/internal';

/**
 * The geometry of a convolution between a fine map and a coarse one (they may be equally large):
 *
 *     coarse[p, a] = gain · Σ_τ fine[stride·p + offsets[d], s] · filter[slots[τ]],   with reads[a][τ] = d·fineFibre + s
 *
 * A transposed plan runs the adjoint of this, from coarse to fine.
 */
export interface Plan {
  readonly fine: Group;
  readonly coarse: Group;
  /** The size of the fine side's fibre axis: 1 where it is an image. */
  readonly fineFibre: number;
  readonly stride: readonly number[];
  readonly border: Border;
  readonly offsets: readonly (readonly number[])[];
  readonly reads: readonly (readonly number[])[];
  readonly slots: readonly number[];
  readonly gain: number;
  readonly transposed: boolean;
  /** Every output must add its terms in the order of τ, so that moving the input moves the output to the bit. */
  readonly exact: boolean;
}

export interface PlanRequest
  extends Pick<Plan, 'fine' | 'coarse' | 'border' | 'gain' | 'transposed' | 'exact'> {
  readonly image: boolean;
  readonly kernel: readonly number[];
}

export const isHexagonal = ({ fibre }: Group): boolean =>
  fibre.matrices.some((matrix) => matrix.some((row) => row.filter((entry) => entry !== 0).length > 1));

/** The taps of the kernel that are used, by index. On a hexagonal grid two corners of the box are not. */
export function windowOf(call: string, group: Group, kernel: readonly number[]): Map<number, number[]> {
  const box = windowOffsets(kernel);
  const inside = new Set(box.map(String));
  const stays = (offset: number[]): boolean =>
    group.fibre.matrices.every((_, h) => inside.has(String(turnOffset(group, h, offset))));
  const window = new Map([...box.entries()].filter(([, offset]) => stays(offset)));
  const isHexagon = isHexagonal(group) && kernel.every((size) => size === kernel[0] && size % 2 === 1);
  if (window.size === box.length || isHexagon) return window;
  const why = kernel.some((size) => size % 2 === 0)
    ? 'an even size has no centre tap to turn about'
    : 'its sides differ';
  const size = Math.max(...kernel) | 1;
  throw new RangeError(
    `${call}: ${group.name} does not map a ${kernel.join('×')} window to itself, because ${why}. Use kernel ${size}.`,
  );
}

function build(call: string, { image, kernel, ...request }: PlanRequest): Plan {
  const { fine, coarse, transposed } = request;
  const { table, inverses } = fine.fibre;
  const fineFibre = image ? 1 : fine.fibre.order;
  // A tap is the element (d, s). The adjoint of reading at k·(d, s)⁻¹ is the convolution of the upsampled map.
  const taps = [...windowOf(call, fine, kernel)].flatMap(([tap, d]) =>
    Array.from({ length: fineFibre }, (_, s) => ({
      slot: tap * fineFibre + s,
      s: transposed ? inverses[s] : s,
      d: transposed ? turnOffset(fine, inverses[s], d).map((value) => -value) : d,
    })),
  );
  // In the order of memory, so that a kernel can take a row of the window as one run.
  const sorted = taps
    .map(({ d }) => d)
    .sort((a, b) => a.map((value, axis) => value - b[axis]).find(Boolean) ?? 0);
  const offsets = new Map(sorted.map((d) => [String(d), d]));
  const indices = new Map([...offsets.keys()].map((key, index) => [key, index]));
  const reads = coarse.fibre.matrices.map((matrix) => {
    const h = fine.fibre.indexOf(matrix);
    return taps.map(
      ({ d, s }) =>
        (indices.get(String(turnOffset(fine, h, d))) as number) * fineFibre + (image ? 0 : table[h][s]),
    );
  });
  const stride = coarse.stride.map((step, axis) => step / fine.stride[axis]);
  return {
    ...request,
    fineFibre,
    stride,
    offsets: [...offsets.values()],
    reads,
    slots: taps.map(({ slot }) => slot),
  };
}

const plans = new Map<string, Plan>();
const MOST_PLANS = 256;

const descriptions = new WeakMap<Group, string>();

function describe(group: Group): string {
  const text = descriptions.get(group) ?? `${group.grid};${group.stride};${group.fibre.matrices}`;
  descriptions.set(group, text);
  return text;
}

/** Backends key their own tables by the plan, so equal requests get the same object. */
export function planFor(call: string, request: PlanRequest): Plan {
  const { fine, coarse, ...rest } = request;
  const key = `${describe(fine)}|${describe(coarse)}|${JSON.stringify(rest)}`;
  const plan = plans.get(key) ?? build(call, request);
  plans.delete(key);
  plans.set(key, plan);
  if (plans.size > MOST_PLANS) plans.delete(plans.keys().next().value as string);
  return plan;
}
