/** One value for each row. NaN and empty text are missing. */
export interface FlatColumn {
  readonly name: string;
  readonly values: Float32Array | Float64Array | Int32Array | readonly string[];
  /** Whether its floats stand for whole numbers. */
  readonly isWhole?: boolean;
}

export interface AnnData {
  /** [rows of `obs` × rows of `var`] */
  readonly x: Float32Array;
  /** The first column of each is its index. */
  readonly obs: readonly FlatColumn[];
  readonly var: readonly FlatColumn[];
  readonly obsm: Readonly<Record<string, Float32Array>>;
}
