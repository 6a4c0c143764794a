import type { Summary } from '../data/atlas-data.js';
import type { Column } from '../data/cells.js';
import type { Guesses } from './adviser.js';

/** A batch on another run's map has that run's guesses under the plain names. */
export const guessNames = ({ columns }: Summary): string[] =>
  ['predicted', 'probability'].map((name) =>
    columns.some((column) => column.name === 'predicted') ? `${name} from these labels` : name,
  );

/** An object's own label where it has one, and otherwise the guess. */
export function guessColumns(summary: Summary, { levels, values }: Column, guesses: Guesses): Column[] {
  const [predicted, probability] = [guesses.predicted.slice(), guesses.probability.slice()];
  for (let object = 0; object < values.length; object++) {
    if (values[object] < 0) continue;
    predicted[object] = values[object];
    probability[object] = 1;
  }
  const names = guessNames(summary);
  return [
    { name: names[0], levels, values: predicted },
    { name: names[1], values: probability },
  ];
}
