// Runs the stages in order. Each is taken from the store where its inputs are the same, and is otherwise fitted and applied.
import type { AnySet } from '@gsub/datasets/internal';
import { host } from '#host';
import { fieldNumbers } from '../table/data-columns.js';
import { ofStage, type Table } from '../table/table.js';
import { batchCellsIn } from './batches.js';
import type { Plan } from './plan.js';
import { newestStages, stageOf } from './stages/catalogue.js';
import type { Fitting, Flags, Stage, Subject } from './stages/stage.js';
import type { Records, StageRecord } from './stored/record.js';
import { stashIn } from './stored/stash.js';
import type { Store } from './stored/store.js';
import { fittedIn } from './stored/stored-run.js';

export interface Work {
  readonly plan: Plan;
  readonly flags: Flags;
  readonly images: AnySet;
  readonly table: Table;
  readonly options: Subject['options'];
  /** Of the images, and whether they are those of the folder's run. */
  readonly fingerprint?: string;
  readonly isUnchanged: boolean;
  readonly store?: Store;
  readonly originals: string;
  readonly preparation: Fitting<unknown>['preparation'];
  readonly weights: Subject['weights'];
  readonly measure: Fitting<unknown>['measure'];
  note(text: string): void;
  /** Applies some stages on other machines. */
  readonly shareOut?: (stages: Records) => Promise<Table>;
  /** Called when a stage of the model has learnt something, with all that the run then has. */
  onLearnt(stages: Records): Promise<void>;
}

/** A stage's record before it has learnt anything. */
type Heading = Pick<StageRecord, 'name' | 'method' | 'version' | 'settings' | 'inputs' | 'fittedOn'>;

/** With no disk nothing is stored, and so nothing is compared. */
const hashOf = (...parts: unknown[]): string => host.disk?.hash(JSON.stringify(parts)) ?? '';

export class Pipeline {
  readonly records: Map<string, StageRecord> = new Map();
  /** The stages that were fitted or applied by this call, and not taken from the store. */
  readonly redone: string[] = [];
  /** Of each input that a stage can need. */
  private readonly hashes = new Map<string, string | undefined>();
  /** The inputs that are as the folder's run had them. A run of format 2, which has no hashes, is compared by these. */
  private readonly unchanged = new Set<string>();

  constructor(private readonly work: Work) {
    const { images, table, plan } = work;
    const fields = fieldNumbers(table);
    this.hashes.set('prepare', work.fingerprint);
    this.hashes.set('labels', hashOf(images.classes, images.labels?.join(), fields?.join()));
    this.hashes.set('originals', work.originals);
    this.hashes.set('batches', hashOf(batchCellsIn(table, work.flags)));
    if (work.isUnchanged) this.unchanged.add('prepare');
    // A resumed run of format 2 took any labels, and guessed by its own method.
    if (plan.mode === 'resume') this.unchanged.add('labels');
  }

  /** `record` is that of the stage which is at work. */
  subject(note: Subject['note'] = this.work.note, record?: StageRecord): Subject {
    const { images, table, options, plan, weights, store, shareOut } = this.work;
    return {
      images,
      table,
      options,
      note,
      weights,
      stash: store && record && ((label) => stashIn(store, record, label)),
      shareOut:
        shareOut &&
        (async () =>
          (await shareOut(this.records)).columns
            .filter(({ stage }) => stage === record?.name)
            .map(({ stage: _, ...column }) => column)),
      isNewBatch: plan.lender !== undefined,
      fittedBy: (stage) => fittedIn(this.records, stage),
    };
  }

  async run(): Promise<void> {
    for (const newest of newestStages()) {
      this.work.options.signal?.throwIfAborted();
      const settings = newest.settings(this.work.flags);
      if (!settings) {
        if (!this.work.plan.earlier?.run.stages.has(newest.name)) this.unchanged.add(newest.name);
        continue;
      }
      const isLent = this.work.plan.lender && newest.scope !== 'batch';
      const found = isLent ? await this.borrowed(newest) : await this.own(newest, settings);
      if (!found) continue;
      this.records.set(found.name, found);
      const record = found.columns ? found : await this.applied(found);
      if (record === found) for (const text of found.applyingNotes ?? []) this.work.note(text);
      this.records.set(record.name, record);
      this.hashes.set(record.name, record.inputs);
      this.work.table.add(ofStage(record.name, record.columns ?? []));
    }
  }

  /** Fits only these stages, and applies none. */
  async fit(stages: readonly Stage[]): Promise<void> {
    for (const stage of stages)
      this.records.set(
        stage.name,
        await this.fitted(stage, stage.settings(this.work.flags) as object, undefined),
      );
  }

  private headingOf({ name, method, version, needs }: Stage, settings: object, fittedOn?: string): Heading {
    const read = ['prepare', ...needs].map((need) => this.hashes.get(need));
    return {
      name,
      method,
      version,
      settings,
      inputs: hashOf(name, method, version, settings, read, fittedOn),
      fittedOn,
    };
  }

  /** A stored record as it stands now, if it is of the same inputs. It keeps its own method, which may not be the newest. */
  private ifCurrent(
    record: StageRecord | undefined,
    settings: object,
    fittedOn?: string,
  ): StageRecord | undefined {
    if (!record) return undefined;
    const stage = stageOf(record);
    const heading = this.headingOf(stage, settings, fittedOn);
    const isCurrent =
      record.inputs === ''
        ? fittedOn === undefined &&
          JSON.stringify(record.settings) === JSON.stringify(settings) &&
          stage.needs.every((need) => this.unchanged.has(need))
        : record.inputs === heading.inputs;
    return isCurrent ? { ...record, ...heading } : undefined;
  }

  /** The furthest that an earlier call got with these inputs. */
  private stored(name: string, settings: object, fittedOn?: string): StageRecord | undefined {
    const { store, plan } = this.work;
    const isPublished = this.ifCurrent(plan.earlier?.run.stages.get(name), settings, fittedOn) !== undefined;
    if (isPublished) this.unchanged.add(name);
    const drafted = this.ifCurrent(store?.drafted(name), settings, fittedOn);
    if (drafted || !isPublished) return drafted;
    store?.drop(name);
    return this.ifCurrent(plan.earlier?.stage(name), settings, fittedOn);
  }

  private async own(newest: Stage, settings: object): Promise<StageRecord> {
    const { plan, note } = this.work;
    const stored = this.stored(newest.name, settings);
    if (stored && !stored.isPartial && (stored.columns || stored.fitted !== undefined)) {
      for (const text of stored.fittingNotes ?? []) note(text);
      return stored;
    }
    if (stored) return this.fitted(stageOf(stored), settings, stored.fitted);
    return this.fitted(
      newest,
      settings,
      plan.isResuming ? this.withOtherSettings(newest.name)?.fitted : undefined,
    );
  }

  /** A resumed run may be given more steps than it had, and its autoencoder then goes on from where it was. */
  private withOtherSettings(name: string): StageRecord | undefined {
    const { store, plan } = this.work;
    const published = plan.mode === 'resume' ? plan.earlier?.stage(name) : undefined;
    const candidates = [store?.drafted(name), published];
    return candidates.find((record) => record?.settings && this.ifCurrent(record, record.settings));
  }

  private async borrowed({ name, scope }: Stage): Promise<StageRecord | undefined> {
    const lender = this.work.plan.lender as NonNullable<Plan['lender']>;
    const lent = await lender.lend(name);
    if (lent?.fitted === undefined) {
      if (scope === 'model') return undefined;
      throw new Error(
        `${lender.path} lacks the file of its stage "${name}". Explore it again with \`resume\`.`,
      );
    }
    const fittedOn = lent.fittedOn ?? (lent.inputs || lender.stamp());
    const heading = this.headingOf(stageOf(lent), lent.settings, fittedOn);
    const stored = this.stored(name, lent.settings, fittedOn);
    if (stored?.columns) return stored;
    const record = { ...heading, fitted: lent.fitted };
    await this.keep(record);
    return record;
  }

  private async fitted(stage: Stage, settings: object, earlier: unknown): Promise<StageRecord> {
    const heading = this.headingOf(stage, settings);
    const fittingNotes: string[] = [];
    const { fitted, columns } = await stage.fit({
      ...this.subject(this.noteTo(fittingNotes), heading),
      preparation: this.work.preparation,
      flags: this.work.flags,
      measure: this.work.measure,
      earlier,
      checkpoint: (partial) => this.keep({ ...heading, fitted: partial, isPartial: true }),
    });
    const isDone = fitted === undefined || !stage.apply;
    const record = { ...heading, fitted, fittingNotes, columns: columns ?? (isDone ? [] : undefined) };
    this.redone.push(stage.name);
    await this.keep(record);
    return record;
  }

  private async applied(record: StageRecord): Promise<StageRecord> {
    const applyingNotes: string[] = [];
    const columns =
      (await stageOf(record).apply?.(record.fitted, this.subject(this.noteTo(applyingNotes), record))) ?? [];
    const whole = { ...record, columns, applyingNotes };
    if (!this.redone.includes(record.name)) this.redone.push(record.name);
    await this.work.store?.save(whole);
    return whole;
  }

  private noteTo(notes: string[]): Subject['note'] {
    return (text) => {
      notes.push(text);
      this.work.note(text);
    };
  }

  private async keep(record: StageRecord): Promise<void> {
    const { store, plan, onLearnt } = this.work;
    await store?.save(record);
    if (stageOf(record).scope !== 'model') return;
    // The stages that this call has yet to reach must not be lost.
    await onLearnt(new Map([...(plan.earlier?.run.stages ?? []), ...this.records, [record.name, record]]));
  }
}
