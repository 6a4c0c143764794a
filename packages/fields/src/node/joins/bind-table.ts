// Chooses a table's keys: as many columns as it takes for each image to have one row.
import { DataError, listed, plural } from '@gsub/support/internal';
import { areOfOneSeries, plateForm } from '../../origins/words.js';
import { columnsCalled, columnsIn } from '../tables/table.js';
import { Binding } from './binding.js';
import { type Keyed, wellIn } from './find-tables.js';
import type { Images, Key } from './key.js';
import { type NameIndex, nameKey } from './name-key.js';
import { placeKey, plateKey, wordKey } from './word-keys.js';

export interface Joining {
  readonly file: string;
  readonly images: Images;
  readonly index: NameIndex;
  /** Whether its column called label is the classes, and so cannot be the objects' numbers. */
  readonly isLabels: boolean;
  note(text: string): void;
}

/** A column with more different cells than this is a measurement, and is not tried as a key. */
const MOST_WORDS = 5000;

const cellsIn = ({ rows }: Keyed, column: number): string[] => [
  ...new Set(rows.flatMap(({ cells }) => cells[column] || [])),
];

function wellKey(table: Keyed, { file, images: { subjects } }: Joining): Key {
  const wells = new Set(table.rows.map(({ cells }) => wellIn(cells, table.keys)));
  const ofSubject = (index: number): string[] => {
    const { name, origin, rivalWells = [] } = subjects[index];
    const own = origin?.well ? [origin.well] : rivalWells.filter((well) => wells.has(well));
    if (own.length < 2) return own;
    throw new DataError(
      file,
      `the well of ${name} could be ${own.join(' or ')}. Say which with \`namePattern\``,
    );
  };
  return { kind: 'well', columns: table.keys, ofRow: (cells) => wellIn(cells, table.keys), ofSubject };
}

/** The plates' key, where the table has plates. It refuses a table that may be of other plates than the images. */
function platesOf(table: Keyed, { file, images, note }: Joining): Key[] {
  const ours = [...new Set(images.subjects.flatMap(({ origin }) => origin?.plate ?? []))];
  const columns = columnsCalled(table.heading, 'plate').filter((column) => cellsIn(table, column).length > 0);
  const key = columns
    .map((column) => plateKey(table, column, images))
    .find(({ ofSubject }) => images.subjects.some((_, i) => ofSubject(i).length > 0));
  if (key) return [key];
  if (columns.length === 0) return [];
  const theirs = cellsIn(table, columns[0]);
  const isRenamed =
    theirs.length === 1 && ours.length < 2 && !areOfOneSeries(plateForm(theirs[0]), plateForm(ours[0] ?? ''));
  if (isRenamed) {
    note(
      `Took the plate "${theirs[0]}" of ${file} for that of the images, whose names ${ours[0] ? `say "${ours[0]}"` : 'give none'}.`,
    );
    return [];
  }
  const own =
    ours.length > 0 ? `are of ${listed(ours, 3)}` : `name no plate, as in ${images.subjects[0].name}`;
  throw new DataError(
    file,
    `it is of the plate${theirs.length > 1 ? 's' : ''} ${listed(theirs, 3)}, and the images ${own}. Give both the same names, or show where the images have theirs with \`namePattern\``,
  );
}

function objectKey(column: number): Key {
  const numberOf = (cell = ''): string | undefined => /^0*(\d+?)(\.0)?$/.exec(cell)?.[1];
  return {
    kind: 'other',
    columns: [column],
    ofRow: () => '',
    ofSubject: () => [''],
    withinOf: (cells) => (cells[column] ? `:${numberOf(cells[column])}` : ''),
  };
}

function objectKeys(table: Keyed, first: Key, kind: 'object' | 'label', { images }: Joining): Key[] {
  if (!images.areCut || table.rows.some(({ cells }) => first.withinOf?.(cells).includes(':'))) return [];
  return columnsCalled(table.heading, kind)
    .filter((column) => !first.columns.includes(column))
    .filter(
      (column) =>
        cellsIn(table, column).length > 0 && cellsIn(table, column).every((cell) => /^\d+(\.0)?$/.test(cell)),
    )
    .map(objectKey);
}

function placeKeys(table: Keyed, part: 'site' | 'plane' | 'time', { images }: Joining): Key[] {
  if (!images.subjects.some(({ origin }) => origin?.[part])) return [];
  // A column called "position" may hold the wells.
  const areWells = (column: number): boolean =>
    table.rows.every(({ cells }) => wellIn(cells, [column]) === wellIn(cells, table.keys)) &&
    table.by === 'well';
  return columnsCalled(table.heading, part)
    .filter((column) => !areWells(column))
    .map((column) => placeKey(column, part, images));
}

/** The keys that are tried, in turn, while some image has rows that differ. */
function* spareKeys(table: Keyed, first: Key, joining: Joining): Generator<Key> {
  const { images, isLabels } = joining;
  for (const column of columnsCalled(table.heading, 'plate')) yield plateKey(table, column, images);
  for (const part of ['site', 'time', 'plane'] as const) yield* placeKeys(table, part, joining);
  if (!isLabels && objectKeys(table, first, 'object', joining).length === 0)
    yield* objectKeys(table, first, 'label', joining);
  const labels = isLabels ? columnsCalled(table.heading, 'label') : [];
  for (const column of columnsIn(table.rows)) {
    const cells = cellsIn(table, column);
    const areWords =
      cells.length > 1 && cells.length <= MOST_WORDS && !cells.some((cell) => /^-?\d*\.\d+$/.test(cell));
    if (table.heading[column] && areWords && !labels.includes(column)) yield wordKey(table, column, images);
  }
}

/** The subjects whose rows differ, and those that share a row which names one file. */
const troubleIn = (binding: Binding): number =>
  binding.clashes().length + (binding.keys[0].kind === 'name' ? binding.shared().length : 0);

export function bindTable(table: Keyed, joining: Joining): Binding {
  const { file, images, index, note } = joining;
  const { subjects } = images;
  const [column] = table.keys;
  const first = {
    name: () => nameKey(table.rows, column, index),
    well: () => wellKey(table, joining),
    word: () => wordKey(table, column, images),
  }[table.by]();
  const bound = (keys: readonly Key[]): Binding => new Binding(table, keys, subjects.length);
  const plates = table.by === 'well' ? platesOf(table, joining) : [];
  let binding = bound([first, ...plates, ...objectKeys(table, first, 'object', joining).slice(0, 1)]);
  // A row for site 1 is not one for site 2, even where the well has no other.
  const sites =
    table.by === 'well' ? placeKeys(table, 'site', joining).map((key) => bound([...binding.keys, key])) : [];
  binding = sites.find(({ reach }) => reach > 0) ?? binding;
  let trouble = troubleIn(binding);
  for (const key of spareKeys(table, first, joining)) {
    if (trouble === 0) break;
    if (binding.keyColumns.includes(key.columns[0])) continue;
    const narrower = bound([...binding.keys, key]);
    const left = troubleIn(narrower);
    // A key that only takes rows away from most images has explained nothing.
    const isUnderstood = 2 * subjects.filter((_, i) => key.ofSubject(i).length > 0).length >= binding.reach;
    const isProgress = narrower.mostRows < binding.mostRows || left < trouble;
    if (isUnderstood && narrower.reach > 0 && isProgress) [binding, trouble] = [narrower, left];
  }

  const [unclear] = table.by === 'name' ? binding.shared() : [];
  if (unclear)
    throw new DataError(
      file,
      `row ${unclear.row.line} names "${unclear.row.cells[column]}", which could be ${unclear.subjects
        .slice(0, 2)
        .map((i) => subjects[i].name)
        .join(' or ')}. Give its whole path`,
    );
  const ours = new Set(subjects.map(({ origin }) => origin?.plate));
  const isAcrossPlates = (sharing: readonly number[]): boolean =>
    sharing.some((i) => subjects[i].origin?.plate !== subjects[sharing[0]].origin?.plate);
  const ignoresPlates =
    table.by === 'well' && ours.size > 1 && binding.keys.every(({ kind }) => kind !== 'plate');
  if (
    ignoresPlates &&
    (binding.keys.length === 1 || binding.shared().some((row) => isAcrossPlates(row.subjects)))
  )
    note(
      `Gave all ${plural(ours.size, 'plate')} the same rows of ${file}. If their layouts differ, add a column "plate".`,
    );
  return binding;
}
