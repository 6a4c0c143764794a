import { typicalDistance } from '@gsub/analysis';
import { squaredDistance } from '@gsub/analysis/internal';
import { spaced } from '@gsub/support/internal';
import { Adviser, type Guesses, type Offer, type Offered } from '../labelling/adviser.js';
import { type Keeper, LabelBook, type LabelRequest, type Labels } from '../labelling/book.js';
import { guessColumns } from '../labelling/guess-columns.js';
import { identitiesOf } from '../labelling/identities.js';
import { type Branch, ClusterTree } from '../labelling/tree.js';
import type { Tile } from '../tiles/tile.js';
import type { AtlasData, Card, Details, Difference, Points, Scene, Summary } from './atlas-data.js';
import type { Cell, Column } from './cells.js';
import { cellOf, leastBy, objectsWhere } from './cells.js';
import { differencesIn } from './differences.js';
import type { Holdings } from './holdings.js';
import { sceneOf } from './scene.js';

const NEIGHBOURS = 14;
const LEVELS = ['cluster', 'cluster_medium', 'cluster_fine'];

/** Answers from what is in this process. */
export class LocalData implements AtlasData {
  readonly book: LabelBook;
  private readonly adviser: Adviser;
  private readonly tree: ClusterTree;
  private typical?: number;

  constructor(
    private readonly holdings: Holdings,
    keeper: Keeper,
  ) {
    const { column, summary } = holdings;
    // Where a user's column has taken one of our names, ours has a prefix.
    const ours = (name: string): Column | undefined =>
      column(summary.columns.some((own) => own.name === name && own.isCondition) ? `gsub_${name}` : name);
    this.book = new LabelBook(identitiesOf(summary.count, holdings.nameOf, ours), keeper, column('label'));
    const objects = {
      count: summary.count,
      vectors: () => holdings.vectors,
      canShow: (object: number) => holdings.points.hasPicture?.[object] !== 0,
    };
    this.adviser = new Adviser(objects, this.book, () => column('field')?.values);
    this.tree = new ClusterTree(objects, this.book, (depth) => column(LEVELS[depth] ?? '')?.values);
  }

  summary = async (): Promise<Summary> => this.holdings.summary;
  points = async (): Promise<Points> => this.holdings.points;
  drawn = (object: number): Promise<Tile | undefined> => this.holdings.drawn(this.checked(object));
  extra = (tile: number): Promise<Tile> => this.holdings.extra(tile);
  scene = (object: number, side?: number): Promise<Scene | undefined> =>
    sceneOf(this.holdings, this.checked(object), side);
  labels = (after?: number): Promise<Labels | undefined> => this.book.current(after);
  label = (request: LabelRequest): Promise<{ changed: number; spared: number }> => this.book.label(request);
  undo = (author: string): Promise<{ changed: number } | undefined> => this.book.undo(author);
  adoptStrays = (author: string): Promise<void> => this.book.adoptStrays(author);
  labelTable = async (): Promise<string[][]> => this.book.table();
  guesses = (): Promise<Guesses | undefined> => this.adviser.guesses();
  offer = (offer: Offer): Promise<Offered[]> => this.adviser.offer(offer);
  branch = async (path: readonly number[]): Promise<Branch> => this.tree.branch(path);

  async column(name: string): Promise<Column> {
    const column = this.holdings.column(name);
    if (!column) throw new RangeError(`There is no column ${name}.`);
    return column;
  }

  async find(text: string): Promise<Int32Array> {
    const { nameOf, summary } = this.holdings;
    const wanted = text.trim().toLowerCase();
    const holding = objectsWhere(summary.count, (object) => nameOf(object).toLowerCase().includes(wanted));
    const exact = holding.filter((object) => nameOf(object).length === wanted.length);
    return exact.length > 0 ? exact : holding;
  }

  cards(objects: readonly number[]): Promise<Card[]> {
    const { nameOf, found, poses, summary } = this.holdings;
    const length = poses.length / summary.count;
    return Promise.all(
      objects.map(async (object) => ({
        name: nameOf(this.checked(object)),
        pose: poses.subarray(object * length, (object + 1) * length),
        tile: await found(object),
      })),
    );
  }

  async details(object: number): Promise<Details> {
    const { vectors, points } = this.holdings;
    const own = vectors[this.checked(object)];
    this.typical ??=
      typicalDistance(
        spaced(
          objectsWhere(vectors.length, () => true),
          2000,
        ).map((i) => vectors[i]),
      ) || 1;
    const nearest = leastBy(vectors.keys(), NEIGHBOURS, (other) =>
      other === object || points.hasPicture?.[other] === 0 ? Infinity : squaredDistance(own, vectors[other]),
    );
    return {
      cells: this.shownColumns()
        .map((column) => [column.name, cellOf(column, object)] as const)
        .filter(([, cell]) => cell !== ''),
      neighbours: nearest.map((other) => ({
        object: other,
        distance: Math.sqrt(squaredDistance(own, vectors[other])) / (this.typical as number),
      })),
    };
  }

  async table(objects: Int32Array): Promise<Cell[][]> {
    const { nameOf, rows, points } = this.holdings;
    const [cluster, ...rest] = this.shownColumns();
    const columns = [cluster, this.book.column(), ...(await this.guessColumns()), ...rest];
    return [
      ['name', 'index', ...columns.map(({ name }) => name), 'map_x', 'map_y'],
      ...Array.from(objects, (object) => [
        nameOf(this.checked(object)),
        rows?.[object] ?? object,
        ...columns.map((column) => cellOf(column, object)),
        ...[0, 1].map((axis) => Number(points.map[2 * object + axis].toPrecision(6))),
      ]),
    ];
  }

  async compare(first: Int32Array, second: Int32Array): Promise<Difference[]> {
    const { summary, column } = this.holdings;
    const all = summary.columns.filter(({ name, isMeasure }) => isMeasure || name === 'size');
    // A measure in micrometres stands for its twin in pixels.
    const twins = new Set(all.map(({ name }) => /^(.*)_um\d?$/.exec(name)?.[1]));
    const measures = all.filter(({ name }) => !twins.has(name));
    return differencesIn(
      measures.map(({ name }) => column(name) as Column),
      first,
      second,
    );
  }

  private async guessColumns(): Promise<Column[]> {
    const guesses = await this.adviser.guesses();
    return guesses ? guessColumns(this.holdings.summary, this.book.column(), guesses) : [];
  }

  /** Without the labels, which change. */
  private shownColumns(): Column[] {
    const { summary, column } = this.holdings;
    return summary.columns.flatMap(({ name, isHidden }) =>
      isHidden || name === 'label' ? [] : (column(name) as Column),
    );
  }

  private checked(object: number): number {
    if (Number.isInteger(object) && object >= 0 && object < this.holdings.summary.count) return object;
    throw new RangeError(`There is no object ${object}.`);
  }
}
