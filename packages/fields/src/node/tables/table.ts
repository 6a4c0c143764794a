import { range } from '@gsub/support/internal';

export interface Row {
  /** Its place in the file or the sheet, from 1. */
  readonly line: number;
  readonly cells: readonly string[];
}

/** Cells as they lie, with any titles and blank rows. */
export interface Sheet {
  readonly name?: string;
  readonly rows: readonly Row[];
}

export interface Table {
  /** Empty where there is none. */
  readonly heading: readonly string[];
  readonly rows: readonly Row[];
  /** The plate that its title or its sheet names. */
  readonly plate?: string;
  /** The headings of the columns that the file declares to be text. */
  readonly texts?: readonly string[];
}

export const filledIn = ({ cells }: Row): number => cells.filter(Boolean).length;

export const columnsIn = (rows: readonly Row[]): number[] =>
  range(rows.reduce((widest, { cells }) => Math.max(widest, cells.length), 0));

/** Without the prefixes of CellProfiler, and in lower case with only letters and digits. */
export const plainHeading = (heading = ''): string =>
  heading
    .toLowerCase()
    .replace(/^(image_)?metadata[_ ]/, '')
    .replace(/[^\p{L}\d]/gu, '');

type Kind = 'name' | 'well' | 'row' | 'column' | 'plate' | 'site' | 'plane' | 'time' | 'object' | 'label';

/** What each key's column is called, as `plainHeading` gives it. */
export const HEADINGS: Record<Kind, RegExp> = {
  name: /^(|name|(img|image)?(file|filename|path)|image|imagename|img|field|id)$/,
  well: /^(dest|destination)?well(id|name|position|label)?$/,
  row: /^(well|plate)?row$/,
  column: /^(well|plate)?col(umn)?$/,
  plate: /^(assay|dest|destination)?(plate(id|name|number|no|nr|barcode)?|barcode)$/,
  site: /^(site|field|fov|position)(id|index|number)?$/,
  plane: /^(plane|z|slice|zstep)$/,
  time: /^(t|time|timepoint|frame)$/,
  object: /^(object|cell|mask|nucleus|roi)(id|number|label)?$/,
  label: /^(labels?|class|category)$/,
};

/** The columns with such a heading. */
export const columnsCalled = (heading: readonly string[], kind: Kind): number[] =>
  [...heading.keys()].filter((column) => HEADINGS[kind].test(plainHeading(heading[column])));
