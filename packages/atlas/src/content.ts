// What an atlas holds, as JSON. Arrays with a value for each object are the base64 of a typed array.
// `gsub view` reads it too, from pages of any release, so a new part must be optional.

/** The channels to show, each with its black and white. */
export type Display = readonly { readonly channel: number; readonly low: number; readonly high: number }[];

export interface PackedColumn {
  readonly name: string;
  /** Whether it says how an object was labelled or treated. */
  readonly isCondition?: boolean;
  readonly isMeasure?: boolean;
  /** Whether it is only for the page's own sums. */
  readonly isHidden?: boolean;
  readonly meaning?: string;
  readonly unit?: string;
  /** For text: its values. `values` then indexes them, with −1 for none. */
  readonly levels?: readonly string[];
  /** float32, with NaN for none. */
  readonly values: string;
}

/** Tiles in JPEG sheets, `ACROSS` to a row. A sheet has all its tiles for one channel, then below them for the next. */
export interface Sheets {
  /** Of volumes, each of which has that many tiles in turn. */
  readonly depth?: number;
  readonly height: number;
  readonly width: number;
  readonly channels: number;
  readonly urls: readonly string[];
}

export const ACROSS = 8;
export const PER_SHEET = 64;

/** A tile's room in a sheet: whole blocks of JPEG's, so that no tile bleeds into another. */
export const pitchOf = (side: number): number => 8 * Math.ceil(side / 8);

export interface Group {
  readonly count: number;
  /** What sets it apart, such as "large, round". */
  readonly words?: string;
  /** A tile of `extras`. */
  readonly average: number;
  readonly typical: readonly number[];
}

export interface Field {
  /** Of the part that was kept, where the fields were cropped. */
  readonly top?: number;
  readonly left?: number;
  readonly height: number;
  readonly width: number;
  /** One tile. Only some fields have it. */
  readonly picture?: Sheets;
}

export interface Duplicates {
  readonly count: number;
  readonly members: readonly number[];
  /** Whether their pixels agree, and not only their embeddings. */
  readonly areCopies?: boolean;
}

export interface Content {
  readonly title: string;
  /** What earlier releases stored this set's labels under, in the browser. */
  readonly id: string;
  readonly count: number;
  /** Where the page holds a sample: how many objects the run has, and each one's row there, as int32. `clusters`, `outliers`, `unsure` and `duplicates` go by those rows. */
  readonly total?: number;
  readonly rows?: string;
  readonly notes: readonly string[];
  readonly names?: readonly string[];
  /** float32 [count × 2] */
  readonly map: string;
  /** The same, of the run whose map these objects were put on. */
  readonly backdrop?: string;
  /** float32 [count × 4]: row, column, degrees and flip, in a tile's pixels. For volumes, 8: a place, a quaternion and the flip. */
  readonly pose: string;
  /** The side of a square about its pose that holds a usual object, in a tile's pixels. */
  readonly crop: number;
  /** The pixels of the model's image to one of a tile's. */
  readonly step?: number;
  readonly display?: Display;
  /** The names of those channels. */
  readonly channels?: readonly string[];
  /** The power that makes faint objects plain to see. */
  readonly gamma: number;
  /** Which further turns may bring a neighbour into line. */
  readonly turns: 'none' | 'turns' | 'turns and flips';
  /** `cluster`, `size`, `confidence` and `outlier` are always there. */
  readonly columns: readonly PackedColumn[];
  /** int8 [count × steps.length], each a multiple of its step. `isCut` says that they are only the leading principal components. */
  readonly vectors: { readonly values: string; readonly steps: readonly number[]; readonly isCut?: boolean };
  /** int32: the objects that have pictures, in the order of their tiles in `found` and `drawn`. */
  readonly pictured: string;
  readonly found: Sheets;
  /** Reconstructions, aligned, where the run has an autoencoder. */
  readonly drawn?: Sheets;
  readonly extras: Sheets;
  readonly clusters: readonly Group[];
  /** Rows of tiles of `extras`. */
  readonly modes: readonly {
    readonly title: string;
    readonly share: number;
    readonly tiles: readonly number[];
  }[];
  readonly outliers: readonly number[];
  readonly unsure: readonly number[];
  /** `groups` may be fewer than `total`. */
  readonly duplicates: { readonly total: number; readonly groups: readonly Duplicates[] };
  /** In the order of the levels of the column `field`. */
  readonly fields: readonly Field[];
}
