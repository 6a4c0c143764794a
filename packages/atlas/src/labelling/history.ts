// What is stored of labelling: a list of entries that only grows. The labels are what is left when all have been applied.

/** How an object got its label: with the data, from the reader, from the reader in a random draw, with its whole cluster, or as an accepted guess. */
export const SOURCES = ['data', 'given', 'random', 'cluster', 'accepted'] as const;

export type Source = (typeof SOURCES)[number];

/** An empty label is none. */
export interface Change {
  readonly label: string;
  readonly source: Source;
  /** What these objects had before, for undoing. */
  readonly was: string;
  readonly wasSource: Source;
  readonly names: readonly string[];
  readonly marks: readonly number[];
}

export interface Entry {
  readonly id: string;
  readonly time: string;
  /** The id of the entry that this one takes back. */
  readonly undoes?: string;
  readonly changes: readonly Change[];
}

/** Where entries are stored. */
export interface Keeper {
  readonly place: 'disk' | 'browser' | 'notebook' | 'nowhere';
  /** Those that were stored before, the oldest first. */
  readonly earlier: readonly Entry[];
  /** It rejects if the entry is not stored. */
  append(entry: Entry): Promise<void>;
}

const isChange = (change: Change): boolean =>
  [change?.label, change?.was].every((label) => typeof label === 'string') &&
  [change.source, change.wasSource].every((source) => SOURCES.includes(source)) &&
  Array.isArray(change.names) &&
  change.names.length === change.marks?.length;

/** Undefined where the text is not an entry. */
export function parseEntry(text: string): Entry | undefined {
  try {
    const entry: Entry = JSON.parse(text);
    return typeof entry.id === 'string' && entry.changes.every(isChange) ? entry : undefined;
  } catch {
    return undefined;
  }
}
