export interface Settings {
  /** Where runs are kept, so that an experiment resumes. */
  readonly out: string;
  readonly steps?: number;
  readonly seed: number;
  /** The name of the full dSprites, or the path of a part of it. */
  readonly dsprites: string;
}

/** Returns a row of figures for each model. */
export type Experiment = (settings: Settings) => Promise<Record<string, Record<string, number>>>;
