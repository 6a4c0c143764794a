// The labels as they are now. A change is stored first, and only then made.
import { groupBy, range } from '@gsub/support/internal';
import type { Column } from '../data/cells.js';
import { type Change, type Entry, type Keeper, SOURCES, type Source } from './history.js';
import type { Identities } from './identities.js';

export type { Keeper };

export interface Labels {
  /** Counts the entries that have been applied. */
  readonly version: number;
  /** A label keeps its place here, and so its colour, even when no object has it. */
  readonly levels: readonly string[];
  /** Each object's label, or −1, and its place in `SOURCES`. */
  readonly values: Int32Array;
  readonly sources: Uint8Array;
  readonly keptIn: Keeper['place'];
  /** Stored labels that no object here has: their names are other objects' now, or are gone. */
  readonly strays: { readonly changed: number; readonly gone: number };
}

export interface LabelRequest {
  readonly objects: Int32Array;
  /** One for all, or one for each. An empty one removes theirs. */
  readonly label: string | readonly string[];
  readonly source: Source;
  /** The tab that asks, and the version that it shows. What another has labelled since is spared. */
  readonly author: string;
  readonly seen: number;
}

/** A change, with its objects as rows. */
type Step = Omit<Change, 'names' | 'marks'> & { readonly objects: readonly number[] };
type Wish = Pick<Step, 'label' | 'source'>;

const LONGEST_LABEL = 200;
const LONGEST_WAIT = 20_000;

export class LabelBook {
  private readonly levels: string[];
  private readonly values: Int32Array;
  private readonly sources: Uint8Array;
  /** The version that last changed each object. */
  private readonly changedAt: Int32Array;
  /** One for each version from 1. Those from earlier sittings have no author, and anyone may undo them. */
  private readonly applied: { id: string; author?: string; steps: Step[]; canUndo: boolean }[] = [];
  private readonly changedStrays = new Map<number, Wish>();
  private readonly goneStrays = new Set<string>();
  private byName?: Map<string, number[]>;
  private readonly listeners = new Set<() => void>();
  private queue: Promise<unknown> = Promise.resolve();

  /** `given` has the labels that came with the data. */
  constructor(
    private readonly objects: Identities,
    private readonly keeper: Keeper,
    private readonly given?: Column,
  ) {
    this.levels = [...(given?.levels ?? [])];
    this.values = given ? new Int32Array(given.values) : new Int32Array(objects.count).fill(-1);
    this.sources = new Uint8Array(objects.count);
    this.changedAt = new Int32Array(objects.count);
    for (const entry of keeper.earlier) this.take(entry);
  }

  get version(): number {
    return this.applied.length;
  }

  /** Its values are the book's own, and change with it. */
  column(): Column & { levels: readonly string[]; values: Int32Array } {
    return { name: 'label', levels: this.levels, values: this.values };
  }

  labelOf = (object: number): string => this.levels[this.values[object]] ?? '';
  sourceOf = (object: number): Source => SOURCES[this.sources[object]];
  givenLabelOf = (object: number): string => this.given?.levels?.[this.given.values[object]] ?? '';

  subscribe(listener: () => void): () => void {
    this.listeners.add(listener);
    return () => this.listeners.delete(listener);
  }

  async current(after = -1): Promise<Labels | undefined> {
    if (this.version === after)
      await new Promise<void>((resolve) => {
        const end = (): void => {
          clearTimeout(timer);
          stop();
          resolve();
        };
        const [timer, stop] = [setTimeout(end, LONGEST_WAIT), this.subscribe(end)];
        // In Node, a wait must not keep the process alive.
        (timer as { unref?(): void }).unref?.();
      });
    if (this.version === after) return undefined;
    return {
      version: this.version,
      levels: [...this.levels],
      values: this.values.slice(),
      sources: this.sources.slice(),
      keptIn: this.keeper.place,
      strays: { changed: this.changedStrays.size, gone: this.goneStrays.size },
    };
  }

  async label({
    objects,
    label,
    source,
    author,
    seen,
  }: LabelRequest): Promise<{ changed: number; spared: number }> {
    const labels = [label].flat().map((text) => text.trim().normalize('NFC'));
    if (typeof label !== 'string' && labels.length !== objects.length)
      throw new RangeError('Each object needs a label.');
    if (labels.some(({ length }) => length > LONGEST_LABEL))
      throw new RangeError(`A label has at most ${LONGEST_LABEL} characters.`);
    if (!SOURCES.includes(source)) throw new RangeError(`A label cannot come from ${source}.`);
    const stranger = objects.find((object) => !(object in this.values));
    if (stranger !== undefined) throw new RangeError(`There is no object ${stranger}.`);
    return this.inTurn(async () => {
      const isAnothers = (object: number): boolean =>
        this.changedAt[object] > Math.max(0, seen) &&
        this.applied[this.changedAt[object] - 1].author !== author;
      const all = [...new Set(objects)];
      const free = all.filter((object) => !isAnothers(object));
      const own = new Map(labels.map((text, i) => [objects[i], text]));
      const changed = await this.commit(
        free,
        (object) => ({ label: own.get(object) ?? labels[0], source }),
        author,
      );
      return { changed, spared: all.length - free.length };
    });
  }

  /** Takes back the author's last change, but not on objects that have been labelled again since. */
  undo(author: string): Promise<{ changed: number } | undefined> {
    return this.inTurn(async () => {
      const last = this.applied.findLast((own) => own.canUndo && (own.author ?? author) === author);
      if (!last) return undefined;
      const wishes = new Map<number, Wish>();
      for (const step of last.steps)
        for (const object of step.objects)
          if (this.has(object, step)) wishes.set(object, { label: step.was, source: step.wasSource });
      return {
        changed: await this.commit(
          [...wishes.keys()],
          (object) => wishes.get(object) as Wish,
          author,
          last.id,
        ),
      };
    });
  }

  /** Gives stored labels to the objects that have their names, though those have changed. */
  async adoptStrays(author: string): Promise<void> {
    await this.inTurn(() =>
      this.commit([...this.changedStrays.keys()], (object) => this.changedStrays.get(object) as Wish, author),
    );
  }

  /** Applies an entry that was stored by an earlier sitting, or by another `author`. */
  take(entry: Entry, author?: string): void {
    this.byName ??= groupBy(range(this.objects.count), this.objects.nameOf);
    const steps = entry.changes.map(({ names, marks, ...change }) => ({
      ...change,
      objects: names.flatMap((name, i) => this.objectsCalled(name, marks[i], change)),
    }));
    this.apply(entry, steps, author);
  }

  table(): string[][] {
    const rows = [['name', 'label', 'label_source']];
    for (let object = 0; object < this.values.length; object++)
      if (this.values[object] >= 0)
        rows.push([this.objects.nameOf(object), this.labelOf(object), this.sourceOf(object)]);
    return rows;
  }

  private objectsCalled(name: string, mark: number, wish: Wish): number[] {
    const named = this.byName?.get(name) ?? [];
    const fitting = named.filter((object) => mark === 0 || [0, mark].includes(this.objects.markOf(object)));
    if (fitting.length > 0) return fitting;
    if (named.length === 0) this.goneStrays[wish.label ? 'add' : 'delete'](name);
    else if (wish.label && !this.has(named[0], wish)) this.changedStrays.set(named[0], wish);
    else this.changedStrays.delete(named[0]);
    return [];
  }

  private has(object: number, { label, source }: Wish): boolean {
    return this.labelOf(object) === label && (label === '' || this.sourceOf(object) === source);
  }

  private inTurn<T>(work: () => Promise<T>): Promise<T> {
    const done = this.queue.then(work);
    this.queue = done.catch(() => {});
    return done;
  }

  /** Gives how many objects it changed. */
  private async commit(
    objects: readonly number[],
    wishOf: (object: number) => Wish,
    author: string,
    undoes?: string,
  ): Promise<number> {
    const changing = objects.filter((object) => !this.has(object, wishOf(object)));
    if (changing.length === 0 && !undoes) return 0;
    const keyOf = (object: number): string =>
      `${this.values[object]} ${this.sources[object]} ${wishOf(object).source} ${wishOf(object).label}`;
    const steps = [...groupBy(changing, keyOf).values()].map((own): Step => {
      const { label, source } = wishOf(own[0]);
      return { label, source, was: this.labelOf(own[0]), wasSource: this.sourceOf(own[0]), objects: own };
    });
    const time = new Date().toISOString();
    const entry: Entry = {
      id: `${time} ${String(this.version).padStart(6, '0')} ${author}`,
      time,
      undoes,
      changes: steps.map(({ objects: own, ...change }) => ({
        ...change,
        names: own.map(this.objects.nameOf),
        marks: own.map(this.objects.markOf),
      })),
    };
    await this.keeper.append(entry);
    this.apply(entry, steps, author);
    return changing.length;
  }

  private apply({ id, undoes }: Entry, steps: Step[], author?: string): void {
    const undone = this.applied.findLast((own) => own.id === undoes);
    if (undone) undone.canUndo = false;
    const canUndo = !undoes && steps.some(({ objects }) => objects.length > 0);
    const version = this.applied.push({ id, author, steps, canUndo });
    for (const { label, source, objects } of steps) {
      if (label && objects.length > 0 && !this.levels.includes(label)) this.levels.push(label);
      const [code, how] = [this.levels.indexOf(label), label ? SOURCES.indexOf(source) : 0];
      for (const object of objects) {
        this.values[object] = code;
        this.sources[object] = how;
        this.changedAt[object] = version;
        this.changedStrays.delete(object);
      }
    }
    for (const listener of [...this.listeners]) listener();
  }
}
