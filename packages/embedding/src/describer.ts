import type { Templates } from '@gsub/poses';
import type { Match, Matcher } from '@gsub/poses/internal';
import type { Block, Feature, Gauge } from './blocks/block.js';
import { Cutter, type Ignorable } from './cutter.js';

/** An object's features, before they are weighed against one another. */
export interface Description {
  readonly match: Match;
  /** A row for each block. */
  readonly features: readonly ArrayLike<number>[];
}

/** Measures some blocks of features on images, one at a time. */
export class Describer {
  readonly matcher: Matcher;
  /** Of each block. */
  readonly features: readonly (readonly Feature[])[];
  private readonly cutter: Cutter;
  private readonly gauges: readonly Gauge[];

  constructor(templates: Templates, ignore: readonly Ignorable[], blocks: readonly Block[]) {
    this.cutter = new Cutter(templates, ignore);
    this.matcher = this.cutter.matcher;
    this.gauges = blocks.map((block) => block.open(this.cutter));
    this.features = this.gauges.map(({ features }) => features);
  }

  /** `scale` is the file's pixels to one of the image's. */
  describe(view: Float32Array, scale: number): Description {
    const cutout = this.cutter.cut(view, scale);
    const features = this.gauges.map((gauge) => {
      const row = gauge.measure(cutout);
      if (row.length === gauge.features.length) return row;
      throw new RangeError(`A block gave ${row.length} numbers for its ${gauge.features.length} features.`);
    });
    return { match: cutout.match, features };
  }
}
