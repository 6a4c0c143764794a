// Learns from the labels as they come, and chooses the objects that are worth a look.
import { guessLabels, squaredDistance } from '@gsub/analysis/internal';
import { meanOf } from '@gsub/arrays/internal';
import { Random } from '@gsub/random';
import { range, spaced } from '@gsub/support/internal';
import { leastBy, objectsWhere } from '../data/cells.js';
import type { LabelBook } from './book.js';
import { type Objects, PAGE } from './objects.js';

export interface Guesses {
  /** Of the labels that it learnt from. */
  readonly version: number;
  /** Each object's likeliest label, and its probability. None is guessed by a classifier that learnt from it. */
  readonly predicted: Int32Array;
  readonly probability: Float32Array;
  /** For each label, how its objects are guessed. */
  readonly confusion: readonly (readonly number[])[];
  /** The same without accepted guesses, which tend to confirm themselves. */
  readonly unaided: readonly (readonly number[])[];
  /** Of the objects that were drawn at random and labelled: how many there are, and how many are guessed rightly. */
  readonly drawn: { readonly count: number; readonly right: number };
}

export interface Offer {
  /**
   * - `'next'`: unlabelled objects that are most like those of `label`.
   * - `'likely'`: any from the surer half of the guesses, in the order of their labels.
   * - `'uncertain'`, `'random'`: any unlabelled ones.
   * - `'doubted'`: labelled ones that the classifier takes for something else.
   */
  readonly kind: 'next' | 'likely' | 'uncertain' | 'random' | 'doubted';
  readonly label?: string;
  /** Those that the reader has turned down. */
  readonly except?: readonly number[];
}

/** An object, with the label that it would get and the classifier's probability for that, where there are such. */
export interface Offered {
  readonly object: number;
  readonly label?: string;
  readonly probability?: number;
}

/** A class grows from so many of its members, into so many of the objects nearest to their mean. */
const [SEEDS, CANDIDATES] = [100, 2000];

export class Adviser {
  private latest?: { version: number; guesses: Promise<Guesses | undefined> };

  /** `groups` gives each object's field, whose objects are held out together. */
  constructor(
    private readonly objects: Objects,
    private readonly book: LabelBook,
    private readonly groups: () => ArrayLike<number> | undefined,
  ) {}

  /** Undefined until two labels have objects. */
  guesses(): Promise<Guesses | undefined> {
    const { version } = this.book;
    if (this.latest?.version !== version) this.latest = { version, guesses: this.learn(version) };
    return this.latest.guesses;
  }

  async offer(offer: Offer): Promise<Offered[]> {
    const guesses = await this.guesses();
    const { levels } = this.book.column();
    return this.choose(offer, guesses).map((object) => ({
      object,
      label: offer.kind === 'next' ? offer.label : guesses && levels[guesses.predicted[object]],
      probability: guesses?.probability[object],
    }));
  }

  private choose({ kind, label = '', except = [] }: Offer, guesses?: Guesses): number[] {
    const { count, canShow } = this.objects;
    const { levels, values } = this.book.column();
    const refused = new Set(except);
    const isOpen = (object: number): boolean =>
      values[object] < 0 === (kind !== 'doubted') && canShow(object) && !refused.has(object);
    if (kind === 'next') return this.nextTo(levels.indexOf(label), isOpen, guesses);
    // One order, so that an object which is passed over stays on offer.
    if (kind === 'random')
      return [...new Random('review').permutation(count).filter(isOpen).subarray(0, PAGE)];
    if (!guesses) return [];
    const { predicted, probability, confusion } = guesses;
    if (kind === 'likely') {
      const open = new Random('likely')
        .fork(guesses.version)
        .permutation(count)
        .filter(isOpen)
        .subarray(0, 4 * PAGE);
      return leastBy(open, 2 * PAGE, (object) => -probability[object]).sort(
        (a, b) => predicted[a] - predicted[b],
      );
    }
    if (kind === 'uncertain')
      return leastBy(objectsWhere(count, isOpen), PAGE, (object) => probability[object]);
    const isTested = confusion.map((row) => row.some(Boolean));
    const doubted = objectsWhere(
      count,
      (object) => isOpen(object) && isTested[values[object]] && predicted[object] !== values[object],
    );
    return leastBy(doubted, PAGE, (object) => -probability[object]);
  }

  private nextTo(level: number, isOpen: (object: number) => boolean, guesses?: Guesses): number[] {
    const [vectors, { values }] = [this.objects.vectors(), this.book.column()];
    const seeds = spaced(
      objectsWhere(values.length, (object) => level >= 0 && values[object] === level),
      SEEDS,
    ).map((object) => vectors[object]);
    if (seeds.length === 0) return [];
    const middle = meanOf(seeds);
    const isGuessed = (object: number): boolean => !guesses || guesses.predicted[object] === level;
    const open = objectsWhere(values.length, (object) => isOpen(object) && isGuessed(object));
    const near = leastBy(open, CANDIDATES, (object) => squaredDistance(vectors[object], middle));
    return leastBy(near, PAGE, (object) => {
      const gap = Math.min(...seeds.map((seed) => squaredDistance(vectors[object], seed)));
      return gap / (guesses?.probability[object] ?? 1) ** 2;
    });
  }

  private async learn(version: number): Promise<Guesses | undefined> {
    const { levels, values: live } = this.book.column();
    const [values, classes] = [live.slice(), levels.length];
    if (classes < 2) return undefined;
    const isStale = (): boolean => this.book.version !== version;
    const guesses = await guessLabels(this.objects.vectors(), values, classes, {
      groups: this.groups(),
      isStale,
    });
    if (isStale()) return this.guesses();
    if (!guesses) return undefined;
    const { predicted, probability } = guesses;
    return { version, predicted, probability, ...this.scoresOf(values, predicted, classes) };
  }

  private scoresOf(
    values: Int32Array,
    predicted: Int32Array,
    classes: number,
  ): Pick<Guesses, 'confusion' | 'unaided' | 'drawn'> {
    const labelled = objectsWhere(values.length, (object) => values[object] >= 0);
    const sizes = new Int32Array(classes);
    for (const object of labelled) sizes[values[object]]++;
    const [confusion, unaided] = [0, 1].map(() =>
      range(classes).map(() => new Array<number>(classes).fill(0)),
    );
    const drawn = { count: 0, right: 0 };
    for (const object of labelled) {
      const source = this.book.sourceOf(object);
      // A label's only object was learnt from, and without it could not have been guessed.
      const isTested = sizes[values[object]] > 1;
      if (isTested) confusion[values[object]][predicted[object]]++;
      if (isTested && source !== 'accepted') unaided[values[object]][predicted[object]]++;
      if (source !== 'random') continue;
      drawn.count++;
      drawn.right += Number(isTested && predicted[object] === values[object]);
    }
    return { confusion, unaided, drawn };
  }
}
