import type { Field } from '../content.js';
import type { SheetReader } from '../tiles/sheet-reader.js';
import type { Tile } from '../tiles/tile.js';
import type { Points, Shot, Summary } from './atlas-data.js';
import type { Column } from './cells.js';

/** A part of a field or an image, about a place in it. */
export interface Wanted {
  readonly at?: readonly [row: number, column: number];
  readonly side?: number;
}

/** What `LocalData` answers from: a page's content, or a run's folder. */
export interface Holdings {
  readonly summary: Summary;
  readonly points: Points;
  readonly vectors: readonly Float32Array[];
  readonly poses: Float32Array;
  /** The pixels of the model's image to one of a tile's. */
  readonly step: number;
  readonly reader: SheetReader;
  /** Each object's row in the run, where these are a sample. */
  readonly rows?: Int32Array;
  readonly fields: ReadonlyMap<string, Field>;
  nameOf(object: number): string;
  column(name: string): Column | undefined;
  found(object: number): Promise<Tile | undefined>;
  drawn(object: number): Promise<Tile | undefined>;
  extra(tile: number): Promise<Tile>;
  /** From the object's own file. A text says why that cannot be. */
  original?(object: number, wanted: Wanted): Promise<Shot | string>;
}
