import type { AnySet } from '@gsub/datasets/internal';
import type { Picture } from '@gsub/report';
import { range } from '@gsub/support/internal';
import { nameOf } from '../jobs/batches.js';

/** How many images a row of the report has. */
export const SHOWN = 8;

export const inputsOf = (set: AnySet, alpha: boolean): Picture[] =>
  range(set.count).map((index) => ({
    shape: set.shape,
    values: set.image(index),
    title: nameOf(set, index),
    alpha,
  }));
