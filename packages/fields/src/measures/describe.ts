// A few words for a group of objects, from its measures.
import { medianOf, quantile, range, sampleOf } from '@gsub/support/internal';

interface Column {
  readonly name: string;
  readonly values: ArrayLike<number>;
}

/** For each trait, the measures that show it, and the words for a low and for a high value. `%` stands for the channel. */
const TRAITS: readonly (readonly [measure: RegExp, low: string, high: string])[] = [
  [/^equivalent_diameter_area(?:_um)?$/, 'small', 'large'],
  [/^eccentricity$/, 'round', 'elongated'],
  [/^solidity$/, 'ragged', 'smooth'],
  [/^intensity_mean_(.+)$/, 'dim%', 'bright%'],
  [/^rim_to_core_(.+)$/, 'bright-centred%', 'bright-rimmed%'],
];
const MOST_WORDS = 3;
/** A group's median must be this far from the set's, in the set's deviations. */
const NOTABLE = 0.5;
const SAMPLE = 20_000;

export const channelWords = (name: string): string => (/^\d+$/.test(name) ? `channel ${name}` : name);

/** Each group's median less the set's, over the set's spread on that side. */
function deviationsOf({ values }: Column, members: readonly (readonly number[])[]): number[] {
  const sample = sampleOf(values, 1, 0, SAMPLE);
  const [low, middle, high] = [0.16, 0.5, 0.84].map((share) => quantile(sample, share));
  return members.map((own) => {
    const gap = medianOf(new Float64Array(own.map((object) => values[object]))) - middle;
    // A spread of under a twentieth of the value is too little to see.
    return gap / Math.max(gap > 0 ? high - middle : middle - low, Math.abs(middle) / 20) || 0;
  });
}

/** As in "large, round, dim in GFP". It is "average" for a group that no measure sets apart. */
export function describeGroups(
  columns: readonly Column[],
  members: readonly (readonly number[])[],
): string[] {
  const traits = TRAITS.map(([measure, ...words]) => {
    const all = columns.filter(({ name }) => measure.test(name));
    // A length in micrometres comes after the same in pixels.
    const own = words[0].includes('%') ? all : all.slice(-1);
    return {
      words,
      channels: own.map(({ name }) => measure.exec(name)?.[1] ?? ''),
      deviations: own.map((column) => deviationsOf(column, members)),
    };
  }).filter(({ channels }) => channels.length > 0);
  return range(members.length).map((group) => {
    const found = traits.flatMap(({ words, channels, deviations }, place) => {
      const own = deviations.map((each) => each[group]);
      const most = own.reduce((a, b) => (Math.abs(b) > Math.abs(a) ? b : a));
      const isInAll = own.every((deviation) => deviation / most > 0.5);
      const where = isInAll ? '' : ` in ${channelWords(channels[own.indexOf(most)])}`;
      return Math.abs(most) < NOTABLE
        ? []
        : { place, size: Math.abs(most), text: words[Number(most > 0)].replace('%', () => where) };
    });
    const chosen = found
      .sort((a, b) => b.size - a.size)
      .slice(0, MOST_WORDS)
      .sort((a, b) => a.place - b.place);
    return chosen.map(({ text }) => text).join(', ') || (traits.length > 0 ? 'average' : '');
  });
}
