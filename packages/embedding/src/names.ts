// Names of features and axes, as BLOCK.CHANNEL.WHAT. `texture.c1.pc3` is a component of the second channel's texture.
import type { Templates } from '@gsub/poses';
import type { Feature } from './blocks/block.js';
import { axesOf, type Weights } from './weights.js';

/** `c2` is the third channel, `c0+c1` is two, and `mix0` is the first mixture of channels that repeat one another. */
function channelOf(planes: readonly number[], { mix }: Templates): string {
  const nameOf = (plane: number): string => {
    const channels = mix[plane].flatMap((weight, channel) => (weight === 0 ? [] : [channel]));
    return channels.length === 1 ? `c${channels[0]}` : `mix${plane}`;
  };
  return planes.map(nameOf).join('+');
}

export const featureNames = (features: readonly Feature[], templates: Templates): string[] =>
  features.map(({ name, planes }) => `${channelOf(planes, templates)}.${name}`);

/** An axis that is one feature has its name. A mixture is numbered among those of the same channels. */
export function axisNames(
  block: string,
  features: readonly Feature[],
  weights: Weights,
  templates: Templates,
): string[] {
  const counts = new Map<string, number>();
  const nameOf = (axis: Float32Array): string => {
    const used = features.filter((_, i) => axis[i] !== 0);
    if (used.length === 1) return featureNames(used, templates)[0];
    const planes = [...new Set(used.flatMap((feature) => feature.planes))].sort();
    const channel = channelOf(planes, templates);
    const number = counts.get(channel) ?? 0;
    counts.set(channel, number + 1);
    return `${channel}.pc${number}`;
  };
  return (axesOf(weights)?.map(nameOf) ?? featureNames(features, templates)).map(
    (name) => `${block}.${name}`,
  );
}
