import { benjaminiHochberg } from '@gsub/statistics';
import { averagePrecisions, chancePrecision, heldOutZPrime } from '@gsub/statistics/internal';
import { mean, pauser, UsageError } from '@gsub/support/internal';
import { type Design, designOf } from './design.js';
import { type Feature, featuresOf } from './features.js';
import type { Objects, Question } from './inputs.js';
import { type Outcome, outcomeOf } from './outcome.js';
import { normalisedProfiles, type Space, spaceOf } from './space.js';

export interface Analysis {
  readonly objects: Objects;
  readonly question: Question;
  readonly design: Design;
  readonly features: readonly Feature[];
  readonly space: Space;
  /** Of every group but the control. */
  readonly outcomes: readonly Outcome[];
  /** For each tested group: how well its replicates find each other among the controls, and what chance gives. */
  readonly precisions: ReadonlyMap<string, { readonly mean: number; readonly chance: number }>;
  readonly zPrime?: number;
}

interface Listener {
  note(text: string): void;
  onGroup?(done: number, total: number): void;
}

/** With more replicates on a side, precision is taken on so many. */
const MOST_RANKED = 200;
const LEAST_FOR_Z_PRIME = 3;

function correctForMany(tests: readonly { readonly p: number; q: number }[]): void {
  for (const [i, q] of benjaminiHochberg(tests.map(({ p }) => p)).entries()) tests[i].q = q;
}

function checkDoses({ dose }: Question): void {
  const odd = dose?.cells.find((cell) => cell && Number.isNaN(Number(cell)));
  if (odd !== undefined)
    throw new UsageError(`\`dose\` needs a column of numbers, and ${dose?.name} has "${odd}".`);
}

const some = (side: readonly number[]): number[] =>
  side.filter((_, i) => i % Math.ceil(side.length / MOST_RANKED) === 0);

function zPrimeOf(
  outcome: Outcome | undefined,
  { points }: Space,
  note: Listener['note'],
): number | undefined {
  if (!outcome) return undefined;
  const [positives, negatives] = outcome.sides.map((side) => some(side).map((i) => points[i]));
  if (outcome.isTested && Math.min(positives.length, negatives.length) >= LEAST_FOR_Z_PRIME)
    return heldOutZPrime(positives, negatives);
  note(`Gave no Z′, which needs ${LEAST_FOR_Z_PRIME} replicates of each control in shared batches.`);
  return undefined;
}

export async function analyse(
  objects: Objects,
  question: Question,
  { note, onGroup }: Listener,
): Promise<Analysis> {
  checkDoses(question);
  const design = designOf(objects, question, note);
  const features = featuresOf(objects, design);
  const space = spaceOf(features, design);
  const outcomes: Outcome[] = [];
  const pause = pauser();
  for (const group of [...design.groups.keys()].slice(1)) {
    outcomes.push(outcomeOf(group, features, space, design, question));
    onGroup?.(outcomes.length, design.groups.size - 1);
    await pause();
  }
  correctForMany(outcomes);
  correctForMany(outcomes.flatMap(({ effects }) => effects));

  const profiles = normalisedProfiles(space, design);
  const precisions = outcomes
    .filter(({ isTested }) => isTested)
    .map(({ group, sides }) => {
      const [own, controls] = sides.map((side) => some(side).map((i) => profiles[i]));
      return [
        group,
        {
          mean: mean(averagePrecisions(own, controls)),
          chance: chancePrecision(own.length - 1, controls.length),
        },
      ] as const;
    });
  const zPrime = zPrimeOf(
    outcomes.find(({ group }) => group === question.positive),
    space,
    note,
  );
  return { objects, question, design, features, space, outcomes, precisions: new Map(precisions), zPrime };
}
