// What else could explain a group's difference. Each check gives a sentence, or nothing.
import { rowNumber, rowOf, wellOf } from '@gsub/fields/internal';
import { estimateDifference } from '@gsub/statistics/internal';
import { listed, mean, plural } from '@gsub/support/internal';
import type { Analysis } from '../analysis.js';
import { levelsIn } from '../design.js';
import { isBackground } from '../features.js';
import { isClear, type Outcome } from '../outcome.js';
import { effectText, number } from './words.js';

type Check = (outcome: Outcome, analysis: Analysis) => string | undefined;

/** Headings that name a circumstance of an experiment, and not its subject. */
const CIRCUMSTANCE =
  /(^|[_ ])(plate|batch|day|date|experiment|run|operator|session|slide|dish|microscope|instrument|exposure|pixel_size|passage|cage|litter|sex)($|[_ ])/i;

const sharedCircumstances: Check = ({ sides, confoundedWith }, { objects, design, question }) => {
  const [own, controls] = sides.map((side) => side.flatMap((i) => design.replicates[i].objects[0]));
  const apart = objects.conditions
    .filter(
      ({ name }) =>
        CIRCUMSTANCE.test(name) &&
        ![question.by.name, question.replicate?.name, confoundedWith].includes(name),
    )
    .filter((condition) => {
      const [levels, others] = [own, controls].map((side) => levelsIn(condition, side));
      return (
        ![...levels].some((level) => others.has(level)) &&
        levels.size + others.size < own.length + controls.length
      );
    });
  return apart.length > 0
    ? `It shares no ${listed(apart.map(({ name }) => name))} with the control, and the test cannot tell the two causes apart.`
    : undefined;
};

const background: Check = ({ effects }) => {
  const [found] = effects.filter(
    (own) =>
      isBackground(own.feature) &&
      isClear(own) &&
      Math.abs(own.effect) > 0.02 * Math.abs(mean(own.feature.values)),
  );
  return found && `The light or the staining may differ, since the background does: ${effectText(found)}.`;
};

const crowding: Check = ({ sides, contrast, isTested, isPaired }, { design }) => {
  const counts = design.replicates.map(({ objects }) => objects.length);
  const [own, controls] = sides.map((side) => mean(side.map((i) => counts[i])));
  if (
    !isTested ||
    isPaired ||
    !isClear(estimateDifference(counts, contrast)) ||
    Math.abs(Math.log(own / controls)) < Math.log(4 / 3)
  )
    return undefined;
  return `It has ${number(own)} objects in each ${design.noun}, against ${number(controls)}. Crowding, or the loss of some objects, may change the rest.`;
};

const position: Check = ({ sides }, { design: { well, replicates } }) => {
  const placeOf = (i: number): number[] | undefined => {
    const [first, ...others] = well ? levelsIn(well, replicates[i].objects) : [];
    const name = first && others.length === 0 ? wellOf(first) : undefined;
    return name ? [rowNumber(rowOf(name)) as number, Number(name.slice(-2))] : undefined;
  };
  const [own, controls] = sides.map((side) => side.map(placeOf).filter((place) => place !== undefined));
  if (own.length < 2 || controls.length < 2) return undefined;
  const isSmall = replicates.every((_, i) => (placeOf(i) ?? []).every((at, axis) => at <= [8, 12][axis]));
  const isOuter = (place: number[]): number =>
    Number(place.some((at, axis) => at === 1 || at === (isSmall ? [8, 12] : [16, 24])[axis]));
  const [outer, outerControls] = [own, controls].map((side) => side.filter(isOuter).length);
  if (Math.abs(outer / own.length - outerControls / controls.length) >= 0.5)
    return `${outer} of its ${own.length} wells are at the plate's edge, against ${outerControls} of the control's ${controls.length}. Wells there dry and warm differently.`;
  const axis = [0, 1].find(
    (along) =>
      !own.some((a) => controls.some((b) => a[along] === b[along])) &&
      new Set(own.map((place) => place[along])).size <= own.length / 3,
  );
  return axis === undefined
    ? undefined
    : `It shares no ${['row', 'column'][axis]} of the plate with the control, so a gradient across the plate would look the same.`;
};

const unusedReplicates: Check = ({ group, sides, isPaired }, { design }) => {
  const unused = (design.groups.get(group)?.length ?? 0) - sides[0].length;
  return unused > 0
    ? `${plural(unused, design.noun)} of it had no control${isPaired ? '' : ` in the same ${design.batch?.name}`}, and went unused.`
    : undefined;
};

const CHECKS = [sharedCircumstances, background, crowding, position, unusedReplicates];

export const caveatsOf = (outcome: Outcome, analysis: Analysis): string[] =>
  CHECKS.flatMap((check) => check(outcome, analysis) ?? []);

/** What is wrong with the choice of columns itself. */
export function designCaveats({
  design: { replicates, well, plate, noun },
  question: { by, replicate },
}: Analysis): string[] {
  const said: string[] = [];
  if (['cluster', 'predicted'].includes(by.name))
    said.push(
      `The groups were made from these same images, so they must differ, and the p-values mean nothing.`,
    );
  if (!replicate) return said;
  const units = new Set(replicates.map(({ unit }) => unit)).size;
  const wells =
    well &&
    new Set(
      replicates.flatMap(({ objects }) =>
        objects.map((object) => `${plate?.cells[object]} ${well.cells[object]}`),
      ),
    ).size;
  if (replicates.every(({ objects }) => objects.length === 1))
    said.push('Each replicate is one object. The p-values hold only if each came from a sample of its own.');
  else if (wells && wells < units)
    said.push(
      `Several ${noun}s share a well, and so are not independent: the p-values are too small. Pass \`replicate: '${well?.name}'\`.`,
    );
  else if (noun === 'field')
    said.push(
      'Fields of one dish or animal are not independent. Unless each field is a sample of its own, this compares these dishes, and not the conditions.',
    );
  return said;
}
