// The columns that come with the data: names, labels, places in fields, and those of the user's tables.
import type { AnySet } from '@gsub/datasets/internal';
import { range } from '@gsub/support/internal';
import { type Column, JOIN, type NewColumn, ORIGIN, ofStage, PREPARE, Table } from './table.js';

export type Rows = Pick<AnySet, 'count' | 'names' | 'labels' | 'classes' | 'columns'>;

const PLACES: Readonly<Record<string, Pick<Column, 'meaning' | 'unit'>>> = {
  field: { meaning: 'The field that the object was cut from' },
  object: { meaning: "Its number in the field's mask" },
  field_slice: { meaning: "Its centroid's slice in the field, from 0", unit: 'pixels' },
  field_row: { meaning: "Its centroid's row in the field, from 0", unit: 'pixels' },
  field_column: { meaning: "Its centroid's column in the field, from 0", unit: 'pixels' },
  area: { meaning: 'How many pixels or voxels its mask has', unit: 'pixels' },
  scale: {
    meaning: "The file's pixels to one of the model's. Where pixel sizes differ, it counts the coarsest.",
  },
};

const ORIGINS: typeof PLACES = {
  plate: { meaning: "Its plate, from the file's name, folder or metadata" },
  well: { meaning: 'Its well, spelt as in B02' },
  site: { meaning: 'Its field of view within the well' },
  plane: { meaning: 'Its slice of a z-stack' },
  time: { meaning: 'Its time point' },
  pixel_size: { meaning: "The width of its file's pixels", unit: 'µm' },
  mask_class: { meaning: 'The class of its outline' },
};

function typed(name: string, values: readonly string[] | readonly number[]): Column['values'] {
  if (typeof values[0] === 'string') return values as readonly string[];
  const numbers = values as readonly number[];
  const isWhole = (name === 'object' || name === 'area') && numbers.every((value) => value === (value | 0));
  return isWhole ? Int32Array.from(numbers) : Float64Array.from(numbers);
}

function placeColumns({ columns = {} }: Rows): NewColumn[] {
  const others = Object.entries(columns).filter(([name]) => !Object.hasOwn(ORIGINS, name));
  return others.map(([name, values]) => ({
    name,
    ...(Object.hasOwn(PLACES, name) ? PLACES[name] : { meaning: 'Came with the images' }),
    values: typed(name, values),
    // A CSV file of whole images has kept its columns since the first release, and so has no scale.
    files: columns.field ? undefined : ['.npz'],
  }));
}

/** A user's column with the same heading stands for ours. */
function originColumns({ columns = {} }: Rows, joined: readonly Column[]): NewColumn[] {
  return Object.entries(ORIGINS)
    .filter(([name]) => Object.hasOwn(columns, name) && !joined.some((column) => column.name === name))
    .map(([name, description]) => ({ name, ...description, values: typed(name, columns[name]) }));
}

/** The table of a set, before any stage has added to it. `joined` are the columns of the user's tables. */
export function tableOf(set: Rows, joined: readonly Column[] = []): Table {
  const { count, names, labels, classes = [] } = set;
  const columns: NewColumn[] = [
    {
      name: 'name',
      array: 'names',
      meaning: "The object's name, or its number where the data has no names",
      values: names ?? range(count).map(String),
      files: names ? undefined : ['.csv'],
    },
  ];
  if (labels)
    columns.push({
      name: 'label',
      array: 'labels',
      meaning: 'The label that it was given',
      values: labels,
      classes,
    });
  return new Table(count)
    .add(ofStage(PREPARE, [...columns, ...placeColumns(set)]))
    .add(joined)
    .add(ofStage(ORIGIN, originColumns(set, joined)));
}

const MISSING = /^(|na|nan|#?n\/a|null)$/i;
/** What pandas and R both read as missing. */
const KNOWN_MISSING = ['NA', 'NaN'];
/** Without leading zeros or more digits than a float64 holds, which mark a code and not a quantity. */
const NUMBER = /^[-+]?(((0|[1-9]\d{0,14})(\.\d*)?|\.\d+)(e[-+]?\d+)?|inf(inity)?)$/i;

const numberIn = (cell: string): number => Number(cell.replace(/inf\w*/i, 'Infinity') || Number.NaN);

/** A column whose cells are all numbers or missing becomes numbers, unless its heading is among `texts`. */
export function userColumns(
  table: Readonly<Record<string, readonly string[]>> = {},
  texts: readonly string[] = [],
): Column[] {
  return Object.entries(table).map(([name, cells]) => {
    const given = [...new Set(cells)].filter((cell) => !MISSING.test(cell));
    const column = { name, stage: JOIN, meaning: 'From your table', values: cells };
    if (texts.includes(name) || given.length === 0 || !given.every((cell) => NUMBER.test(cell)))
      return column;
    const spellings = cells.map((cell) => (MISSING.test(cell) && !KNOWN_MISSING.includes(cell) ? '' : cell));
    return { ...column, values: Float64Array.from(spellings, numberIn), spellings };
  });
}

/** Each object's field as a number, where the objects were cut from fields. */
export function fieldNumbers(table: Table): Int32Array | undefined {
  const fields = table.find('field')?.values as readonly string[] | undefined;
  const numbers = new Map([...new Set(fields)].map((field, number) => [field, number]));
  return fields && Int32Array.from(fields, (field) => numbers.get(field) as number);
}
