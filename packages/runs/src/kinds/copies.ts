// How close the vectors of an image's moved copies are, over the typical distance between two vectors.
import { isAnyAngle } from '../options/models.js';

/** On a grid's group they are equal. This leaves room for the rounding of images that were resized. */
const WITHIN_GRID = 1e-4;
/** On e2, nine in ten copies that are turned by any angle have codes this close. */
const WITHIN_ANY_ANGLE = 0.08;
/** Most such copies have embeddings this close. */
const WITHIN_EMBEDDING = 0.12;

export const codesWithin = (group: string): number => (isAnyAngle(group) ? WITHIN_ANY_ANGLE : WITHIN_GRID);

export const embeddingsWithin = (group: string): number =>
  group.endsWith('e2') ? WITHIN_EMBEDDING : codesWithin(group);
