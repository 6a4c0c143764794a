// Takes batch effects out of the embedding, by moving each batch onto the one with the most controls.
import { type BatchCorrection, batchCorrector, fitBatch } from '@gsub/analysis/internal';
import { joinRows, listed, plural, rowsOf, spaced, UsageError } from '@gsub/support/internal';
import * as v from 'valibot';
import { cellsOf, columnCalled } from '../../table/lookup.js';
import type { Column, Table } from '../../table/table.js';
import { type Batch, type Batches, type BatchFlags, batchesIn, correctsBatches } from '../batches.js';
import type { Stage, Subject } from './stage.js';

/** A sample of the batch that stays as it is: its controls, and then others with their conditions. */
interface Reference {
  readonly name: string;
  readonly rows: Float32Array;
  readonly conditions: readonly string[];
}

interface Correction {
  readonly flags: BatchFlags;
  readonly reference: Reference;
  readonly batches: readonly (BatchCorrection & { readonly name: string })[];
}

type Corrector = (vector: Float32Array) => Float32Array;

const LEAST_CONTROLS = 20;
/** Of controls, and of others. A run stores each batch's anchors, so many batches get fewer. */
const MOST_IN_REFERENCE = 500;
const anchorsFor = (batches: number): number => Math.max(60, Math.min(300, Math.round(2500 / batches)));
const FLOATS = v.instance(Float32Array);

function referenceOf(
  name: string,
  { byName, conditions }: Batches,
  rows: readonly Float32Array[],
): Reference {
  const { controls, others } = byName.get(name) as Batch;
  const [some, more] = [controls, others].map((objects) => spaced(objects, MOST_IN_REFERENCE));
  return {
    name,
    rows: joinRows(
      Float32Array,
      [...some, ...more].map((object) => rows[object]),
    ),
    conditions: [...some.map(() => ''), ...more.map((object) => conditions[object])],
  };
}

/** By its controls, and its objects of the conditions that the reference has too. A condition that only one has must not be matched. */
function fitOnto(
  reference: Reference,
  name: string,
  { byName, conditions }: Batches,
  rows: readonly Float32Array[],
  most: number,
): BatchCorrection {
  const { controls, others } = byName.get(name) as Batch;
  const [ours, theirs] = [new Set(others.map((object) => conditions[object])), new Set(reference.conditions)];
  const some = (objects: readonly number[]): Float32Array[] =>
    spaced(objects, most).map((object) => rows[object]);
  const targets = rowsOf(reference.rows, reference.conditions.length);
  return fitBatch(
    { controls: some(controls), others: some(others.filter((object) => theirs.has(conditions[object]))) },
    {
      controls: targets.filter((_, i) => !reference.conditions[i]),
      others: targets.filter((_, i) => ours.has(reference.conditions[i])),
    },
  );
}

/** Refuses what cannot be corrected. */
export function checkedBatches(table: Table, flags: BatchFlags): Batches {
  const batches = batchesIn(table, flags);
  const unnamed = batches.cells.filter((cell) => !cell).length;
  if (unnamed > 0)
    throw new UsageError(
      `The column "${flags.batch}" of \`batch\` is empty for ${plural(unnamed, 'object')}.`,
    );
  const lacking = [...batches.byName].flatMap(([name, { controls }]) =>
    controls.length < LEAST_CONTROLS ? name : [],
  );
  if (lacking.length === 0) return batches;
  throw new UsageError(
    `A batch needs ${LEAST_CONTROLS} ${flags.control ? `objects with ${flags.control}` : 'objects'} to be corrected, and ${flags.batch} ${listed(lacking, 5)} ${lacking.length > 1 ? 'have' : 'has'} fewer. Leave out those files with \`exclude\`, or choose a coarser \`batch\`.`,
  );
}

/** For each object. A new batch is corrected by its own controls, or else as the run's batch of that name was. */
function correctorsFor(
  { flags, reference, batches }: Correction,
  { table, isNewBatch, isEachAlone, note }: Subject,
): (Corrector | undefined)[] {
  const rows = table.rows('embedding');
  const { length } = rows[0];
  const known = new Map<string, Corrector>(
    batches.map((batch) => [batch.name, batchCorrector(batch, length)]),
  );
  const unmoved: Corrector = (vector) => vector;
  known.set(reference.name, unmoved);
  let cells: readonly string[] = new Array(table.count).fill('');
  try {
    cells = cellsOf(columnCalled(table, flags.batch as string, 'batch'));
    const own = isNewBatch && !isEachAlone ? batchesIn(table, flags) : undefined;
    for (const [name, { controls }] of own?.byName ?? []) {
      if (!own || controls.length < LEAST_CONTROLS) continue;
      const isReference = referenceOf(name, own, rows).rows.every((value, i) => value === reference.rows[i]);
      known.set(
        name,
        isReference
          ? unmoved
          : batchCorrector(fitOnto(reference, name, own, rows, anchorsFor(batches.length + 1)), length),
      );
    }
  } catch (error) {
    // New objects may lack either column.
    if (!(error instanceof UsageError)) throw error;
  }
  const corrections = cells.map((cell) => known.get(cell));
  const left = corrections.filter((correction) => !correction).length;
  if (left > 0)
    note(
      `Warning: the run corrects for ${flags.batch}, and that was not done for ${plural(left, 'object')}. To do it, explore them with \`like\`, and a \`table\` that gives each batch ${LEAST_CONTROLS} objects${flags.control ? ` with ${flags.control}` : ''}.`,
    );
  return corrections;
}

export const correct: Stage<Correction> = {
  name: 'correct',
  method: 'mutual nearest neighbours',
  version: 1,
  needs: ['embed', 'batches'],
  scope: 'model',
  schema: v.object({
    flags: v.object({ batch: v.string(), control: v.optional(v.string()) }),
    reference: v.object({ name: v.string(), rows: FLOATS, conditions: v.array(v.string()) }),
    batches: v.array(
      v.pipe(
        v.object({ name: v.string(), anchors: FLOATS, moves: FLOATS }),
        v.check(
          ({ anchors, moves }) => anchors.length === moves.length && moves.length > 0,
          'a move for each anchor',
        ),
      ),
    ),
  }),
  settings: ({ batch, control }) => (correctsBatches({ batch }) ? { batch, control } : undefined),
  async fit({ table, flags: { batch, control }, note }) {
    const rows = table.rows('embedding');
    const all = checkedBatches(table, { batch, control });
    const [first, ...others] = [...all.byName]
      .sort(([, a], [, b]) => b.controls.length - a.controls.length)
      .map(([name]) => name);
    const reference = referenceOf(first, all, rows);
    const moved = `Moved ${plural(others.length, 'other value')} of ${batch} onto ${first}`;
    note(
      control
        ? `${moved}, by the objects with ${control} and those of the other conditions that both have.`
        : `${moved}, by all their objects. That also removes real differences between them. To use controls, pass \`control\`.`,
    );
    return {
      fitted: {
        flags: { batch, control },
        reference,
        batches: others.map((name) => ({
          name,
          ...fitOnto(reference, name, all, rows, anchorsFor(all.byName.size)),
        })),
      },
    };
  },
  async apply(fitted, subject) {
    const { meaning, headings, axes } = subject.table.find('embedding') as Column;
    const correctors = correctorsFor(fitted, subject);
    return [
      {
        name: 'embedding',
        meaning: `${meaning}, with the effect of its batch taken out`,
        headings,
        axes,
        values: joinRows(
          Float32Array,
          subject.table.rows('embedding').map((row, object) => correctors[object]?.(row) ?? row),
        ),
        earlier: {
          name: 'embedding_uncorrected',
          meaning: 'The embedding before its batch was corrected',
          files: ['.npz'],
        },
      },
    ];
  },
};
