import type { Element, Group } from '@gsub/groups';
import type { AnyGroup } from '@gsub/poses/internal';

/** Where each item of a batch is. The item's canonical view is pose⁻¹·x. */
export interface Frames<G extends AnyGroup = Group> {
  readonly group: G;
  readonly poses: readonly Element[];
  /** For each item, generators of the symmetries of its canonical view. Most items have none. */
  readonly symmetries?: readonly (readonly Element[])[];
  /** For each item, where the finder knows: how far its pose beats the best distinctly different one, from 0 to 1. */
  readonly confidence?: readonly number[];
  /** Set by `centred` at any angle, where poses cannot take in the shift to the middle. */
  readonly isCentred?: boolean;
}
