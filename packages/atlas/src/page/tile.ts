/** Bytes of [channels, height, width], or for a volume [channels, depth, height, width]. */
export interface Tile {
  readonly depth?: number;
  readonly height: number;
  readonly width: number;
  readonly planes: readonly Uint8Array[];
}
