// The run's clusters, their stored finer levels, and below those any number of splits by k-means.
import { kMeans, NearestOf, squaredDistance } from '@gsub/analysis/internal';
import { meanOf } from '@gsub/arrays/internal';
import { groupBy, spaced } from '@gsub/support/internal';
import { leastBy, objectsWhere } from '../data/cells.js';
import type { LabelBook } from './book.js';
import type { Objects } from './objects.js';

export interface Twig {
  /** Its place among its parent's parts, which extends the path. */
  readonly place: number;
  readonly count: number;
  readonly unlabelled: number;
  readonly typical: readonly number[];
}

export interface Branch {
  readonly members: Int32Array;
  /** Of the unlabelled members, which are those that approving would label: some from its middle, and the farthest from that. */
  readonly typical: readonly number[];
  readonly worst: readonly number[];
  /** None where it cannot be split. */
  readonly parts: readonly Twig[];
}

const [TYPICAL, WORST] = [7, 14];
const SAMPLE = 1000;

export class ClusterTree {
  private readonly parts = new Map<string, Int32Array[]>();

  /** `levelAt` gives each object's stored cluster at a depth, where there is one. */
  constructor(
    private readonly objects: Objects,
    private readonly book: LabelBook,
    private readonly levelAt: (depth: number) => ArrayLike<number> | undefined,
  ) {}

  /** An empty path is all the objects. */
  branch(path: readonly number[]): Branch {
    const members = this.membersOf(path);
    const open = this.unlabelledOf(members);
    const distanceOf = this.distanceFromMiddleOf(open);
    const typical = this.typicalOf(open);
    const rest = open.filter((object) => this.objects.canShow(object) && !typical.includes(object));
    return {
      members,
      typical,
      worst: leastBy(rest, WORST, (object) => -distanceOf(object)),
      parts: this.partsOf(path).map((own, place) => {
        const unlabelled = this.unlabelledOf(own);
        return {
          place,
          count: own.length,
          unlabelled: unlabelled.length,
          typical: this.typicalOf(unlabelled.length > 0 ? unlabelled : own),
        };
      }),
    };
  }

  private unlabelledOf(members: Int32Array): Int32Array {
    const { values } = this.book.column();
    return members.filter((object) => values[object] < 0);
  }

  private distanceFromMiddleOf(members: Int32Array): (object: number) => number {
    const vectors = this.objects.vectors();
    const middle = members.length > 0 ? meanOf(spaced(members, SAMPLE).map((object) => vectors[object])) : [];
    return (object) => squaredDistance(vectors[object], middle);
  }

  /** A spread of the half that is nearer to the middle. */
  private typicalOf(members: Int32Array): number[] {
    const some = spaced(members.filter(this.objects.canShow), SAMPLE);
    return spaced(
      leastBy(some, Math.max(TYPICAL, some.length >> 1), this.distanceFromMiddleOf(members)),
      TYPICAL,
    );
  }

  private membersOf(path: readonly number[]): Int32Array {
    if (path.length === 0) return objectsWhere(this.objects.count, () => true);
    const members = this.partsOf(path.slice(0, -1))[path[path.length - 1]];
    if (!members) throw new RangeError(`There is no cluster ${path.join('.')}.`);
    return members;
  }

  private partsOf(path: readonly number[]): Int32Array[] {
    const parts = this.parts.get(String(path)) ?? this.split(this.membersOf(path), path.length);
    this.parts.set(String(path), parts);
    return parts;
  }

  /** The top level keeps the clusters' numbers. Below it, the largest part is first. */
  private split(members: Int32Array, depth: number): Int32Array[] {
    const level = this.levelAt(depth);
    const partsBy = (partOf: (object: number) => number): [number, Int32Array][] =>
      [...groupBy([...members], partOf)].map(([part, own]) => [part, Int32Array.from(own)]);
    const stored = level ? partsBy((object) => level[object]) : [];
    if (depth === 0) {
      const byNumber = new Map(stored);
      return Array.from(
        { length: 1 + Math.max(...byNumber.keys()) },
        (_, number) => byNumber.get(number) ?? new Int32Array(),
      );
    }
    if (members.length < 2) return [];
    const vectors = this.objects.vectors();
    const byMeans = (): [number, Int32Array][] => {
      const nearest = new NearestOf(
        kMeans(
          spaced(members, SAMPLE).map((object) => vectors[object]),
          members.length < 30 ? 2 : 3,
        ),
      );
      return partsBy((object) => nearest.index(vectors[object]));
    };
    const parts = stored.length > 1 ? stored : byMeans();
    return parts.length < 2 ? [] : parts.map(([, own]) => own).sort((a, b) => b.length - a.length);
  }
}
