import type { FindOptions } from '@gsub/fields/internal';
import type { Shape } from '@gsub/support/internal';
import { anyOf, type SettingRule } from '@gsub/support/internal';
import type { ImageSet } from '../image-set.js';
import type { Extra, Findings, ReadProgress, Recipe, SegmenterId, Spacing, Values } from '../source.js';
import type { Crop } from './crop.js';
import type { Intensity, Range } from './intensity.js';
import type { Mark } from './marks.js';
import type { SizeChoice } from './shelf.js';

/** How images were made ready for a model. It is plain JSON: store it, and pass it as `like` to treat new files alike. */
export interface Preparation<S extends Shape = Shape> {
  readonly shape: S;
  readonly alpha: boolean;
  /** The first image as it was stored. A remembered recipe, layout or choice of channels applies only to data of this kind. */
  readonly source: {
    readonly shape: S;
    readonly type: string;
    readonly spacing?: Spacing;
    readonly pixelSize?: number;
  };
  /** The spacing that was given in place of the files' own. */
  readonly spacing?: Spacing;
  /** The stored values for black and white, where all channels share them and the format does not name them. */
  readonly range?: Range;
  /** Whether the range was given, not worked out. */
  readonly rangeGiven?: boolean;
  readonly recipe?: Recipe;
  readonly key?: string;
  readonly layout?: string;
  /** How values are scaled. Runs of format 1 have none, and read files as they always did. */
  readonly intensity?: Intensity;
  /** The files' pixels to one of the model's, where all images share one scale. */
  readonly scale?: number;
  readonly selectChannels?: readonly number[];
  readonly channelSuffixes?: readonly string[];
  /** The channels that files were joined as, by their instrument's naming or by `namePattern`. */
  readonly channelNames?: readonly string[];
  readonly namePattern?: string;
  /** The width in micrometres of the pixels that all images were brought to. `scale` counts in these. */
  readonly pixelSize?: number;
  /** Whether that was given in place of the files' own. */
  readonly isPixelSizeGiven?: boolean;
  readonly crop?: Crop;
  /** What was burnt into the images, and is painted over. */
  readonly marks?: readonly Mark[];
  /** The version of the rules that files are read by. Runs of release e55aa01 and before have none. */
  readonly reading?: number;
  /** @internal What the run needs beside the images. */
  readonly extra?: Extra;
  /** How objects were cut out of fields. */
  readonly objects?: FindOptions & {
    readonly from: 'masks' | 'found';
    /** What found them, where that was not a threshold. */
    readonly segmenter?: SegmenterId;
    readonly keepEdges?: boolean;
    readonly minArea?: number;
    readonly oneObject?: boolean;
  };
}

export const INTENSITIES = ['auto', 'fitted', 'each', 'asinh'] as const;

export interface PrepareOptions extends FindOptions {
  /** `'own'`, the default, keeps a size that all images share, and `'auto'` only a square one up to 128. Others become 64×64. For volumes those sides are 64 and 32. */
  size?: SizeChoice;
  /** One scale for all images, so that a small object stays small. Nothing is enlarged. */
  keepSize?: boolean;
  /** The stored values for black and white. `'auto'` takes the least and the greatest. Default: see `intensity`. */
  range?: Range | 'auto';
  /**
   * `'auto'`, the default, takes the format's range where the values fill it, and otherwise fits percentiles of each channel
   * over the set. `'fitted'` always does, `'each'` scales each image by itself, and `'asinh'` lifts faint values above the sky.
   */
  intensity?: (typeof INTENSITIES)[number];
  /** The stored values, in the file's own units and with NaN kept. */
  raw?: boolean;
  /** The channels to keep, counted from 0, in this order. */
  selectChannels?: readonly number[];
  /** Take the images for whole fields, and cut out the objects that are found in them. */
  findObjects?: boolean;
  /** Keep objects that a field's edge cuts. */
  keepEdges?: boolean;
  /** Leave out objects of fewer of the field's pixels. */
  minArea?: number;
  /** Each image has one object: all of its mask, or the largest that is found. It may touch the edge. */
  oneObject?: boolean;
  /** Pixels to cut off each side of every image, as in `{ bottom: 31 }`. */
  crop?: Crop;
  /** Keep a scale bar or another mark that the images share. Default: it is painted over. */
  keepMarks?: boolean;
  /** Read only the first so many images. For a generator, how many to make. */
  count?: number;
  /** Prepare the images as an earlier call did. */
  like?: Preparation;
  /** Called with the number of images read so far, and how far that is through the files or the one file. */
  onImage?: (count: number, progress: Readonly<ReadProgress>) => void;
  /** Ends the call with the signal's reason. */
  signal?: AbortSignal;
}

const SWITCH = [true, false];

export const PREPARE_OPTIONS: Record<keyof PrepareOptions, SettingRule> = {
  ...anyOf('size', 'range', 'like', 'signal', 'count', 'crop'),
  keepSize: SWITCH,
  intensity: INTENSITIES,
  raw: SWITCH,
  selectChannels: 'indices',
  findObjects: SWITCH,
  keepEdges: SWITCH,
  minArea: 'count',
  oneObject: SWITCH,
  keepMarks: SWITCH,
  findIn: 'count from 0',
  diameter: 'positive',
  polarity: ['bright', 'dark'],
  onImage: 'function',
};

export interface LoadedImages<S extends Shape = Shape> {
  readonly images: ImageSet<S>;
  readonly preparation: Preparation<S>;
  /** The file or folder that was read. A generator has none. */
  readonly path?: string;
  /** Each image's shape before it was fitted. An object has the shape that it was cut out at. */
  readonly originals: readonly S[];
  /** @internal Each one's pixels to one of the set's along each axis, for volumes and where pixel sizes differ. */
  readonly steps?: readonly (readonly number[])[];
  /** @internal The other columns of the user's tables, and in a shard each image's place in the whole. */
  readonly table?: Readonly<Record<string, readonly string[]>>;
  /** @internal The headings among them that a table declares to be text. */
  readonly texts?: readonly string[];
  /** @internal */
  readonly findings?: Findings;
  /** @internal An image's values as they are held: resized, and not yet scaled. Not to be written to. */
  readonly heldValues?: (index: number) => Values;
  /** @internal */
  readonly orders?: readonly number[];
  /** Files that could not be read, or are not images. */
  readonly skipped: readonly { readonly name: string; readonly reason: string }[];
  /** What was assumed, and the option that changes it. */
  readonly notes: readonly string[];
}
