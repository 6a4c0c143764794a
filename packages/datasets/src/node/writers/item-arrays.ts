import type { ImageSet } from '../../image-set.js';
import type { ArrayStream } from './encode.js';

/** Labels that are whole numbers stay those numbers. Others become indices into `classes`. */
export function labelArrays({ labels, classes = [] }: Pick<ImageSet, 'labels' | 'classes'>): {
  labels?: ArrayStream;
  classes?: readonly string[];
} {
  if (!labels) return {};
  const numeric = !labels.includes(-1) && classes.every((name) => String(Number(name) | 0) === name);
  const values = numeric ? labels.map((label) => Number(classes[label])) : labels;
  return {
    labels: { shape: [labels.length], type: 'int32', chunks: [values] },
    classes: numeric ? undefined : classes,
  };
}
