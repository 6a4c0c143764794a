export const SPRITE_KINDS = ['square', 'ellipse', 'heart'] as const;

/** Whether a point lies in each outline, which fits the unit circle. y points up. */
const OUTLINES: readonly ((x: number, y: number) => boolean)[] = [
  (x, y) => Math.max(Math.abs(x), Math.abs(y)) < 0.7,
  (x, y) => x * x + (y / 0.52) ** 2 < 1,
  // A square on its corner, with a half disc on each upper side.
  (x, y) => Math.abs(x) + Math.abs(y + 0.12) < 0.72 || (Math.abs(x) - 0.36) ** 2 + (y - 0.24) ** 2 < 0.26,
];

export interface Sprite {
  /** An index into `SPRITE_KINDS`. */
  readonly kind: number;
  readonly row: number;
  readonly column: number;
  /** In pixels. */
  readonly radius: number;
  /** Radians anticlockwise. */
  readonly angle: number;
}

/** Calls `visit` for each pixel of a square image whose centre the sprite covers. Edges are hard, as in dSprites. */
export function rasterise(
  { kind, row, column, radius, angle }: Sprite,
  size: number,
  visit: (pixel: number) => void,
): void {
  const [cos, sin] = [Math.cos(angle) / radius, Math.sin(angle) / radius];
  const inside = OUTLINES[kind];
  for (let r = Math.max(0, Math.ceil(row - radius)); r <= Math.min(size - 1, row + radius); r++) {
    for (let c = Math.max(0, Math.ceil(column - radius)); c <= Math.min(size - 1, column + radius); c++) {
      const [x, y] = [c - column, row - r];
      if (inside(cos * x + sin * y, cos * y - sin * x)) visit(r * size + c);
    }
  }
}
