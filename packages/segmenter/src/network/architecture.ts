// The U-Net's layers and their order, for whatever runs or writes them.
import { range } from '@gsub/support/internal';

export interface Layer {
  readonly name: string;
  readonly kernel: number;
  /** The levels of its input and its output. Each has half the side of the one above. */
  readonly from: number;
  readonly to: number;
  readonly relu: boolean;
}

export interface Ops<T> {
  convolve(x: T, layer: Layer): T;
  /** To the level above, by linear interpolation. Point i comes to lie at 2i. */
  enlarge(x: T, from: number): T;
  add(a: T, b: T): T;
}

const DEPTH = 3;
export const STRIDE: number = 2 ** DEPTH;
/** No output depends on a pixel that is farther than this. It is a multiple of the stride. */
export const REACH = 48;
/** The logit, and the vector's steps down and right. */
export const OUTPUTS = 3;

const layer = (name: string, from: number, { to = from, kernel = 3, relu = true } = {}): Layer => ({
  name,
  kernel,
  from,
  to,
  relu,
});

export const FIRST: Layer = layer('first', 0, { kernel: 5 });
export const HEAD: Layer = layer('head', 0, { kernel: 1, relu: false });
const BOTTOM = layer('bottom', DEPTH);
const LEVELS = range(DEPTH).map((level) => ({
  down: layer(`down.${level}`, level, { to: level + 1 }),
  across: layer(`across.${level}`, level + 1),
  narrow: layer(`narrow.${level}`, level + 1, { kernel: 1, relu: false }),
  merge: layer(`merge.${level}`, level),
}));

/** Each layer between the first and the head, with the levels whose widths its input and its output have. */
export const HIDDEN: readonly { layer: Layer; widths: [number, number] }[] = [
  ...LEVELS.flatMap(({ down, across, narrow, merge }, level) => [
    ...[down, across, merge].map((own) => ({ layer: own, widths: [own.from, own.to] as [number, number] })),
    { layer: narrow, widths: [level + 1, level] as [number, number] },
  ]),
  { layer: BOTTOM, widths: [DEPTH, DEPTH] },
];

export function uNet<T>(ops: Ops<T>, images: T): T {
  function descend(skip: T, level: number): T {
    if (level === DEPTH) return ops.convolve(skip, BOTTOM);
    const { down, across, narrow, merge } = LEVELS[level];
    const below = descend(ops.convolve(ops.convolve(skip, down), across), level + 1);
    return ops.convolve(ops.add(skip, ops.enlarge(ops.convolve(below, narrow), level + 1)), merge);
  }
  return ops.convolve(descend(ops.convolve(images, FIRST), 0), HEAD);
}
