// All that the page can ask. `LocalData` answers: in the page itself for atlas.html, and in the server for `gsub view`.
// Objects go by their rows, and every question and answer is JSON that may hold typed arrays.
import type { Content, PackedColumn } from '../content.js';
import type { Guesses, Offer, Offered } from '../labelling/adviser.js';
import type { LabelRequest, Labels } from '../labelling/book.js';
import type { Branch } from '../labelling/tree.js';
import type { Tile } from '../tiles/tile.js';
import type { Cell, Column } from './cells.js';

export type ColumnInfo = Omit<PackedColumn, 'levels' | 'values'> & { readonly isText: boolean };

export interface Summary
  extends Pick<Content, 'title' | 'count' | 'notes' | 'turns' | 'crop' | 'gamma' | 'clusters' | 'modes'>,
    Pick<Content, 'outliers' | 'unsure' | 'duplicates'> {
  /** How many objects the run has. It is more than `count` where this is a sample. */
  readonly total: number;
  /** How many have pictures. */
  readonly pictured: number;
  readonly tile: Omit<Tile, 'planes'>;
  readonly channels: readonly string[];
  readonly hasDrawn: boolean;
  readonly columns: readonly ColumnInfo[];
}

export interface Points {
  /** [count × 2] */
  readonly map: Float32Array;
  /** The same, of the run whose map these objects were put on. */
  readonly backdrop: Float32Array;
  /** 1 for each object that has a picture. Undefined where all have. */
  readonly hasPicture?: Uint8Array;
}

export interface Card {
  readonly name: string;
  /** Row, column, degrees and flip, in the tile's pixels. For a volume: a place, a quaternion and the flip. */
  readonly pose: Float32Array;
  readonly tile?: Tile;
}

export interface Details {
  readonly cells: readonly (readonly [column: string, value: Cell])[];
  /** Distances are over the typical one between two objects. */
  readonly neighbours: readonly { readonly object: number; readonly distance: number }[];
}

/** A window on an object's field, or on its own image. Places and lengths are in the file's pixels. */
export interface Shot {
  readonly tile?: Tile;
  readonly top: number;
  readonly left: number;
  readonly height: number;
  readonly width: number;
  /** The longer side of all that there is to show. */
  readonly whole: number;
  /** Whether the pixels are the file's own, and not a stored picture's. */
  readonly isOriginal?: boolean;
  readonly note?: string;
}

export interface Scene extends Shot {
  /** In micrometres. */
  readonly pixelSize?: number;
  /** Of an object in a field: its centroid, and a radius that goes round it. */
  readonly mark?: { readonly row: number; readonly column: number; readonly radius: number };
  /** Where there is no picture: the rows and columns of the field's objects. */
  readonly others?: Float32Array;
}

export interface Difference {
  readonly column: string;
  readonly medians: readonly number[];
  /** The difference of the means, over the two groups' pooled deviation. */
  readonly effect: number;
}

export interface AtlasData {
  summary(): Promise<Summary>;
  points(): Promise<Points>;
  column(name: string): Promise<Column>;
  /** The objects with this name, or else those whose names hold it. */
  find(text: string): Promise<Int32Array>;
  cards(objects: readonly number[]): Promise<Card[]>;
  /** An object's reconstruction, and a tile of the summary's. */
  drawn(object: number): Promise<Tile | undefined>;
  extra(tile: number): Promise<Tile>;
  details(object: number): Promise<Details>;
  /** `side` is the window's. Without it, all of the field shows. */
  scene(object: number, side?: number): Promise<Scene | undefined>;
  /** The headings, and then a row for each object. */
  table(objects: Int32Array): Promise<Cell[][]>;
  /** Each measure in two groups of objects, the most different first. */
  compare(first: Int32Array, second: Int32Array): Promise<Difference[]>;

  /** With `after`, it waits until the labels are past that version, and gives nothing if that takes long. */
  labels(after?: number): Promise<Labels | undefined>;
  /** These answer when the change is stored. */
  label(request: LabelRequest): Promise<{ changed: number; spared: number }>;
  undo(author: string): Promise<{ changed: number } | undefined>;
  adoptStrays(author: string): Promise<void>;
  /** As a table for `explore`. */
  labelTable(): Promise<string[][]>;
  guesses(): Promise<Guesses | undefined>;
  offer(offer: Offer): Promise<Offered[]>;
  branch(path: readonly number[]): Promise<Branch>;
}

export const QUESTIONS: readonly (keyof AtlasData)[] = [
  'summary',
  'points',
  'column',
  'find',
  'cards',
  'drawn',
  'extra',
  'details',
  'scene',
  'table',
  'compare',
  'labels',
  'label',
  'undo',
  'adoptStrays',
  'labelTable',
  'guesses',
  'offer',
  'branch',
];
