import type { Origin } from '@gsub/fields/internal';
import type { Pictures, Reading } from '../../source.js';
import type { Input } from '../containers/input.js';

export type Read = (input: Input, reading: Reading) => Pictures;

/** What a file's header says of one of its images. */
export interface Description {
  /** What its name adds to the file's, such as "/B/2/0" or "#3". */
  readonly suffix?: string;
  readonly origin?: Origin;
  readonly pixelSize?: number;
}

export interface LoadedReader {
  readonly read: Read;
  /** For formats that may have plates or pixel sizes. It reads no pixels. */
  describe?(input: Input, reading: Reading): Promise<Description[]>;
}

export interface Reader {
  readonly format: string;
  /** What its files are called. The bytes decide, and this only tells a damaged file from a stranger. */
  readonly extensions: RegExp;
  /** A picture file is named after itself. An array's images have only their numbers, or names of their own. */
  readonly holds: 'pictures' | 'measurements' | 'arrays';
  recognises(start: Buffer, input: Input): boolean;
  /** Its code loads when a file needs it. */
  load(): Promise<LoadedReader>;
}
