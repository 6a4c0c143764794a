// A call's arguments and its result are trees of lists and plain objects. Their leaves are tensors, data, and settings.
import { Random } from '@gsub/random';
import * as tf from '@tensorflow/tfjs-core';

const isPlainObject = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null && Object.getPrototypeOf(value) === Object.prototype;

/** Among the arguments: a random stream, or a list of anything but tensors and lists, such as poses. */
export const isDatum = (value: unknown): value is object =>
  value instanceof Random ||
  (Array.isArray(value) &&
    value.length > 0 &&
    !value.some((item) => item instanceof tf.Tensor || Array.isArray(item)));

/** A copy of the tree with other leaves. `isLeaf` names the lists and objects that are not to be opened. */
export function mapLeaves(
  tree: unknown,
  isLeaf: (value: unknown) => boolean,
  change: (leaf: unknown) => unknown,
): unknown {
  if (isLeaf(tree)) return change(tree);
  if (Array.isArray(tree)) return tree.map((item) => mapLeaves(item, isLeaf, change));
  if (!isPlainObject(tree)) return change(tree);
  const copy: Record<string, unknown> = {};
  for (const key in tree) copy[key] = mapLeaves(tree[key], isLeaf, change);
  return copy;
}

/** A call's arguments, taken apart. */
export class Arguments {
  readonly tensors: tf.Tensor[] = [];
  readonly data: object[] = [];
  /** The trees' forms, the shapes and the settings. One plan serves the calls that agree in these. */
  private readonly signature: unknown[] = [];

  constructor(args: readonly unknown[]) {
    for (const arg of args) this.add(arg);
  }

  /** Its values could change unseen. */
  get hasTypedArray(): boolean {
    return this.signature.some((entry) => ArrayBuffer.isView(entry));
  }

  /** Tells whether another call has this one's signature. It holds no tensor. */
  matcher(): (other: Arguments) => boolean {
    const { signature } = this;
    return (other) =>
      other.signature.length === signature.length &&
      other.signature.every((entry, i) => Object.is(entry, signature[i]));
  }

  private add(value: unknown): void {
    const { signature } = this;
    if (value instanceof tf.Tensor) {
      this.tensors.push(value);
      signature.push(tf.Tensor, value.dtype, value.rank, ...value.shape);
    } else if (isDatum(value)) {
      this.data.push(value);
      signature.push(isDatum, (value as unknown[]).length);
    } else if (Array.isArray(value)) {
      signature.push(Array, value.length);
      for (const item of value) this.add(item);
    } else if (isPlainObject(value)) {
      signature.push(Object, Object.keys(value).join());
      for (const key in value) this.add(value[key]);
    } else signature.push(value);
  }
}
