import { csvLine, needsMark, plural } from '@gsub/support/internal';
import { liveColumns } from './colours.js';
import { cellOf, map, nameOf } from './data.js';
import { labelRows } from './labels.js';
import { state, update } from './state.js';

export function download(blob: Blob, name: string): void {
  const href = URL.createObjectURL(blob);
  Object.assign(document.createElement('a'), { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}

function downloadTable(rows: readonly (readonly (string | number)[])[], name: string): void {
  download(new Blob([needsMark(rows) ? '\ufeff' : '', ...rows.map(csvLine)], { type: 'text/csv' }), name);
  update({ message: `Saved ${plural(rows.length - 1, 'row')} as ${name}.` });
}

export const exportLabels = (): void => downloadTable(labelRows(), 'labels.csv');

export function exportSelection(): void {
  const columns = liveColumns();
  const rows = state.selection
    .toSorted((a, b) => a - b)
    .map((object) => [
      nameOf(object),
      object,
      ...columns.map((column) => cellOf(column, object)),
      ...[0, 1].map((axis) => Number(map[2 * object + axis].toPrecision(6))),
    ]);
  downloadTable(
    [['name', 'index', ...columns.map(({ name }) => name), 'map_x', 'map_y'], ...rows],
    'selection.csv',
  );
}
