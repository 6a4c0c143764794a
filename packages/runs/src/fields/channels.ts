// What a segmenter is shown of a field, whose channels need not be those that it learnt from.
import type { WholeField } from '@gsub/datasets/internal';
import type { FindOptions } from '@gsub/fields/internal';
import type { Field } from '@gsub/segmenter/internal';
import { DataError, mean, plural, quantile, range, sampleOf } from '@gsub/support/internal';

type Image = WholeField['field'];

const DNA_STAINS = /dapi|hoechst|dna|nuc|h2b|draq/i;

export const coloursOf = ({ shape, alpha }: Image): number => shape[2] - Number(alpha ?? false);

/** A channel for each list, which is the mean of those channels, times `sign`. */
function mixed(
  { shape: [height, width, count], values: given }: Image,
  lists: readonly (readonly number[])[],
  sign: number,
): Field {
  const values = new Float32Array(height * width * lists.length);
  for (const [k, channels] of lists.entries())
    for (const channel of channels)
      for (let pixel = 0; pixel < height * width; pixel++)
        values[pixel * lists.length + k] += (sign * given[pixel * count + channel]) / channels.length;
  return { shape: [height, width, lists.length], values };
}

/** A light colour picture is of light that has passed through its objects. */
const isLit = ({ shape, values, white = 0 }: Image): boolean =>
  mean(range(3).map((k) => quantile(sampleOf(values, shape[2], k, Infinity), 0.25))) > white / 3;

export function fieldFor(
  channels: number,
  field: Image,
  { findIn, polarity }: FindOptions = {},
  note: (text: string) => void = () => {},
): Field {
  const own = coloursOf(field);
  const sign = polarity === 'dark' ? -1 : 1;
  if ((findIn ?? 0) >= own)
    throw new DataError(
      field.name,
      `it has ${plural(own, 'channel')}, counted from 0, so \`findIn\` cannot be ${findIn}`,
    );
  if (own === channels && (findIn === undefined || own === 1))
    return mixed(
      field,
      range(own).map((channel) => [channel]),
      sign,
    );
  if (channels > 1)
    throw new DataError(
      field.name,
      findIn === undefined
        ? `it has ${plural(own, 'channel')}, and the segmenter learnt from ${channels}`
        : `the segmenter learnt from ${channels} channels together, so \`findIn\` does not apply`,
    );
  if (findIn !== undefined) return mixed(field, [[findIn]], sign);
  if (own === 3 && field.white !== undefined && !field.areStains) {
    const isDark = polarity === undefined && isLit(field);
    note(
      `The segmenter sees colour pictures as grey${isDark ? ', with dark objects on a light ground' : ''}. To change that, pass \`findIn\` or \`polarity\`.`,
    );
    return mixed(field, [[0, 1, 2]], isDark ? -1 : sign);
  }
  const channel = Math.max(0, field.channelNames?.findIndex((name) => DNA_STAINS.test(name)) ?? 0);
  const name = field.channelNames?.[channel];
  note(
    `The segmenter takes one channel, and was given channel ${channel}${name ? `, ${name}` : ''}. To change that, pass \`findIn\`.`,
  );
  return mixed(field, [[channel]], sign);
}
