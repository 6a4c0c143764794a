// The page's one store: what the reader has chosen, and what follows from that. It knows nothing of the browser.
import { plural } from '@gsub/support/internal';
import { batch, computed, signal } from '@preact/signals';
import type { AtlasData, Points, Summary } from '../../data/atlas-data.js';
import type { Column } from '../../data/cells.js';
import { objectsWhere } from '../../data/cells.js';
import type { Source } from '../../labelling/history.js';
import { firstLooks } from '../../tiles/paint.js';
import { colouringOf } from '../logic/colours.js';
import { type Filter, passing } from '../logic/filters.js';
import { layoutOfAxes, layoutOfMap } from '../logic/layout.js';
import { Cards } from './cards.js';
import { Columns } from './columns.js';
import { Labelling, type Voice } from './labelling.js';

const TABS = ['Clusters', 'Object', 'Selection', 'Labels', 'Table', 'Unusual', 'Shapes'] as const;

export type Tab = (typeof TABS)[number];

const NONE: Int32Array = new Int32Array();

export class Workbench implements Voice {
  readonly tabs: readonly Tab[];
  readonly labelling: Labelling;
  readonly columns: Columns;
  readonly cards: Cards;

  readonly tab = signal<Tab>('Clusters');
  readonly colourBy = signal('cluster');
  /** What the clusters' shares are of. */
  readonly shareOf = signal('');
  readonly looks;
  readonly isLasso = signal(false);
  readonly showsPictures = signal(false);
  /** The object whose panel is shown, and the cluster that is open. */
  readonly object = signal(-1);
  readonly path = signal<readonly number[]>([]);
  /** Its members, while it is on show. */
  readonly branch = signal(NONE);
  readonly selection = signal(NONE);
  /** Objects that were drawn at random for the reader to label. */
  readonly drawn = signal<readonly number[]>([]);
  /** Two selections that are kept for comparing. */
  readonly groups = signal<readonly (Int32Array | undefined)[]>([undefined, undefined]);
  /** Two columns that stand in for the map. */
  readonly axes = signal<readonly string[]>();
  /** The columns that have a histogram, each with its filter if it has one. */
  readonly charts = signal<ReadonlyMap<string, Filter | undefined>>(new Map());
  /** Read out to screen readers, and shown under the map. */
  readonly message = signal('');
  readonly problem = signal('');

  /** There is no guess until there are two labels, and a column takes a moment to come. */
  readonly colouring = computed(() =>
    colouringOf(this.columns.get(this.colourBy.value) ?? this.labelling.column.value),
  );
  readonly layout = computed(() => {
    const [x, y] = this.axes.value?.map((name) => this.columns.get(name)) ?? [];
    return x && y ? layoutOfAxes(x, y) : layoutOfMap(this.points);
  });
  /** 1 for each object that passes the filters. Undefined where there are none. */
  readonly passing = computed(() =>
    passing(
      [...this.charts.value].flatMap(([name, filter]) => {
        const column = filter && this.columns.get(name);
        return column ? { column, filter } : [];
      }),
    ),
  );
  /** Those that stand out on the map and in the histograms: they pass, and are in the open cluster or else among several that are selected. */
  readonly lit = computed(() => {
    const [passes, chosen] = [
      this.passing.value,
      this.branch.value.length > 0 ? this.branch.value : this.selection.value,
    ];
    if (chosen.length < 2) return passes;
    const lit = new Uint8Array(this.summary.count);
    for (const object of chosen) lit[object] = passes?.[object] ?? 1;
    return lit;
  });

  /** `author` tells this tab from others. */
  static async open(data: AtlasData, author: string): Promise<Workbench> {
    const [summary, points, clusters] = await Promise.all([
      data.summary(),
      data.points(),
      data.column('cluster'),
    ]);
    return new Workbench(data, summary, points, clusters, author);
  }

  private constructor(
    readonly data: AtlasData,
    readonly summary: Summary,
    readonly points: Points,
    readonly clusters: Column,
    author: string,
  ) {
    const { tile, channels, gamma, hasDrawn } = summary;
    // The autoencoder draws the shapes.
    this.tabs = TABS.filter((tab) => tab !== 'Shapes' || hasDrawn);
    this.looks = signal(firstLooks(channels.length, gamma));
    this.labelling = new Labelling(data, summary, author, this);
    this.columns = new Columns(data, summary, this.labelling, this, clusters);
    this.cards = new Cards(data, (tile.depth ?? 1) * tile.height * tile.width * channels.length);
  }

  say(text: string): void {
    this.message.value = text;
    this.problem.value = '';
  }

  readonly complain = (error: unknown): void => {
    this.problem.value = (error as Error).message;
  };

  open(object: number): void {
    batch(() => {
      this.object.value = object;
      this.selection.value = Int32Array.of(object);
      this.tab.value = 'Object';
    });
  }

  select(objects: ArrayLike<number>): void {
    this.selection.value = new Int32Array(objects);
    if (objects.length > 0) this.say(`Selected ${plural(objects.length, 'object')}.`);
  }

  /** Selects them, and shows them unless the reader is at work in a panel that takes a selection. */
  show(objects: ArrayLike<number>): void {
    batch(() => {
      this.select(objects);
      if (!['Labels', 'Table'].includes(this.tab.value)) this.tab.value = 'Selection';
    });
  }

  toggle(object: number): void {
    const selection = this.selection.value;
    const rest = selection.filter((other) => other !== object);
    if (rest.length < selection.length) this.selection.value = rest;
    else {
      const more = new Int32Array(rest.length + 1).fill(object);
      more.set(rest);
      this.selection.value = more;
    }
  }

  /** Among those that pass the filters. */
  where(passes: (object: number) => boolean): Int32Array {
    const filtered = this.passing.value;
    return objectsWhere(this.summary.count, (object) => filtered?.[object] !== 0 && passes(object));
  }

  async find(text: string): Promise<void> {
    const objects = await this.data.find(text);
    if (objects.length === 1) this.open(objects[0]);
    else if (objects.length > 1) this.show(objects);
    else this.say(`No object's name has “${text}”.`);
  }

  chart(name: string, filter?: Filter): void {
    this.charts.value = new Map(this.charts.value).set(name, filter);
  }

  dropChart(name: string): void {
    this.charts.value = new Map([...this.charts.value].filter(([other]) => other !== name));
  }

  /** Once that is stored, the map shows the guesses. */
  async label(objects: Int32Array, label: string | readonly string[], source: Source): Promise<boolean> {
    if (objects.length === 0 || !(await this.labelling.give(objects, label, source))) return false;
    if (['cluster', 'label'].includes(this.colourBy.value)) this.colourBy.value = this.columns.guessNames[0];
    return true;
  }

  async labelSelection(label: string): Promise<boolean> {
    const [selection, drawn] = [this.selection.value, this.drawn.value];
    const isDrawn = selection.length <= drawn.length && selection.every((object) => drawn.includes(object));
    const isStored = await this.label(selection, label, isDrawn ? 'random' : 'given');
    if (isStored && this.selection.value === selection) this.selection.value = NONE;
    return isStored;
  }
}
