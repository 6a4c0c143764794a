// An explored run as its two main files hold it: config.json and model.safetensors.
import type { Templates } from '@gsub/poses';
import { pick } from '@gsub/support/internal';
import type { ModelFiles, RunConfig, SavedModel } from '@gsub/train';
import { stagedFiles } from '@gsub/train/internal';
import { EXPLORE_FLAGS, type ExploreFlags } from '../../options/exploring.js';
import type { RunData } from '../../run-data.js';
import { assertSchema, TEMPLATES } from '../../stored/schemas.js';
import { type Autoencoder, autoencode } from '../stages/autoencode.js';
import { stageOf } from '../stages/catalogue.js';
import { cluster } from '../stages/cluster.js';
import { embed, embedOfFormat2 } from '../stages/embed.js';
import { guessOfFormat2 } from '../stages/guess.js';
import { mapOfFormat2 } from '../stages/map.js';
import { pose } from '../stages/pose.js';
import type { Flags, Stage } from '../stages/stage.js';
import type { Records, StageRecord } from './record.js';

/** What config.json calls the model of a run that has no autoencoder. */
export const NO_MODEL = 'Exploration';

export interface StoredRun {
  readonly format: number;
  readonly data: RunData & { readonly flags: ExploreFlags };
  /** With no columns, and `fitted` only for the stages whose scope is the model. */
  readonly stages: Records;
}

export const isExplored = ({ format, data }: RunConfig): boolean =>
  format === 3 || data?.explored !== undefined;

function autoencoderIn({ config: { model, training }, weights }: SavedModel, step: number): Autoencoder {
  return { model, weights, training: training as Autoencoder['training'], step };
}

/** Format 2 kept the same things in other places, and no hashes. It does not say how far its training got. */
function ofFormat2(saved: SavedModel, file: string): StoredRun {
  const { model, training } = saved.config;
  const { explored, ...data } = saved.config.data as object as Required<RunData>;
  const { templates } = model.config as { templates: Templates };
  assertSchema(TEMPLATES, templates ?? undefined, 'model.config.templates', file);
  const { steps, threads } = (training ?? {}) as ExploreFlags;
  const flags = { ...pick(data.flags as ExploreFlags, EXPLORE_FLAGS), steps, threads };
  const full = { ...flags, group: templates.group, seed: flags.seed ?? 0, steps: steps ?? 1 } as Flags;
  const recordOf = (stage: Stage, fitted?: unknown): [string, StageRecord] => {
    const { name, method, version } = stage;
    return [name, { name, method, version, settings: stage.settings(full) ?? {}, inputs: '', fitted }];
  };
  const stages = new Map([
    recordOf(pose, templates),
    recordOf(embedOfFormat2, explored.embedding),
    recordOf(cluster, explored.clusters),
    recordOf(mapOfFormat2),
    recordOf(guessOfFormat2),
    recordOf(
      autoencode,
      Object.keys(saved.weights).length > 0 ? autoencoderIn(saved, full.steps) : undefined,
    ),
  ]);
  return { format: 2, data: { ...data, flags }, stages };
}

/** `saved` has passed `checkConfig`. `file` names its configuration in errors. */
export function storedRunOf(saved: SavedModel, file: string): StoredRun {
  const { format, data, stages: stored = {} } = saved.config;
  if (format < 3) return ofFormat2(saved, file);
  const stages = new Map<string, StageRecord>();
  for (const [name, own] of Object.entries(stored)) {
    const record = { ...(own as StageRecord), name };
    const { schema } = stageOf(record);
    if (schema && record.fitted !== undefined)
      assertSchema(schema, record.fitted, `stages.${name}.fitted`, file);
    const step = name === autoencode.name ? (record.fitted as Autoencoder | undefined)?.step : undefined;
    stages.set(name, step === undefined ? record : { ...record, fitted: autoencoderIn(saved, step) });
  }
  for (const { name } of [pose, embed])
    if (!stages.get(name)?.fitted) throw new Error(`${file} is damaged: stages.${name}.fitted is missing.`);
  return { format, data: data as object as StoredRun['data'], stages };
}

export const fittedIn = <Fitted>(stages: Records, { name }: Stage<Fitted>): Fitted | undefined =>
  stages.get(name)?.fitted as Fitted | undefined;

/** The autoencoder is stored as any model is, so that `restore` opens it. */
export function filesOf(data: RunData, stages: Records): ModelFiles {
  const autoencoder = fittedIn(stages, autoencode);
  const entries = [...stages.values()].map((record) => {
    const { name, method, version, settings, inputs, fittedOn, isPartial } = record;
    const learnt = name === autoencode.name ? autoencoder && { step: autoencoder.step } : record.fitted;
    const fitted = stageOf(record).scope === 'model' ? learnt : undefined;
    return [name, { method, version, settings, inputs, fittedOn, isPartial, fitted }];
  });
  const config = {
    format: 3,
    model: autoencoder?.model ?? { name: NO_MODEL, config: { shape: data.preparation.shape } },
    training: autoencoder?.training,
    data: { ...data },
    stages: Object.fromEntries(entries),
  };
  return stagedFiles(config, autoencoder?.weights ?? {});
}
