import type { Pictures, Reading } from '../../source.js';
import type { Input } from '../containers/input.js';

export type Read = (input: Input, reading: Reading) => Pictures;

export interface Reader {
  readonly format: string;
  /** What its files are called. The bytes decide, and this only tells a damaged file from a stranger. */
  readonly extensions: RegExp;
  /** A picture file is named after itself. An array's images have only their numbers, or names of their own. */
  readonly holds: 'pictures' | 'measurements' | 'arrays';
  recognises(start: Buffer, input: Input): boolean;
  /** Its code loads when a file needs it. */
  load(): Promise<{ read: Read }>;
}
