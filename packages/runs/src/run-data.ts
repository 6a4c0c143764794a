import type { Preparation } from '@gsub/datasets/internal';

/** What `train` keeps under `data` in a run's config.json. */
export interface RunData {
  /** The data's last part, without its folders. */
  readonly name: string;
  readonly count: number;
  /** A hash of some of the images, by which a resumed run tells other data. */
  readonly fingerprint?: string;
  readonly preparation: Preparation;
  readonly classes?: readonly string[];
  /** The options that shaped the run. */
  readonly flags: object;
}

/** What stands for the name of images in memory. */
export const UNNAMED = 'images';

/** Format 2 stores how values are scaled, sizes are kept and objects are cut out. */
export const formatOf = ({ preparation }: RunData): 1 | 2 => (preparation.intensity ? 2 : 1);
