// Each contestant gets equal steps, and the rate that suits it best on a part of the training data.
import { mean, range } from '../../numbers.js';
import { pythonFor } from '../../peers.js';
import { few, type Settings } from '../experiment.js';
import { remembered } from '../remembered.js';
import type { Family } from './peer-network.js';

export interface Attempt {
  /** Learn from most of the training data, and score on the rest. */
  readonly isTuning: boolean;
  readonly rate: number;
  readonly steps: number;
  readonly seed: number;
}

/** Tuning goes by `merit` where there is one. A smooth figure chooses better than an accuracy on a few images. */
export type Scores = { score: number; merit?: number } & Record<string, number>;

/** Rates are tried on this ladder, from the middle outwards until the score falls. */
const RATES = [2.5e-4, 7.5e-4, 2e-3, 5e-3, 1.25e-2, 3e-2, 7.5e-2, 0.2];
const FIRST_TRIED = [2, 3];
/** Tuning takes this share of the steps. */
const TUNING = 1 / 3;

/** A trial leaves out the peers that are not installed. */
export const peersFor = ({ trial }: Settings): Family[] =>
  (['escnn', 'plain'] as const).filter(
    (family) => !trial || pythonFor(family === 'escnn' ? 'escnn' : 'pytorch'),
  );

async function bestRate(scoreAt: (rate: number) => Promise<number>): Promise<number> {
  const scores = new Map<number, number>();
  for (let next = FIRST_TRIED; ; ) {
    for (const rung of next) scores.set(rung, await scoreAt(RATES[rung]));
    const [[best]] = [...scores].sort((a, b) => b[1] - a[1]);
    next = [best - 1, best + 1].filter((rung) => rung in RATES && !scores.has(rung));
    if (next.length === 0) return RATES[best];
  }
}

/** The mean of each score over three seeds. With a `rate`, nothing is tuned. */
export async function contest(
  settings: Settings,
  name: string,
  { steps, rate: given = settings.trial ? RATES[2] : undefined }: { steps: number; rate?: number },
  attempt: (attempt: Attempt) => Promise<Scores>,
): Promise<Record<string, number>> {
  const run = (own: Attempt): Promise<Scores> =>
    remembered(
      settings,
      `${name}, ${own.isTuning ? 'tuning' : `seed ${own.seed}`}, ${own.steps} steps at ${own.rate}`,
      () => attempt(own),
    );
  const tuning = { isTuning: true, steps: Math.ceil(TUNING * steps), seed: settings.seed };
  const rate =
    given ??
    (await bestRate(async (tried) =>
      run({ ...tuning, rate: tried }).then(({ merit, score }) => merit ?? score),
    ));
  const all: Scores[] = [];
  for (const seed of range(few(settings, 3, 1), settings.seed))
    all.push(await run({ isTuning: false, rate, steps, seed }));
  const scores = all.map(({ score }) => score);
  return {
    ...Object.fromEntries(Object.keys(all[0]).map((key) => [key, mean(all.map((own) => own[key]))])),
    least: Math.min(...scores),
    most: Math.max(...scores),
    rate,
    steps,
  };
}
