// The experiment's units, and which of them can be set against which.
import { wellOf } from '@gsub/fields/internal';
import { blocksOf, type Contrast } from '@gsub/statistics/internal';
import { groupBy, naturalOrder, plural, range, UsageError } from '@gsub/support/internal';
import type { Condition, Objects, Question } from './inputs.js';

/** The objects of one group in one replicate. */
export interface Replicate {
  readonly objects: readonly number[];
  readonly group: string;
  /** Empty where there are none. */
  readonly batch: string;
  /** The well or the animal. Several groups may share one, and are then paired. */
  readonly unit: string;
}

export interface Design {
  readonly replicates: readonly Replicate[];
  /** The replicates of each group, the control first. */
  readonly groups: ReadonlyMap<string, readonly number[]>;
  readonly batch?: Condition;
  readonly plate?: Condition;
  readonly well?: Condition;
  /** What one replicate is called. */
  readonly noun: string;
}

const MOST_GROUPS = 2000;

export const levelsIn = ({ cells }: Condition, objects: readonly number[]): Set<string> =>
  new Set(objects.map((object) => cells[object]));

/** Whether each value of `inner` goes with one value of `outer`. */
function liesWithin(inner: Condition, outer: Condition, objects: readonly number[]): boolean {
  const seen = new Map(objects.map((object) => [inner.cells[object], outer.cells[object]]));
  return objects.every((object) => seen.get(inner.cells[object]) === outer.cells[object]);
}

/** The columns that tell a replicate from others of its name. B02 is on every plate, and site 1 in every well. */
function homesOf(
  replicate: Condition,
  { plate, well }: Pick<Design, 'plate' | 'well'>,
): (Condition | undefined)[] {
  if (/^(metadata_)?site$/i.test(replicate.name)) return [plate, well];
  const areWells = /well/i.test(replicate.name) || replicate === well;
  return areWells ? [plate] : [];
}

/** Plates are batches where a replicate lies on one, and one holds several. */
function platesAsBatches(
  { by, replicate }: Question,
  places: Pick<Design, 'plate' | 'well'>,
  objects: readonly number[],
): Condition | undefined {
  const { plate } = places;
  if (!plate || plate.name === by.name || levelsIn(plate, objects).size < 2) return undefined;
  if (!replicate) return plate;
  const isOnOne = homesOf(replicate, places).includes(plate) || liesWithin(replicate, plate, objects);
  return isOnOne && !liesWithin(plate, replicate, objects) ? plate : undefined;
}

function placesAmong(conditions: readonly Condition[]): Pick<Design, 'plate' | 'well'> {
  const called = (pattern: RegExp): Condition[] =>
    conditions.filter(({ name }) => pattern.test(name)).sort((a, b) => a.name.length - b.name.length);
  return {
    plate: called(/^(metadata_)?plate([_ ]?(id|name|barcode))?$/i)[0],
    well: called(/^(metadata_)?well([_ ]?(id|name))?$/i).find(({ cells }) => cells.some(wellOf)),
  };
}

function checkRoles({ by, control, positive, replicate, batch }: Question): void {
  const twice = Object.entries({ replicate, batch }).find(
    ([, own]) => typeof own === 'object' && own.name === by.name,
  );
  if (twice)
    throw new UsageError(`\`by\` and \`${twice[0]}\` are both ${by.name}. Each group would have only one.`);
  if (positive === control) throw new UsageError('`positive` must be another group than `control`.');
}

export function designOf(
  { count, conditions }: Objects,
  question: Question,
  note: (text: string) => void,
): Design {
  checkRoles(question);
  const { by, control, replicate } = question;
  const given = question.batch === 'none' ? undefined : question.batch;
  let objects = range(count);
  for (const { name, cells } of [by, replicate, given].filter((own) => own !== undefined)) {
    const kept = objects.filter((object) => cells[object]);
    if (kept.length < objects.length)
      note(`Left out ${plural(objects.length - kept.length, 'object')} with no ${name}.`);
    objects = kept;
  }
  const places = placesAmong(conditions);
  const batch = question.batch ? given : platesAsBatches(question, places, objects);
  if (batch && !given) note(`Took each ${batch.name} for a batch. To change that, pass \`batch\`.`);
  const homes = replicate ? homesOf(replicate, places) : [];
  if (replicate && batch && homes.length === 0 && !liesWithin(replicate, batch, objects))
    note(
      `Warning: some values of ${replicate.name} are in more than one ${batch.name}, and count once in each. If they are the same ${replicate.name}, that overstates the evidence: pass \`batch: 'none'\`.`,
    );

  const keys = [batch, ...homes, replicate].filter((own) => own !== undefined);
  const unitOf = (object: number): string => keys.map(({ cells }) => cells[object]).join('\n');
  const order = naturalOrder();
  const replicates = [...groupBy(objects, (object) => `${unitOf(object)}\n${by.cells[object]}`)]
    .sort(([a], [b]) => order(a, b))
    .map(([, own]) => ({
      objects: own,
      group: by.cells[own[0]],
      batch: batch?.cells[own[0]] ?? '',
      unit: unitOf(own[0]),
    }));
  const groups = [...groupBy(replicates.keys(), (i) => replicates[i].group)].sort(
    ([a], [b]) => Number(b === control) - Number(a === control) || order(a, b),
  );
  if (groups[0]?.[0] !== control)
    throw new UsageError(
      `No object of the control, ${control}, has a ${[replicate, given].flatMap((own) => own?.name ?? []).join(' and a ')}.`,
    );
  if (groups.length < 2)
    throw new UsageError(`Every object's ${by.name} is ${control}, so there is nothing to compare.`);
  if (groups.length > MOST_GROUPS)
    throw new UsageError(
      `${by.name} has ${plural(groups.length, 'value')}, and the limit is ${MOST_GROUPS.toLocaleString('en')} groups.`,
    );
  const noun = /^(metadata_)?(well|field|site|plate|animal|patient|donor|sample|slide|experiment)$/i.exec(
    replicate?.name ?? '',
  )?.[2];
  return { replicates, groups: new Map(groups), batch, ...places, noun: noun?.toLowerCase() ?? 'replicate' };
}

export interface Pairing {
  /** Where the group is confounded, this ignores the batches. */
  readonly contrast: Contrast;
  readonly isPaired: boolean;
  /** The column of which the two sides share no value. */
  readonly confoundedWith?: string;
}

/** Within replicates where most have both sides, and otherwise within batches. */
export function pairingOf(
  { replicates, groups, batch, plate }: Design,
  group: string,
  { control, replicate, batch: given, by }: Question,
): Pairing {
  const [own, controls] = [group, control].map((name) => groups.get(name) as readonly number[]);
  const pairs = replicate ? blocksOf(own, controls, (i) => replicates[i].unit) : [];
  if (2 * pairs.length > Math.min(own.length, controls.length)) return { contrast: pairs, isPaired: true };
  const contrast = blocksOf(own, controls, (i) => replicates[i].batch);
  const unblocked = { contrast: [{ group: own, control: controls }], isPaired: false };
  if (contrast.length === 0) return { ...unblocked, confoundedWith: batch?.name };
  // Batches such as days may each hold several plates.
  const plateOf = (i: number): string | undefined => plate?.cells[replicates[i].objects[0]];
  const platesOf = (side: readonly number[]): number => new Set(side.map(plateOf)).size;
  const areWithinPlates =
    platesOf(own) < own.length && plate?.name !== by.name && given !== 'none' && batch !== undefined;
  if (areWithinPlates && blocksOf(own, controls, plateOf).length === 0)
    return { ...unblocked, confoundedWith: plate?.name };
  return { contrast, isPaired: false };
}
