// atlas.html keeps labels in the browser. Each entry has a key of its own, so that two tabs never write over each other.
import { groupBy } from '@gsub/support/internal';
import type { LocalData } from '../../data/local-data.js';
import { type Entry, type Keeper, parseEntry } from '../../labelling/history.js';

export type Store = Pick<Storage, 'getItem' | 'setItem' | 'key' | 'length'>;

export class BrowserKeeper implements Keeper {
  place: Keeper['place'];
  readonly earlier: Entry[];
  private readonly prefix: string;

  /** Without a `store`, as in a sandbox, the labels last as long as the page. */
  constructor(
    title: string,
    private readonly store?: Store,
  ) {
    this.prefix = `gsub labels ${JSON.stringify(title)} `;
    this.place = store ? 'browser' : 'nowhere';
    const keys = Array.from({ length: store?.length ?? 0 }, (_, i) => store?.key(i) ?? '');
    this.earlier = keys.sort().flatMap((key) => this.entryAt(key) ?? []);
  }

  entryAt(key: string): Entry | undefined {
    return key.startsWith(this.prefix) ? parseEntry(this.store?.getItem(key) ?? '') : undefined;
  }

  /** A browser that is full still takes the labels, and the page then says that it keeps them nowhere. */
  async append(entry: Entry): Promise<void> {
    if (this.place !== 'browser') return;
    try {
      this.store?.setItem(this.prefix + entry.id, JSON.stringify(entry));
    } catch {
      this.place = 'nowhere';
    }
  }
}

/** Each label that differs from the data's, with its objects' rows in the run. */
export type RowChanges = [label: string, rows: number[]][];

/** Each object's label after the changes. `rows` has the page's, where it holds a sample. */
export function labelsAfter(changes: RowChanges, rows?: Int32Array): Map<number, string> {
  const places = rows && new Map(Array.from(rows, (row, place) => [row, place]));
  const labels = new Map<number, string>();
  for (const [label, own] of changes)
    for (const row of own) {
      const object = places ? places.get(row) : row;
      if (object !== undefined) labels.set(object, String(label));
    }
  return labels;
}

export async function giveLabels(
  data: LocalData,
  labels: ReadonlyMap<number, string>,
  author: string,
): Promise<void> {
  const known = [...labels.keys()].filter((object) => object in data.book.column().values);
  for (const [label, objects] of groupBy(known, (object) => labels.get(object)))
    await data.label({ objects: Int32Array.from(objects), label, source: 'given', author, seen: Infinity });
}

/** Earlier releases kept labels by row, under the page's `id`. They are taken over once, and stay for those pages. */
export async function takeOver(
  data: LocalData,
  keeper: Keeper,
  store: Store,
  { id, rows }: { id: string; rows?: Int32Array },
): Promise<void> {
  const [key, done] = [`gsub atlas ${id}`, `gsub took over ${id}`];
  try {
    const [now, before] = [key, done].map((own) => store.getItem(own) ?? '[]');
    if (now === before) return;
    // An old page may have been used again since, and only what it has changed is new.
    const taken = labelsAfter(JSON.parse(before), rows);
    const labels = [...labelsAfter(JSON.parse(now), rows)].filter(
      ([object, label]) => taken.get(object) !== label,
    );
    await giveLabels(data, new Map(labels), 'an earlier release');
    if (keeper.place === 'browser') store.setItem(done, now);
  } catch {
    // What cannot be read stays where it is.
  }
}
