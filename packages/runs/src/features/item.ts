import type { AnySet, Detail } from '@gsub/datasets/internal';

/** One object, with all that its set holds of it. */
export interface Item {
  readonly image: Float32Array;
  /** Its file's pixels to one of the image's. */
  readonly scale: number;
  readonly detail?: Detail;
  readonly silhouette?: Float32Array;
}

export const itemOf = (set: AnySet, index: number): Item => ({
  image: set.image(index),
  scale: Number(set.columns?.scale?.[index] ?? 1),
  detail: set.detail?.(index),
  silhouette: set.silhouette?.(index),
});
