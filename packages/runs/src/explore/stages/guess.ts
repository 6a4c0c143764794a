import { plural } from '@gsub/support/internal';
import { likeliest } from '../../table/measured-columns.js';
import type { NewColumn, Table } from '../../table/table.js';
import { accuracyNotes, CLASSIFIER, type Classifier, classify, trainClassifier } from '../classifier.js';
import type { Stage } from './stage.js';

const labelsIn = (table: Table): Int32Array | undefined =>
  table.find('label')?.values as Int32Array | undefined;

/** Where a new batch has labels of its own, how often the guesses agree with them. */
function agreementNote(table: Table, [{ values, classes = [] }]: readonly NewColumn[]): string | undefined {
  const own = Array.from(labelsIn(table) ?? [], (label) => table.find('label')?.classes?.[label] ?? '');
  const agreements = own.flatMap((label, i) =>
    classes.includes(label) ? [label === classes[values[i] as number]] : [],
  );
  if (agreements.length === 0) return undefined;
  const percent = Math.round((100 * agreements.filter(Boolean).length) / agreements.length);
  return `The guesses agree with ${percent}% of this batch's own ${plural(agreements.length, 'label')}.`;
}

const stageWith = (version: number, calibrateBy: 'field' | 'object'): Stage<Classifier> => ({
  name: 'guess',
  method: 'linear discriminant',
  version,
  needs: ['embed', 'correct', 'labels'],
  scope: 'model',
  schema: CLASSIFIER,
  settings: () => ({}),
  async fit({ table, note }) {
    const classifier = trainClassifier(table, calibrateBy);
    if (!classifier && labelsIn(table)?.includes(-1))
      note('Made no guesses for the objects with no label, since that takes two different labels.');
    return { fitted: classifier };
  },
  async apply(classifier, { table, isNewBatch, note }) {
    const labels = isNewBatch ? undefined : labelsIn(table);
    if (labels && !labels.includes(-1)) return [];
    const vectors = table.rows('embedding');
    const rows = classify(classifier, vectors);
    // Among the run's own objects, one that has a label keeps it.
    for (const [object, label] of labels?.entries() ?? [])
      if (label >= 0) rows[object] = rows[object].map((_, k) => Number(k === label));
    const columns = likeliest(rows, classifier.classes);
    for (const text of accuracyNotes(classifier, isNewBatch ? 'the labels' : 'the missing labels'))
      note(text);
    const agreement = isNewBatch && agreementNote(table, columns);
    if (agreement) note(agreement);
    return columns;
  },
});

export const guess: Stage<Classifier> = stageWith(2, 'field');

export const guessOfFormat2: Stage<Classifier> = stageWith(1, 'object');
