import type { Clusters } from '@gsub/analysis';
import type { Preparation } from '@gsub/datasets/internal';
import type { Embedding } from '@gsub/embedding';
import { diskFor } from './disk.js';
import type { Data } from './options/common.js';

/** What `train` and `explore` keep under `data` in a run's config.json. */
export interface RunData {
  /** The data's last part, without its folders. */
  readonly name: string;
  readonly count: number;
  /** A hash of the images, or before format 3 of some of them, by which a resumed run tells other data. */
  readonly fingerprint?: string;
  readonly preparation: Preparation;
  readonly classes?: readonly string[];
  /** The options that shaped the run. */
  readonly flags: object;
  /** Where `explore` made a run of format 2. Its templates are the model's. */
  readonly explored?: { readonly embedding: Embedding; readonly clusters: Clusters };
  /** In format 3, until `explore` has written its tables. */
  readonly unfinished?: boolean;
}

/** What stands for the name of images in memory. */
const UNNAMED = 'images';

/** Format 2 stores how values are scaled, sizes are kept and objects are cut out. */
export const formatOf = ({ preparation }: RunData): 1 | 2 => (preparation.intensity ? 2 : 1);

/** What a run and its pages call some data. */
export const nameOfData = (data: Data): string =>
  typeof data === 'string' ? diskFor('A path').nameOf(data) : UNNAMED;
