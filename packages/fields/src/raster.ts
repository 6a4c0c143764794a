import type { Shape, Values } from '@gsub/support/internal';

/** The pixels of a field or a mask, as its file has them. */
export interface Raster {
  readonly shape: Shape;
  readonly values: Values;
  /** The value of white, where the format says. */
  readonly white?: number;
  /** Whether the last channel is opacity. */
  readonly alpha?: boolean;
  /** Whether each channel is a measurement of its own, and not a colour. */
  readonly areStains?: boolean;
  /** Whether compression has changed its values, as JPEG's does. */
  readonly isLossy?: boolean;
}
