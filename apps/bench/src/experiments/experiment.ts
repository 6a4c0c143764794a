export interface Settings {
  /** Where runs are kept, so that an experiment resumes. */
  readonly out: string;
  /** `'small'` fits two cores, and `'paper'` has the publication's settings. */
  readonly scale: 'small' | 'paper';
  /** For the experiment `scale` alone. */
  readonly isMillion?: boolean;
  /** A few steps on a few of everything, to see that an experiment runs. */
  readonly trial: boolean;
  readonly steps?: number;
  /** The first seed. */
  readonly seed: number;
  /** The name of the full dSprites, or the path of a part of it. */
  readonly dsprites: string;
  /** Replaces an experiment's other data. */
  readonly data?: string;
  /** Flags for `gsub sweep`. */
  readonly sweepFlags: readonly string[];
}

/** Single numbers, or a row of them for each model. */
export type Figures = Record<string, number | Record<string, number>>;

export type Experiment = (settings: Settings) => Promise<Figures>;

/** How many to take of something. */
export const few = ({ trial }: Settings, count: number, inTrial = 4): number => (trial ? inTrial : count);
