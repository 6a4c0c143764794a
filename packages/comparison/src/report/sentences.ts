// The findings in plain words, the gravest first.
import { listed, plural } from '@gsub/support/internal';
import type { Analysis } from '../analysis.js';
import { type Effect, isClear, type Outcome } from '../outcome.js';
import { caveatsOf, designCaveats } from './caveats.js';
import { distinct } from './distinct.js';
import { effectText, LEVEL, number, probability } from './words.js';

const MOST_DESCRIBED = 8;
const MOST_EFFECTS = 3;

export const differs = ({ q }: Outcome): boolean => q < LEVEL;

/** Whether it is as far from the control as so few replicates can show, though that is no finding. */
const isAtItsLimit = ({ p, smallestP, q }: Outcome): boolean => q >= LEVEL && p <= smallestP * (1 + 1e-9);

/** The groups that differ, and then the others, each from the farthest. */
export const byInterest = (outcomes: readonly Outcome[]): Outcome[] =>
  outcomes.toSorted((a, b) => Number(differs(b)) - Number(differs(a)) || b.distance - a.distance);

function leadingEffects({ effects, isTested }: Outcome): Effect[] {
  return distinct(
    effects.filter((own) => own.feature.family && (isTested ? isClear(own) : own.effect !== 0)),
    MOST_EFFECTS,
  );
}

function howItDiffers(outcome: Outcome): string[] {
  const effects = leadingEffects(outcome).map(effectText);
  const blocks = outcome.blocks
    .filter(({ p }) => p <= Math.max(LEVEL / outcome.blocks.length, 2 * outcome.smallestP))
    .map(({ name }) => name);
  return [
    effects.length > 0 &&
      `The ${outcome.isTested ? 'clearest' : 'largest'} differences are in ${listed(effects)}.`,
    blocks.length > 0 && `In the embedding it differs in ${listed(blocks)}.`,
  ].filter((text) => text !== false);
}

function aboutGroup(outcome: Outcome, analysis: Analysis): string {
  const { group, sides, isTested, isPaired, distance, p, q } = outcome;
  const { design, question } = analysis;
  const counts = isPaired
    ? `paired in ${plural(sides[0].length, design.noun)}`
    : `${plural(sides[0].length, design.noun)} against ${sides[1].length}`;
  const evidence = `${counts}${outcome.isTrend ? ', as a trend with the dose' : ''}, distance ${number(distance, 2)}, p = ${probability(p)}, q = ${probability(q)}`;
  const verdict = !isTested
    ? `${group} is at a distance of ${number(distance, 2)} from ${question.control}.`
    : differs(outcome)
      ? `${group} differs from ${question.control} (${evidence}).`
      : isAtItsLimit(outcome)
        ? `${group} may differ from ${question.control}: no other way to share out the ${design.noun}s parts them better, but they are too few to show it (${evidence}).`
        : `No difference between ${group} and ${question.control} was found (${evidence}).`;
  const isNotable = !isTested || differs(outcome) || isAtItsLimit(outcome);
  return [verdict, ...(isNotable ? [...howItDiffers(outcome), ...caveatsOf(outcome, analysis)] : [])].join(
    ' ',
  );
}

const namesOf = (outcomes: readonly Outcome[]): string =>
  listed(
    outcomes.map(({ group }) => group),
    5,
  );

function whatCannotBeTested({
  outcomes,
  design: { noun },
  question: { control, replicate },
}: Analysis): string[] {
  const confounded = outcomes.filter(({ confoundedWith }) => confoundedWith);
  const single = outcomes.filter(({ isTested, confoundedWith }) => !isTested && !confoundedWith);
  const few = outcomes.filter(({ smallestP }) => smallestP >= LEVEL);
  const column = confounded[0]?.confoundedWith;
  const [{ sides, smallestP, isPaired } = outcomes[0]] = few;
  return [
    confounded.length > 0 &&
      `${namesOf(confounded)} ${confounded.length > 1 ? 'are' : 'is'} confounded with ${column}: no ${column} has both ${confounded.length > 1 ? 'such a group' : 'it'} and ${control}, so the group cannot be told from its ${column}, and was not tested.`,
    single.length > 0 &&
      (replicate
        ? `${namesOf(single)} ${single.length > 1 ? 'are' : 'is'} described and not tested: with only one replicate on a side, nothing shows how much ${noun}s differ by chance.`
        : 'The groups are described and not tested, since no replicate was named. Objects of one well or animal are not independent, and testing them would give p-values that are far too small. To test, pass `replicate`.'),
    few.length > 0 &&
      `Too few replicates for ${namesOf(few)}: ${isPaired ? plural(sides[0].length, 'pair') : `${sides[0].length} against ${sides[1].length}`} cannot give a p below ${probability(smallestP)}, whatever the effect.`,
  ].filter((text) => text !== false);
}

function aboutZPrime({ zPrime, question: { positive, control } }: Analysis): string[] {
  if (zPrime === undefined) return [];
  if (zPrime === -Infinity)
    return [
      `The positive control, ${positive}, is not told from ${control} in held-out replicates, so there is no Z′.`,
    ];
  const verdict = zPrime >= 0.5 ? 'a wide margin' : zPrime > 0 ? 'a narrow margin' : 'an overlap';
  return [
    `Z′ between ${positive} and ${control} is ${number(zPrime, 2)} on held-out replicates, which is ${verdict}.`,
  ];
}

export function sentencesOf(analysis: Analysis): string[] {
  const { outcomes, question } = analysis;
  const tested = outcomes.filter(({ isTested }) => isTested);
  const found = tested.filter(differs);
  const hidden = outcomes.length - MOST_DESCRIBED;
  return [
    ...whatCannotBeTested(analysis),
    ...designCaveats(analysis),
    ...(tested.length > 1
      ? [
          `${found.length || 'None'} of ${plural(tested.length, 'tested group')} ${found.length > 1 ? 'differ' : 'differs'} from ${question.control}, at a false discovery rate of ${100 * LEVEL}%.`,
        ]
      : []),
    ...byInterest(outcomes)
      .slice(0, MOST_DESCRIBED)
      .map((outcome) => aboutGroup(outcome, analysis)),
    ...(hidden > 0 ? [`The table has ${plural(hidden, 'more group')}.`] : []),
    ...aboutZPrime(analysis),
  ];
}
