import { existsSync, readdirSync, readFileSync, rmSync, statSync } from 'node:fs';
import { join, sep } from 'node:path';
import {
  discardDrafts,
  draftOf,
  type Lock,
  makeFolder,
  publish,
  readPublished,
  writeAtomic,
  writeChunks,
} from '@gsub/support/node/internal';
import {
  CONFIG_FILE,
  decodeAnyTensors,
  METRICS_FILE,
  MODEL_FILE,
  STATE_FILE,
  safetensorsParts,
  TensorCollector,
  withTensors,
} from '@gsub/train/internal';
import { readConfig } from '@gsub/train/node';
import { resumedFolder } from '@gsub/train/node/internal';
import type { StageRecord } from '../explore/stored/record.js';
import type { Pending, Store } from '../explore/stored/store.js';
import { exploredFiles, removeEmptyParts, STAGES, stageFile } from './run-files.js';

const DRAFT = 'explore';
const PENDING = 'pending.json';

/** A stage's file has its arrays as tensors, and the rest as JSON in its metadata. */
function decodeStage(bytes: Uint8Array, file: string): StageRecord {
  try {
    const { tensors, metadata } = decodeAnyTensors(bytes, file);
    return withTensors(JSON.parse(metadata.stage), tensors, file) as StageRecord;
  } catch (cause) {
    throw new Error(`${file} is damaged. Remove it, and the run works that stage out again.`, { cause });
  }
}

export function readStage(folder: string, name: string): StageRecord | undefined {
  const bytes = readPublished(folder, stageFile(name));
  return bytes && decodeStage(bytes, join(folder, stageFile(name)));
}

/** The files of the run in `folder` that an explored one would not have, or would have anew. */
export async function filesOfExplored(folder: string): Promise<string[]> {
  const { format, data, stages = {} } = readConfig(folder);
  return format === 3 || data?.explored ? exploredFiles(folder, Object.keys(stages)) : [];
}

export class FolderStore implements Store {
  private readonly draft: string;
  /** What the draft said was pending before this call, and whether this call has changed anything since. */
  private readonly pendingBefore?: Buffer;
  private hasSaved = false;

  constructor(
    private readonly folder: string,
    private readonly lock: Lock,
  ) {
    this.draft = draftOf(folder, DRAFT);
    const path = join(this.draft, PENDING);
    this.pendingBefore = existsSync(path) ? readFileSync(path) : undefined;
  }

  readPending(): Pending | undefined {
    try {
      return this.pendingBefore && JSON.parse(this.pendingBefore.toString());
    } catch (cause) {
      throw new Error(`${join(this.draft, PENDING)} is damaged. Remove it.`, { cause });
    }
  }

  writePending({ flags, mode, fingerprint }: Pending): void {
    this.lock.assertHeld();
    makeFolder(this.draft);
    writeAtomic(join(this.draft, PENDING), JSON.stringify({ flags, mode, fingerprint }));
  }

  drafted(name: string): StageRecord | undefined {
    const path = join(this.draft, stageFile(name));
    return existsSync(path) ? decodeStage(readFileSync(path), path) : undefined;
  }

  save(record: StageRecord): Promise<void> {
    this.lock.assertHeld();
    this.hasSaved = true;
    const collector = new TensorCollector();
    const stage = JSON.stringify(collector.take(record, record.name));
    return writeChunks(
      join(this.draft, stageFile(record.name)),
      safetensorsParts(collector.tensors, { stage }),
    );
  }

  drop(name: string): void {
    rmSync(join(this.draft, stageFile(name)), { force: true });
  }

  startOutputs(): string {
    for (const name of readdirSync(this.draft))
      if (name !== PENDING && name !== STAGES) rmSync(join(this.draft, name), { recursive: true });
    return this.draft;
  }

  publishSoFar(): void {
    this.lock.assertHeld();
    publish(this.folder, { draft: DRAFT, move: this.outputs(), remove: [] });
  }

  async publishAll(stages: readonly string[], isAnotherRun: boolean): Promise<void> {
    const { folder } = this;
    const files = stages.map(stageFile);
    const drafted = files.filter((file) => existsSync(join(this.draft, file)));
    const old = existsSync(join(folder, CONFIG_FILE))
      ? [
          STATE_FILE,
          METRICS_FILE,
          ...(isAnotherRun ? ['report.html'] : []),
          ...(await filesOfExplored(folder)),
        ]
      : [];
    this.lock.assertHeld();
    publish(folder, {
      draft: DRAFT,
      move: [...this.outputs(), ...drafted],
      remove: old.filter((file) => !files.includes(file)),
    });
    removeEmptyParts(folder);
    discardDrafts(folder);
  }

  abandon(): void {
    if (this.hasSaved) return;
    if (this.pendingBefore) writeAtomic(join(this.draft, PENDING), this.pendingBefore);
    else if (resumedFolder(this.folder) === this.folder) discardDrafts(this.folder);
    else rmSync(this.draft, { recursive: true, force: true });
  }

  /** The two main files come first, since readers go by them. */
  private outputs(): string[] {
    const main = [CONFIG_FILE, MODEL_FILE];
    const others = readdirSync(this.draft, { recursive: true, encoding: 'utf8' })
      .filter((name) => statSync(join(this.draft, name)).isFile())
      .map((name) => name.replaceAll(sep, '/'))
      .filter((name) => name !== PENDING && !name.startsWith(`${STAGES}/`) && !main.includes(name));
    return [...main, ...others.sort()];
  }
}
