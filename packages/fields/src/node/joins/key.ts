import type { Subject } from '../../origins/origin.js';

/** What is being joined to. */
export interface Images {
  readonly subjects: readonly Subject[];
  /** The last folders of the path that their names are below. */
  readonly home: readonly string[];
  readonly areCut: boolean;
}

/** A row belongs to a subject where, for every key, the row's value is one of the subject's. */
export interface Key {
  readonly kind: 'name' | 'well' | 'plate' | 'other';
  readonly columns: readonly number[];
  ofRow(cells: readonly string[]): string | undefined;
  ofSubject(index: number): readonly string[];
  /** The page or the object that a row is about, as in `#2` or `:12`. */
  withinOf?(cells: readonly string[]): string;
}

/** A name's page and object. Objects that share a mask's value have a second number. */
export const WITHIN: RegExp = /(#\d+)?(:\d+(?:\.\d+)?)?$/;
