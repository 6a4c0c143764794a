/** A column that says where each object is from, or how it was treated. An empty cell says nothing. */
export interface Condition {
  readonly name: string;
  readonly cells: readonly string[];
}

export interface Objects {
  readonly count: number;
  readonly conditions: readonly Condition[];
  readonly measures: readonly {
    readonly name: string;
    readonly unit: string;
    readonly values: ArrayLike<number>;
  }[];
  readonly embedding: {
    /** [count × headings] */
    readonly values: Float32Array;
    /** Where `values` were corrected by the controls, and so may not be tested against them. */
    readonly uncorrected?: Float32Array;
    readonly headings: readonly string[];
    /** Each is BLOCK.CHANNEL.WHAT. */
    readonly axes?: readonly string[];
  };
  readonly cluster: Int32Array;
  /** For each cluster. */
  readonly clusterWords: readonly string[];
}

export interface Question {
  readonly by: Condition;
  readonly control: string;
  readonly positive?: string;
  readonly replicate?: Condition;
  /** Default: the plates. */
  readonly batch?: Condition | 'none';
  readonly dose?: Condition;
  readonly seed: number;
}

/** The objects' pictures. */
export interface Gallery {
  /** Of the lengths here. */
  readonly unit: string;
  /** The power that the pictures' values were raised to. */
  readonly gamma: number;
  has(object: number): boolean;
  /** About its diameter. */
  sizeOf(object: number): number;
  /** For each channel, `side` × `side` values from 0 to 1 that span `extent`, in the object's own frame. */
  aligned(object: number, side: number, extent: number): Promise<Float32Array[]>;
}
