import { checkSettings, type SettingRule } from '@gsub/support/internal';
import type { RunConfig } from '@gsub/train';
import * as v from 'valibot';
import { EXPLORE_FLAGS } from '../options/exploring.js';
import { SHAPING_OPTIONS } from '../options/training.js';
import type { RunData } from '../run-data.js';
import { assertSchema, CLUSTERS, COUNT, EMBEDDING, PREPARATION, TEMPLATES, TRAINING } from './schemas.js';

const DATA = v.object({
  name: v.string(),
  count: COUNT,
  fingerprint: v.optional(v.string()),
  preparation: PREPARATION,
  classes: v.optional(v.array(v.string())),
  flags: v.record(v.string(), v.unknown()),
  explored: v.optional(v.object({ embedding: EMBEDDING, clusters: CLUSTERS })),
});

/** The parts of a model's configuration that are learnt. Its class checks the rest. */
const MODEL = v.object({ templates: v.nullish(TEMPLATES), embedding: v.optional(EMBEDDING) });

const STAGES = v.record(
  v.string(),
  v.object({ method: v.string(), version: COUNT, settings: v.object({}), inputs: v.string() }),
);

const STORED_FLAGS: Record<string, SettingRule> = { ...SHAPING_OPTIONS, ...EXPLORE_FLAGS };

function checkData({ format, model, data }: RunConfig, file: string): void {
  assertSchema(DATA, data, 'data', file);
  const { preparation, flags, classes } = data as object as RunData;
  const stated = model.config as { shape?: unknown; classes?: unknown };
  const damaged = (reason: string): Error => new Error(`${file} is damaged: ${reason}.`);
  if (format === 2 && !preparation.intensity) throw damaged('data.preparation.intensity is missing');
  if (preparation.objects && !preparation.recipe && !preparation.scale)
    throw damaged('data.preparation.scale is missing');
  if (String(preparation.shape) !== String(stated.shape))
    throw damaged(
      `data.preparation.shape is ${preparation.shape}, and model.config.shape is ${stated.shape ?? 'missing'}`,
    );
  if (typeof stated.classes === 'number' && stated.classes !== classes?.length)
    throw damaged(
      `model.config.classes is ${stated.classes}, and data.classes names ${classes?.length ?? 'none'}`,
    );
  checkSettings(`${file} is damaged: data.flags`, flags, STORED_FLAGS);
}

/** Refuses a config.json with a missing key or an impossible value. `file` names it. */
export function checkConfig(config: RunConfig, file: string): void {
  const { format, model, training, data, stages } = config;
  assertSchema(MODEL, model.config, 'model.config', file);
  if (training !== undefined) assertSchema(TRAINING, training, 'training', file);
  if (format === 3) assertSchema(STAGES, stages, 'stages', file);
  // A program may have stored any `data` with its model. What `train` and `explore` store has these keys.
  const isOurs =
    data instanceof Object
      ? format === 3 || 'fingerprint' in data || ('flags' in data && 'preparation' in data)
      : format > 1;
  if (isOurs) checkData(config, file);
  else if (data?.preparation) assertSchema(PREPARATION, data.preparation, 'data.preparation', file);
}
