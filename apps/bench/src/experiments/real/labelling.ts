// A simulated reader labels the plankton in the atlas. It sees the true label of each picture that the page shows it, and no other.
import { resolve } from 'node:path';
import { contentOf, holdingsOf, LocalData, type Source } from '@gsub/atlas/internal';
import { loadImages } from '@gsub/datasets/node';
import { decodeGreyJpeg } from '@gsub/datasets/node/internal';
import { Random } from '@gsub/random';
import { explore } from '@gsub/runs';
import { groupBy, mean, range } from '@gsub/support/internal';
import { type Experiment, type Figures, few } from '../experiment.js';
import { neededFile } from '../shared-file.js';

/** A cluster is approved with at most so many strangers among the 21 members that are shown. */
const TOLERATED = 1;
/** The walk splits the top clusters once. A class stops growing at a page with more strangers than this. */
const [DEPTH, EDGE] = [2, 5];
/** Single labels are scored after every so many. */
const BATCH = 10;

/** A decision is one object's label, or one press of Approve, Split or Accept. */
class Reader {
  decisions = 0;
  pictures = 0;

  constructor(
    readonly data: LocalData,
    private readonly truth: readonly string[],
    private readonly goal: number,
  ) {}

  /** Whether the share of all objects whose label, or else whose guess, is right has reached the goal. */
  async isDone(): Promise<boolean> {
    const [guesses, { levels, values }] = [await this.data.guesses(), this.data.book.column()];
    const labelOf = (object: number): string =>
      levels[values[object] >= 0 ? values[object] : (guesses?.predicted[object] ?? -1)];
    return mean(this.truth.map((label, object) => Number(labelOf(object) === label))) >= this.goal;
  }

  async give(objects: ArrayLike<number>, label: string | string[], source: Source): Promise<void> {
    this.decisions++;
    await this.data.label({ objects: Int32Array.from(objects), label, source, author: '', seen: Infinity });
  }

  async labelEach(objects: readonly number[]): Promise<void> {
    for (const object of objects) await this.give([object], this.truth[object], 'given');
  }

  async labelSingly(objects: readonly number[]): Promise<void> {
    this.pictures += objects.length;
    await this.labelEach(objects);
  }

  /** Approves a clean cluster and splits a mixed one. Of a small mixed one it labels a typical member. */
  async walk(path: readonly number[] = []): Promise<void> {
    const { members, typical, worst, parts } = await this.data.branch(path);
    if (path.length > 0) {
      if (typical.length === 0) return;
      this.pictures += typical.length + worst.length;
      const [[label]] = [...groupBy(typical, (object) => this.truth[object])].sort(
        (a, b) => b[1].length - a[1].length,
      );
      const strangers = [...typical, ...worst].filter((object) => this.truth[object] !== label);
      if (strangers.length <= TOLERATED) {
        await this.labelEach(strangers);
        return this.give(
          members.filter((object) => !strangers.includes(object)),
          label,
          'cluster',
        );
      }
      if (path.length === DEPTH || parts.length === 0) return this.labelEach(typical.slice(0, 1));
      this.decisions++;
    }
    for (const { place } of parts) await this.walk([...path, place]);
  }

  /** Corrects the wrong ones of a page, and accepts the rest. It gives up on a page with over `most` wrong, and says whether it went on. */
  async confirm(offer: Parameters<LocalData['offer']>[0], most = Infinity): Promise<boolean> {
    const offered = await this.data.offer(offer);
    this.pictures += offered.length;
    const [right, wrong] = [true, false].map((wanted) =>
      offered
        .filter(({ object, label }) => (label === this.truth[object]) === wanted)
        .map(({ object }) => object),
    );
    if (offered.length === 0 || wrong.length > most) return false;
    await this.labelEach(wrong);
    await this.give(
      right,
      right.map((object) => this.truth[object]),
      'accepted',
    );
    return true;
  }

  async reviewLeastCertain(): Promise<void> {
    while (!(await this.isDone()))
      await this.labelSingly(
        (await this.data.offer({ kind: 'uncertain' })).slice(0, BATCH).map(({ object }) => object),
      );
  }
}

const WAYS: Record<string, (reader: Reader, order: number[]) => Promise<void>> = {
  async 'at random'(reader, order) {
    while (!(await reader.isDone())) await reader.labelSingly(order.splice(0, BATCH));
  },
  async 'least certain'(reader, order) {
    while (!(await reader.data.guesses())) await reader.labelSingly(order.splice(0, BATCH));
    await reader.reviewLeastCertain();
  },
  async 'tree, growing and least certain'(reader) {
    await reader.walk();
    for (
      const growing = [...reader.data.book.column().levels];
      growing.length > 0 && !(await reader.isDone());
    ) {
      const label = growing.shift() as string;
      if (await reader.confirm({ kind: 'next', label }, EDGE)) growing.push(label);
    }
    await reader.reviewLeastCertain();
  },
  async 'tree and confirming'(reader) {
    await reader.walk();
    while (!(await reader.isDone()) && (await reader.confirm({ kind: 'likely' })));
  },
};

/** How many decisions each way of labelling needs until 75% are right. Means of five seeds, each with its own embedding. */
export const labelling: Experiment = async (settings) => {
  const { out, trial, data = neededFile('objects/plankton.zip') } = settings;
  const { images } = await loadImages(data, { size: 'auto', include: trial ? ['a*'] : undefined });
  const figures: Figures = {};
  // The ways were tuned on every second object.
  const parts = trial
    ? { all: images }
    : { all: images, 'untuned half': images.select(range(images.count).filter((i) => i % 2 > 0)) };
  for (const [part, set] of Object.entries(parts)) {
    const truth = Array.from(set.labels ?? [], String);
    const readers = new Map(Object.keys(WAYS).map((way) => [way, [] as Reader[]]));
    for (const seed of range(few(settings, 5, 1), settings.seed)) {
      console.error(`${part}, seed ${seed}…`);
      const options = { seed, steps: 0, out: resolve(out, `${part} ${seed}`), resume: true };
      const content = contentOf(
        (await explore(set.with({ labels: undefined, classes: undefined }), options)).html,
      );
      for (const [way, label] of Object.entries(WAYS)) {
        const atlas = new LocalData(holdingsOf(content, decodeGreyJpeg), {
          place: 'nowhere',
          earlier: [],
          append: async () => {},
        });
        const reader = new Reader(atlas, truth, trial ? 0.93 : 0.75);
        await label(reader, [...new Random(seed).permutation(set.count)]);
        readers.get(way)?.push(reader);
      }
    }
    const meanOf = (way: string, key: 'decisions' | 'pictures'): number =>
      mean(readers.get(way)?.map((reader) => reader[key]) ?? []);
    for (const way of readers.keys())
      figures[`${part}, ${way}`] = {
        decisions: meanOf(way, 'decisions'),
        'over random': meanOf(way, 'decisions') / meanOf('at random', 'decisions'),
        pictures: meanOf(way, 'pictures'),
      };
  }
  return figures;
};
