import type { Matrix } from '@gsub/arrays/internal';
import { type AngleBank, angleAt, type Match, type Matcher, Resampler } from '@gsub/poses/internal';
import type { Random } from '@gsub/random';
import { range } from '@gsub/support/internal';

export const VIEW = 32;
const PATCH = 48;
/** A pose whose best match is worse by this much is e times rarer. */
const TEMPERATURE = 0.04;

/** All that views of an object are drawn from. */
export interface Subject {
  /** [plane, PATCH, PATCH] about its centre. */
  readonly patch: Float32Array;
  /** The running sum of the chances of the bank's poses, up to 1. */
  readonly chances: Float32Array;
}

/** Draws small views of objects, in the poses that the templates find likely. */
export class Viewer {
  private readonly cut: Resampler;
  private readonly patch: Matrix;
  private readonly planes: number;
  private readonly bank: AngleBank;

  constructor(
    private readonly matcher: Matcher,
    /** What brings the planes' values to about 1. */
    private readonly gain: number,
  ) {
    this.cut = new Resampler(matcher.space, matcher.templates.shape.slice(0, -1), PATCH);
    this.patch = matcher.space.matrix(PATCH, PATCH);
    this.bank = matcher.bank as AngleBank;
    this.planes = matcher.templates.mix.length;
  }

  /** Straight after the matcher has made `match`, while the foreground is still there. */
  subjectOf({ centre, spread }: Match): Subject {
    const { space, foreground, templates } = this.matcher;
    // Each object fills its views, within reason. The regression on the embedding knows its size.
    const radius = Math.max(0.6 * templates.radius, Math.min(3 * templates.radius, 1.9 * spread + 3));
    const step = (2 * radius) / PATCH;
    this.cut.aim({ centre, steps: [step, step], blur: Math.max(0.45, 0.45 * step) });
    const patch = new Float32Array(this.planes * PATCH ** 2);
    for (const [index, plane] of foreground.planes.entries()) {
      this.cut.apply(plane, this.patch);
      patch.set(space.view(this.patch), index * PATCH ** 2);
    }
    const profile = this.bank.profile();
    const best = Math.max(...profile);
    let sum = 0;
    const sums = profile.map((score) => {
      sum += Math.exp((score - best) / TEMPERATURE);
      return sum;
    });
    return { patch, chances: sums.map((value) => value / sum) };
  }

  /** `count` views at even steps through the poses' chances, as [count, VIEW, VIEW, planes]. */
  evenViews(subject: Subject, count: number): Float32Array[] {
    return range(count).map((i) =>
      this.draw(subject, this.poseAt(subject, (i + 0.5) / count), 0, 1, [0, 0], 1),
    );
  }

  /** With a little turn, shift, stretch and change of contrast. Now and then it is in any pose at all. */
  randomView(subject: Subject, random: Random): Float32Array {
    const { poses } = this.bank;
    const pose =
      random.uniform(0, 1) < 0.15
        ? poses[random.integer(poses.length)]
        : this.poseAt(subject, random.uniform(0, 1));
    const shift = [random.uniform(-2, 2), random.uniform(-2, 2)];
    return this.draw(
      subject,
      pose,
      random.uniform(-0.2, 0.2),
      Math.exp(random.uniform(-0.12, 0.12)),
      shift,
      Math.exp(random.uniform(-0.2, 0.2)),
      Math.exp(random.uniform(-0.1, 0.1)),
    );
  }

  private poseAt({ chances }: Subject, share: number): number {
    return this.bank.poses[
      Math.max(
        0,
        chances.findIndex((sum) => sum >= share),
      )
    ];
  }

  private draw(
    { patch }: Subject,
    pose: number,
    nudge: number,
    zoom: number,
    shift: readonly number[],
    contrast: number,
    stretch = 1,
  ): Float32Array {
    const { planes } = this;
    const { angle, flip } = angleAt(pose);
    const scale = (0.92 * zoom * PATCH) / VIEW;
    const [cos, sin] = [scale * Math.cos(angle + nudge), scale * Math.sin(angle + nudge)];
    const middle = (PATCH - 1) / 2;
    const view = new Float32Array(VIEW * VIEW * planes);
    for (let i = 0; i < VIEW * VIEW; i++) {
      const u = (Math.floor(i / VIEW) - (VIEW - 1) / 2) * stretch;
      const v = (((i % VIEW) - (VIEW - 1) / 2) * (flip ? -1 : 1)) / stretch;
      const down = shift[0] + cos * u - sin * v;
      const right = shift[1] + sin * u + cos * v;
      // Only the disc looks the same at every angle.
      const fade = Math.min(1, (middle - Math.sqrt(down * down + right * right)) / 2);
      if (fade <= 0) continue;
      const row = Math.floor(middle + down);
      const column = Math.floor(middle + right);
      const y = middle + down - row;
      const x = middle + right - column;
      for (let k = 0, at = row * PATCH + column; k < planes; k++, at += PATCH * PATCH) {
        const value =
          (1 - y) * ((1 - x) * patch[at] + x * patch[at + 1]) +
          y * ((1 - x) * patch[at + PATCH] + x * patch[at + PATCH + 1]);
        // Faint parts, such as spines and halos, count for more than their light.
        const level = 3 * this.gain * contrast * value;
        view[i * planes + k] = (fade * level) / Math.sqrt(1 + Math.abs(level));
      }
    }
    return view;
  }
}
