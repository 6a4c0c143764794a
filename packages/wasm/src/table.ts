import type { ArrayKernels } from '@gsub/arrays/internal';

/** An offset in the memory, and a length or a stride, both in bytes. */
type Address = number;
type Bytes = number;

/** What `gemm` may touch beyond a product's own entries. */
export interface Tiles {
  /** A multiple of this many rows needs no room after it. */
  readonly rows: number;
  /** Any other needs room for this many more, in A and in C. */
  readonly spareRows: number;
  /** B and C need room for whole multiples of this many columns. */
  readonly columns: number;
}

type Transfer = (
  side: Address,
  maps: Address,
  first: number,
  rows: number,
  spare: Address,
  tile: Address,
) => void;

/** `mixedOrRows` is room for Winograd's mixed rows, or for the others the number of the window's rows. */
export type Correlation = (
  y: Address,
  ...shared: [
    padded: Address,
    paddedRow: Bytes,
    pixel: Bytes,
    matrices: Address,
    matrixStep: Bytes,
    mixedOrRows: number,
    run: number,
    height: number,
    width: number,
    outputs: number,
    tile: Address,
    tileRow: Bytes,
  ]
) => void;

/** The kernels over one memory. The files in assembly/ say what each does, and @gsub/native has twins of the busiest. */
export interface Kernels extends Required<ArrayKernels> {
  readonly tiles: Tiles;
  /** Where some are native: their names by number, and what makes a list of calls of them, as `Program` writes it. */
  readonly native?: { readonly names: readonly string[]; runCalls(words: Address, bytes: Bytes): void };
  fill(to: Address, bytes: Bytes, value: number): void;
  addBlock(
    to: Address,
    toRow: Bytes,
    from: Address,
    fromRow: Bytes,
    rows: number,
    columns: number,
    scale: number,
  ): void;
  copyBlock(to: Address, toRow: Bytes, from: Address, fromRow: Bytes, rows: number, columns: number): void;
  readonly gather: Transfer;
  readonly scatter: Transfer;
  readonly scatterAdd: Transfer;
  readonly correlateRows: Correlation;
  readonly correlateRowsGradient: Correlation;
  readonly correlatePairs: Correlation;
  readonly correlatePairsGradient: Correlation;
  biasGradient(
    to: Address,
    dy: Address,
    y: Address,
    bytes: Bytes,
    sums: Address,
    cycle: Bytes,
    relu: boolean,
  ): void;
  squaredError(loss: Address, prediction: Address, target: Address, gradient: Address, count: number): void;
  adamStep(
    weights: Address,
    gradient: Address,
    mean: Address,
    square: Address,
    count: number,
    scale: number,
    beta1: number,
    beta2: number,
    rate: number,
    epsilon: number,
  ): void;
  sumActivations(x: Address, bytes: Bytes, bias: Address, sums: Address, cycle: Bytes): void;
  sumDistances(x: Address, sites: number, bytes: Bytes, bias: Address, mean: Address, to: Address): void;
  blurAxis(
    x: Address,
    lines: number,
    size: number,
    step: Bytes,
    taps: Address,
    count: number,
    padded: Address,
  ): void;
  sumMoments(
    u: Address,
    y: Address,
    v: Address,
    bytes: Bytes,
    uCentre: Address,
    vCentre: Address,
    first: Address,
    second: Address,
    cycle: Bytes,
  ): void;
  normalTerms(
    found: Address,
    sums: Address,
    centre: Address,
    scales: Address,
    offsets: Address,
    channels: number,
    epsilon: number,
  ): void;
  normalGradientTerms(
    dScales: Address,
    dOffsets: Address,
    sums: Address,
    found: Address,
    scales: Address,
    channels: number,
    sites: number,
  ): void;
  combine(
    to: Address,
    u: Address,
    y: Address,
    v: Address,
    bytes: Bytes,
    a: Address,
    b: Address,
    c: Address,
    cycle: Bytes,
    floor: number,
  ): void;
  mapRows(
    y: Address,
    x: Address,
    rows: number,
    bytes: Bytes,
    starts: Address,
    sources: Address,
    weights: Address,
  ): void;
  depthwiseGradient(
    x: Address,
    filter: Address,
    dy: Address,
    neighbours: Address,
    rows: number,
    taps: number,
    channels: number,
    multiplier: number,
    toFilter: boolean,
  ): void;
  binary(
    op: number,
    y: Address,
    rows: number,
    bytes: Bytes,
    a: Address,
    aRow: Bytes,
    aMoves: boolean,
    b: Address,
    bRow: Bytes,
    bMoves: boolean,
  ): void;
  unary(op: number, y: Address, x: Address, bytes: Bytes, level: number): void;
  saturate(y: Address, slope: Address, x: Address, bytes: Bytes, leak: number): void;
  sumAxis(y: Address, x: Address, outer: number, count: number, bytes: Bytes): void;
  moveVolume(
    y: Address,
    x: Address,
    depth: number,
    height: number,
    width: number,
    bytes: Bytes,
    motion: Address,
  ): void;
  warpVolume(
    y: Address,
    x: Address,
    depth: number,
    height: number,
    width: number,
    bytes: Bytes,
    adjoint: boolean,
    motion: Address,
  ): void;
  warpImage(
    y: Address,
    x: Address,
    height: number,
    width: number,
    bytes: Bytes,
    adjoint: boolean,
    motion: Address,
  ): void;
  probe(a: number, b: number, c: number): number;
}
