import type { Preparation } from '@gsub/datasets/internal';
import type { Explored, Network, Prepared } from './kinds/network.js';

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
  /** Only where `explore` made the run. Its templates are the model's. */
  readonly explored?: Omit<Explored, 'templates'>;
}

/** What stands for the name of images in memory. */
export const UNNAMED = 'images';

/** Format 2 stores how values are scaled, sizes are kept and objects are cut out. */
export const formatOf = ({ preparation }: RunData): 1 | 2 => (preparation.intensity ? 2 : 1);

/** A run's network, with what `explore` learnt beside it. */
export function withExplored(network: Network, data?: Pick<RunData, 'explored'>): Network {
  const { templates } = network.model.config as Prepared;
  return data?.explored && templates ? { ...network, explored: { ...data.explored, templates } } : network;
}
