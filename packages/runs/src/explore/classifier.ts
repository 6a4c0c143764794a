// The linear classifier of an explored run with labels: how it is trained, stored and applied.
import {
  estimateCounts,
  type HeldOut,
  probabilitiesOf,
  squaredDistance,
  trainDiscriminant,
} from '@gsub/analysis/internal';
import { meanOf } from '@gsub/arrays/internal';
import { argMax, joinRows, nthLeast, plural, rowsOf, spaced } from '@gsub/support/internal';
import * as v from 'valibot';
import type { ClassCount } from '../kinds/network.js';
import { COUNT, POSITIVE, SHARE } from '../stored/schemas.js';
import { fieldNumbers } from '../table/data-columns.js';
import type { Table } from '../table/table.js';
import { membersOf } from './portraits.js';

export interface Classifier {
  readonly classes: readonly string[];
  /** [classes × (dimensions + 1)]: each class's weights, and then its bias. */
  readonly weights: Float64Array;
  readonly sharpness: number;
  /** How many labelled objects it learnt from, and its cross-validated accuracy as a mean over the classes. */
  readonly learnt: number;
  readonly score?: number;
  readonly heldOut: HeldOut;
  /** The classes whose labelled objects are all in one field. */
  readonly confined: readonly string[];
  /** [classes × dimensions]: each class's mean. Nearly all the run's objects are within `reach` of one. */
  readonly centres: Float32Array;
  readonly reach: number;
}

const INTEGERS = v.instance(Int32Array);

export const CLASSIFIER: v.GenericSchema = v.pipe(
  v.object({
    classes: v.pipe(v.array(v.string()), v.minLength(2)),
    weights: v.instance(Float64Array),
    sharpness: POSITIVE,
    learnt: COUNT,
    score: v.optional(SHARE),
    heldOut: v.object({ labels: INTEGERS, guesses: INTEGERS, groups: v.optional(INTEGERS) }),
    confined: v.array(v.string()),
    centres: v.instance(Float32Array),
    reach: v.pipe(v.number(), v.minValue(0)),
  }),
  v.check(
    ({ classes, weights, centres }) => weights.length === centres.length + classes.length,
    'weights for each class',
  ),
);

/** The share of the run's own objects that are within its reach. */
const REACHED = 0.99;
/** A batch with more than this share beyond the reach gets a warning. */
const MOST_STRANGERS = 0.1;
/** Counts are not corrected among more classes, whose confusion no set of labels could measure. */
const MOST_COUNTED = 200;

const distanceToNearest = (centres: readonly Float32Array[], vector: Float32Array): number =>
  Math.sqrt(centres.reduce((least, centre) => Math.min(least, squaredDistance(centre, vector)), Infinity));

/**
 * From a table's embedding and labels. Undefined with fewer than two classes. Its confusion is always measured on whole
 * fields. Runs of format 2 calibrated their probabilities on single objects, and `calibrateBy` keeps that for them.
 */
export function trainClassifier(
  table: Table,
  calibrateBy: 'field' | 'object' = 'field',
): Classifier | undefined {
  const { values, classes } = table.find('label') ?? {};
  if (!classes) return undefined;
  const [labels, vectors, fields] = [values as Int32Array, table.rows('embedding'), fieldNumbers(table)];
  const trained = trainDiscriminant(vectors, labels, classes.length, fields);
  if (!trained) return undefined;
  const byObject =
    calibrateBy === 'object' && fields ? trainDiscriminant(vectors, labels, classes.length) : undefined;
  const { weights, sharpness } = byObject ?? trained;
  const tested = [...trained.tested.keys()];
  // A class that no object has gets the mean of all.
  const centres = membersOf(labels, classes.length).map((members) =>
    Float32Array.from(meanOf(members.length > 0 ? members.map((object) => vectors[object]) : vectors)),
  );
  const distances = Float32Array.from(spaced(vectors, 1000), (vector) => distanceToNearest(centres, vector));
  return {
    classes,
    weights: joinRows(Float64Array, weights),
    sharpness,
    learnt: trained.learnt,
    score: trained.score,
    heldOut: {
      labels: Int32Array.from(tested, (object) => labels[object]),
      guesses: Int32Array.from(trained.tested.values(), argMax),
      groups: fields && Int32Array.from(tested, (object) => fields[object]),
    },
    confined: trained.confined.map((label) => classes[label]),
    centres: joinRows(Float32Array, centres),
    reach: nthLeast(distances, Math.ceil(REACHED * (distances.length - 1))),
  };
}

/** Each vector's probability of each class. */
export function classify(
  { classes, weights, sharpness }: Classifier,
  vectors: readonly Float32Array[],
): Float32Array[] {
  const discriminant = { weights: rowsOf(weights, classes.length), sharpness };
  if (discriminant.weights[0].length !== vectors[0].length + 1)
    throw new RangeError("The run's classifier is damaged: it is not for this embedding.");
  return vectors.map((vector) => Float32Array.from(probabilitiesOf(discriminant, vector)));
}

/** `what` is what was guessed. */
export function accuracyNotes({ learnt, score, heldOut, confined }: Classifier, what: string): string[] {
  const accuracy =
    score === undefined
      ? ''
      : ` Its cross-validated accuracy is ${Math.round(100 * score)}%, as a mean over the labels${heldOut.groups ? ', with whole fields held out' : ''}.`;
  const notes = [`A linear classifier guessed ${what} from ${plural(learnt, 'labelled object')}.${accuracy}`];
  if (confined.length > 0)
    notes.push(
      `Every object labelled ${confined.map((name) => `"${name}"`).join(' or ')} was tested beside others of its own field, which may flatter that accuracy. Label some in more fields.`,
    );
  return notes;
}

/** A warning, where many vectors are unlike all that the run saw. */
export function strangerNotes(
  { classes, centres, reach }: Classifier,
  vectors: readonly Float32Array[],
): string[] {
  const [means, some] = [rowsOf(centres, classes.length), spaced(vectors, 1000)];
  const share = some.filter((vector) => distanceToNearest(means, vector) > 1.05 * reach).length / some.length;
  if (share <= MOST_STRANGERS) return [];
  return [
    `${Math.round(100 * share)}% of these objects are unlike any that the run saw, and their guesses and the counts may be wrong. Are they of another kind, or was the imaging different?`,
  ];
}

/** `fields` has each object's, as a number. */
export function countsOf(
  { classes, heldOut }: Classifier,
  rows: readonly Float32Array[],
  fields?: Int32Array,
): ClassCount[] | undefined {
  if (classes.length > MOST_COUNTED) return undefined;
  const counts = estimateCounts(rows.map(argMax), classes.length, heldOut, fields);
  return counts.map((count, k) => ({ label: classes[k], ...count }));
}
