// Takes batch effects out of the embedding. The reference is the run's own controls, so uncorrected objects still fit its space.
import {
  type BatchCorrection,
  correctBatches,
  fitBatch,
  referenceOf,
  type Spread,
} from '@gsub/statistics/internal';
import { joinRows, listed, plural, rowsOf, UsageError } from '@gsub/support/internal';
import * as v from 'valibot';
import { cellsOf, singleColumns } from '../../table/lookup.js';
import type { Column, Table } from '../../table/table.js';
import { type Batches, type BatchFlags, batchesIn, correctsBatches } from '../batches.js';
import type { Stage, Subject } from './stage.js';

interface Correction extends Spread {
  readonly flags: BatchFlags;
  /** The run's batches, and a row for each. */
  readonly names: readonly string[];
  readonly gains: Float32Array;
  readonly shifts: Float32Array;
}

const LEAST_CONTROLS = 20;
const FLOATS = v.instance(Float32Array);

/** Refuses what cannot be corrected. */
export function checkedBatches(table: Table, flags: BatchFlags): Batches {
  const batches = batchesIn(table, flags);
  const names = [...new Set(batches.cells)];
  const unnamed = batches.cells.filter((cell) => !cell).length;
  if (unnamed > 0)
    throw new UsageError(
      `The column "${flags.batch}" of \`batch\` is empty for ${plural(unnamed, 'object')}.`,
    );
  const lacking = names.filter((name) => (batches.controls.get(name)?.length ?? 0) < LEAST_CONTROLS);
  if (lacking.length === 0) return batches;
  throw new UsageError(
    `A batch needs ${LEAST_CONTROLS} ${flags.control ? `objects with ${flags.control}` : 'objects'} to be corrected, and ${flags.batch} ${listed(lacking, 5)} ${lacking.length > 1 ? 'have' : 'has'} fewer. Leave out those files with \`exclude\`, or choose a coarser \`batch\`.`,
  );
}

/** A new batch is corrected by its own controls, or else as the run's batch of that name was. */
function correctionsFor(
  fitted: Correction,
  { table, isNewBatch, isEachAlone, note }: Subject,
): (BatchCorrection | undefined)[] {
  const { flags, names } = fitted;
  const [gains, shifts] = [fitted.gains, fitted.shifts].map((all) => rowsOf(all, names.length));
  const known = new Map<string, BatchCorrection>(
    names.map((name, i) => [name, { gain: gains[i], shift: shifts[i] }]),
  );
  const column = singleColumns(table).find(({ name }) => name === flags.batch);
  let cells = column ? cellsOf(column) : new Array<string>(table.count).fill('');
  try {
    const own = isEachAlone ? undefined : batchesIn(table, flags);
    const rows = table.rows('embedding');
    cells = own?.cells ?? cells;
    for (const [name, controls] of isNewBatch && own ? own.controls : [])
      if (controls.length >= LEAST_CONTROLS)
        known.set(
          name,
          fitBatch(
            controls.map((object) => rows[object]),
            fitted,
          ),
        );
  } catch (error) {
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
  method: 'centre and spread of controls',
  version: 1,
  needs: ['embed', 'batches'],
  scope: 'model',
  schema: v.pipe(
    v.object({
      flags: v.object({ batch: v.string(), control: v.optional(v.string()) }),
      names: v.array(v.string()),
      centre: FLOATS,
      deviation: FLOATS,
      gains: FLOATS,
      shifts: FLOATS,
    }),
    v.check(
      ({ names, centre, gains, shifts }) =>
        [gains, shifts].every(({ length }) => length === names.length * centre.length),
      'a row for each batch',
    ),
  ),
  settings: ({ batch, control }) => (correctsBatches({ batch }) ? { batch, control } : undefined),
  async fit({ table, flags: { batch, control }, note }) {
    const rows = table.rows('embedding');
    const { controls } = checkedBatches(table, { batch, control });
    const sets = [...controls.values()].map((objects) => objects.map((object) => rows[object]));
    const reference = referenceOf(sets);
    const fits = sets.map((own) => fitBatch(own, reference));
    note(
      control
        ? `Corrected ${plural(sets.length, 'level')} of ${batch} by the objects with ${control}.`
        : `Corrected ${plural(sets.length, 'level')} of ${batch} by all their objects, which also removes real differences between them. To use controls, pass \`control\`.`,
    );
    const [gains, shifts] = (['gain', 'shift'] as const).map((part) =>
      joinRows(
        Float32Array,
        fits.map((fit) => fit[part]),
      ),
    );
    return {
      fitted: { flags: { batch, control }, names: [...controls.keys()], ...reference, gains, shifts },
    };
  },
  async apply(fitted, subject) {
    const { meaning, headings, axes } = subject.table.find('embedding') as Column;
    const corrections = correctionsFor(fitted, subject);
    return [
      {
        name: 'embedding',
        meaning: `${meaning}, with the effect of its batch taken out`,
        headings,
        axes,
        values: correctBatches(subject.table.rows('embedding'), (object) => corrections[object]),
        earlier: {
          name: 'embedding_uncorrected',
          meaning: 'The embedding before its batch was corrected',
          files: ['.npz'],
        },
      },
    ];
  },
};
