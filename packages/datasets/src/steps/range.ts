// How runs of format 1 scale their images. It must stay as it is, so that they keep their numbers.
import { DataError } from '../source.js';
import { type Item, NEARLY_ONE, type Range } from './intensity.js';
import type { Preparation } from './preparation.js';

/** The range of the images whose format names no white, or with `rangeGiven` of all. */
export function rangeOfFormat1(
  file: string,
  items: readonly Item[],
  like: Preparation,
  notes: string[],
): Pick<Preparation, 'range' | 'rangeGiven'> {
  const [{ type }] = items;
  const unnamed = items.filter(({ white }) => !white).map(({ levels }) => levels);
  const low = unnamed.reduce((a, { least }) => Math.min(a, least), Infinity);
  const high = unnamed.reduce((a, { most }) => Math.max(a, most), -Infinity);
  const whole = unnamed.every(({ isWhole }) => isWhole);
  const remembered = like.source.type === type && like.range;
  if (remembered && (like.rangeGiven || (low >= 0 && high > NEARLY_ONE && high <= remembered[1])))
    return { range: remembered, rangeGiven: like.rangeGiven };
  if (unnamed.length === 0) return {};
  const span = `its ${type} values run from ${Number(low.toPrecision(6))} to ${Number(high.toPrecision(6))}`;
  const assume = (white: number, doubtful: boolean): { range: Range } => {
    if (doubtful)
      notes.push(
        `Took 0 to ${white} as black to white, though ${span}. To change that, pass \`range: [LOW, HIGH]\`.`,
      );
    return { range: [0, white] };
  };
  if (low > -0.5 && high <= NEARLY_ONE) return assume(1, low < -0.25 || high > 1.25);
  if (low >= 0 && high <= 255 && (whole || high >= 32)) return assume(255, high < 64 || type === 'uint16');
  if (low >= 0 && high <= 65535 && whole) return assume(65535, high < 16384);
  if (like.rangeGiven) return { range: like.range, rangeGiven: true };
  throw new DataError(
    file,
    `${span}, which is no usual range. Give black and white with \`range: [LOW, HIGH]\`, or use those two with \`range: 'auto'\``,
  );
}
