// What the parts of a stored run must look like. Each allows keys that it does not name.
import { recipeNames } from '@gsub/datasets/internal';
import * as v from 'valibot';

const FINITE = v.pipe(v.number(), v.finite());
const FROM_ZERO = v.pipe(FINITE, v.minValue(0));
const INDEX = v.pipe(FROM_ZERO, v.integer());

export const COUNT: v.GenericSchema<number> = v.pipe(INDEX, v.minValue(1));
export const POSITIVE: v.GenericSchema<number> = v.pipe(FINITE, v.gtValue(0));
export const SHARE: v.GenericSchema<number> = v.pipe(FROM_ZERO, v.maxValue(1));

const SHAPE = v.pipe(v.array(COUNT), v.minLength(2), v.maxLength(4));
const RANGE = v.strictTuple([FINITE, FINITE]);
const RANGES = v.pipe(v.array(RANGE), v.minLength(1));
const SPACING = v.pipe(v.array(POSITIVE), v.length(3));
/** A weak channel's gain is at most 32. */
const GAIN = v.pipe(FINITE, v.minValue(-100), v.maxValue(100));
const PACKED = v.object({ rows: COUNT, largest: POSITIVE, base64: v.string() });

const INTENSITY = v.variant('rule', [
  v.object({
    rule: v.literal('nominal'),
    white: POSITIVE,
    storage: v.picklist(['picture', 'bytes', 'integers', 'floats']),
  }),
  v.object({ rule: v.picklist(['fitted', 'given']), ranges: RANGES }),
  v.object({
    rule: v.literal('asinh'),
    ranges: RANGES,
    softenings: v.pipe(v.array(POSITIVE), v.minLength(1)),
  }),
  v.object({ rule: v.picklist(['each', 'raw']) }),
]);

/** Marks are looked for within 1,024 pixels of a corner. */
const NEAR_CORNER = v.pipe(INDEX, v.maxValue(1024));
const MARK = v.object({
  isAtBottom: v.boolean(),
  isAtRight: v.boolean(),
  row: NEAR_CORNER,
  column: NEAR_CORNER,
  height: NEAR_CORNER,
  width: NEAR_CORNER,
  colour: v.array(FINITE),
  tolerance: FROM_ZERO,
  area: INDEX,
});

export const PREPARATION: v.GenericSchema = v.object({
  shape: SHAPE,
  alpha: v.boolean(),
  source: v.object({
    shape: SHAPE,
    type: v.string(),
    spacing: v.optional(SPACING),
    pixelSize: v.optional(POSITIVE),
  }),
  spacing: v.optional(SPACING),
  range: v.optional(RANGE),
  rangeGiven: v.optional(v.boolean()),
  recipe: v.optional(v.picklist(recipeNames)),
  key: v.optional(v.string()),
  layout: v.optional(v.string()),
  intensity: v.optional(INTENSITY),
  scale: v.optional(POSITIVE),
  reading: v.optional(COUNT),
  extra: v.optional(v.picklist(['detail', 'silhouette'])),
  selectChannels: v.optional(v.array(INDEX)),
  channelSuffixes: v.optional(v.array(v.string())),
  channelNames: v.optional(v.array(v.string())),
  namePattern: v.optional(v.string()),
  pixelSize: v.optional(POSITIVE),
  isPixelSizeGiven: v.optional(v.boolean()),
  crop: v.optional(v.record(v.picklist(['top', 'bottom', 'left', 'right']), INDEX)),
  marks: v.optional(v.array(MARK)),
  objects: v.optional(
    v.object({
      from: v.picklist(['masks', 'found']),
      segmenter: v.optional(v.object({ source: v.string(), hash: v.string() })),
      keepEdges: v.optional(v.boolean()),
      minArea: v.optional(COUNT),
      oneObject: v.optional(v.boolean()),
      findIn: v.optional(INDEX),
      diameter: v.optional(POSITIVE),
      polarity: v.optional(v.picklist(['bright', 'dark'])),
    }),
  ),
});

export const TEMPLATES: v.GenericSchema = v.pipe(
  v.object({
    group: v.string(),
    shape: SHAPE,
    centred: v.boolean(),
    removesVignettes: v.optional(v.boolean()),
    mix: v.pipe(v.array(v.array(GAIN)), v.minLength(1)),
    grounds: v.array(SHARE),
    noises: v.array(FROM_ZERO),
    floors: v.array(FROM_ZERO),
    radius: POSITIVE,
    reach: POSITIVE,
    spread: v.optional(POSITIVE),
    valueShare: SHARE,
    spectra: PACKED,
  }),
  v.check(
    ({ mix, shape }) => mix.every(({ length }) => length === shape.at(-1)),
    'a `mix` with a weight for each channel',
  ),
  v.check(
    ({ mix, grounds, noises, floors }) =>
      [grounds, noises, floors].every(({ length }) => length === mix.length),
    '`grounds`, `noises` and `floors` for each plane',
  ),
  v.check(
    ({ radius, reach, shape }) => radius <= reach && radius <= Math.max(3, ...shape),
    'a `radius` within its reach and its images',
  ),
);

const WEIGHTS = {
  centre: v.array(FINITE),
  gains: v.array(FROM_ZERO),
  version: v.optional(COUNT),
  features: v.optional(v.array(v.string())),
};
const STANDARDISED = v.object({ ...WEIGHTS, deviations: v.array(FROM_ZERO), axes: v.optional(PACKED) });

export const EMBEDDING: v.GenericSchema = v.object({
  ignore: v.array(v.picklist(['size', 'brightness'])),
  shape: v.object({ ...WEIGHTS, axes: PACKED }),
  texture: STANDARDISED,
  size: STANDARDISED,
  colour: v.optional(STANDARDISED),
});

const FLOATS = v.instance(Float32Array);

export const FEATURES: v.GenericSchema = v.pipe(
  v.object({
    embedding: EMBEDDING,
    sight: v.optional(
      v.object({
        channels: v.optional(v.array(INDEX)),
        isShape: v.boolean(),
        border: v.optional(POSITIVE),
        templates: TEMPLATES,
      }),
    ),
    pretrained: v.optional(
      v.object({
        model: v.literal('dinov2'),
        sha256: v.pipe(v.string(), v.length(64)),
        side: v.pipe(COUNT, v.maxValue(1024)),
        precision: v.picklist(['float32', 'int8']),
        views: v.picklist([1, 2]),
        passes: v.pipe(v.array(v.pipe(v.array(INDEX), v.minLength(1))), v.minLength(1)),
      }),
    ),
    join: v.optional(
      v.array(
        v.object({
          name: v.string(),
          places: v.instance(Int32Array),
          centre: FLOATS,
          gains: FLOATS,
          axes: PACKED,
        }),
      ),
    ),
  }),
  v.check(({ pretrained, join }) => !pretrained === !join, 'a `join` just where it has `pretrained`'),
);

export const CLUSTERS: v.GenericSchema = v.pipe(
  v.object({
    count: COUNT,
    prototypes: PACKED,
    owners: v.array(INDEX),
    finer: v.optional(v.pipe(v.array(v.array(INDEX)), v.length(2))),
  }),
  v.check(
    ({ owners, finer = [] }) =>
      finer.every((own) => own.length === owners.length && own.every((number) => number < own.length)),
    'a finer cluster for each prototype',
  ),
  v.check(
    ({ count, prototypes, owners }) =>
      owners.length === prototypes.rows && count <= owners.length && owners.every((owner) => owner < count),
    'one of its `count` clusters among the `owners` for each prototype',
  ),
);

export const TRAINING: v.GenericSchema = v.object({
  steps: COUNT,
  batchSize: COUNT,
  learningRate: v.union([POSITIVE, v.string()]),
  optimiser: v.picklist(['adam', 'rmsprop']),
  seed: v.union([v.number(), v.string()]),
  threads: COUNT,
});

/** Throws where `value` does not fit. `path` is where it is in `file`. */
export function assertSchema(schema: v.GenericSchema, value: unknown, path: string, file: string): void {
  const [issue] = v.safeParse(schema, value, { abortEarly: true }).issues ?? [];
  if (!issue) return;
  const place = [path, v.getDotPath(issue)].filter(Boolean).join('.');
  const fault =
    issue.input === undefined
      ? 'is missing'
      : issue.type === 'check'
        ? `must have ${issue.message}`
        : `cannot be ${JSON.stringify(issue.input)?.slice(0, 60)}`;
  throw new Error(`${file} is damaged: ${place} ${fault}.`);
}
