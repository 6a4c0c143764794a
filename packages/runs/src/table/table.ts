// The table of a set: a row for each object, and columns that each describe themselves. Every writer reads this one description.
import { rowsOf } from '@gsub/support/internal';

export type TableFormat = '.csv' | '.npz';

export interface Column {
  readonly name: string;
  /** One line for the reader of the table. */
  readonly meaning: string;
  /** Where it has headings, there may be one for each. */
  readonly unit?: string | readonly string[];
  /** The stage that made it. */
  readonly stage: string;
  /** Row by row. Their array is the column's type. */
  readonly values: Float32Array | Float64Array | Int32Array | readonly string[];
  /** Where an object has several numbers, the heading of each in a CSV file. */
  readonly headings?: readonly string[];
  /** What each of those stands for, where the headings only number them. */
  readonly axes?: readonly string[];
  /** Where given, the values index these, with −1 for none. */
  readonly classes?: readonly string[];
  /** A user's numbers, as they were written. */
  readonly spellings?: readonly string[];
  /** Its name in an .npz file, where that is another. */
  readonly array?: string;
  /** Where it takes the place of an earlier column of its name: what that one becomes. */
  readonly earlier?: Pick<Column, 'name' | 'meaning' | 'files'>;
  /** The files that have it. Default: all. With none, it is only for later stages. */
  readonly files?: readonly TableFormat[];
}

/** A column as a stage gives it. */
export type NewColumn = Omit<Column, 'stage'>;

/** The stage of the columns that come with the data. */
export const PREPARE = 'prepare';
/** The stage of the columns that say where an image comes from. */
export const ORIGIN = 'origin';

/** The stage of the columns of the user's tables. */
export const JOIN = 'join';

export function typeOf({ values, classes }: Column): string {
  if (classes) return 'category';
  return ArrayBuffer.isView(values) ? values.constructor.name.replace('Array', '').toLowerCase() : 'text';
}

export const ofStage = (stage: string, columns: readonly NewColumn[]): Column[] =>
  columns.map((column) => ({ ...column, stage }));

/** Numbered headings, such as e0, e1 and so on. */
export const numbered = (letter: string, count: number): string[] =>
  Array.from({ length: count }, (_, i) => `${letter}${i}`);

export class Table {
  readonly columns: Column[] = [];
  /** A million views take 200 MB, so they are made once. */
  private readonly views = new WeakMap<Float32Array, readonly Float32Array[]>();

  constructor(readonly count: number) {}

  add(columns: readonly Column[]): this {
    for (const column of columns) {
      const { name, values, headings } = column;
      if (values.length % this.count !== 0 || (headings && values.length !== this.count * headings.length))
        throw new RangeError(`The column ${name} has ${values.length} values for ${this.count} objects.`);
      const replaced = column.earlier && this.find(name);
      if (replaced)
        this.columns[this.columns.indexOf(replaced)] = { ...replaced, ...column.earlier, axes: undefined };
      this.columns.push(column);
    }
    return this;
  }

  /** One of our own columns. A user's may have the same name. */
  find(name: string): Column | undefined {
    return this.columns.find((column) => column.name === name && column.stage !== JOIN);
  }

  /** The values of a column that an earlier stage is known to have made. */
  values<Values extends Column['values'] = Float32Array>(name: string): Values {
    const column = this.find(name);
    if (!column) throw new Error(`The table has no column ${name}.`);
    return column.values as Values;
  }

  /** The same, as a view for each object. */
  rows(name: string): readonly Float32Array[] {
    const values = this.values(name);
    const rows = this.views.get(values) ?? rowsOf(values, this.count);
    this.views.set(values, rows);
    return rows;
  }
}
