import type { VNode } from 'preact';
import { colourOf, RAMP } from '../logic/colours.js';
import { clipped, short } from '../logic/scales.js';

export interface KeyEntry {
  readonly colour: string;
  readonly text: string;
}

export const keyOfRamp = ([low, high]: readonly number[]): KeyEntry[] =>
  (high > low ? [1, 0.75, 0.5, 0.25, 0] : [0]).map((share) => ({
    colour: RAMP[Math.round(share * (RAMP.length - 1))],
    text: short(low + share * (high - low)),
  }));

export const keyOfLevels = (levels: readonly string[], shown: readonly number[]): KeyEntry[] =>
  shown
    .toSorted((a, b) => a - b)
    .map((level) => ({ colour: colourOf(level), text: levels[level] ?? 'none' }));

/** A legend within an SVG. `most` is the longest text. */
export const Key = ({
  x,
  title,
  entries,
  most,
}: {
  x: number;
  title: string;
  entries: readonly KeyEntry[];
  most: number;
}): VNode => (
  <g transform={`translate(${x} 14)`}>
    <text font-weight="600">{title}</text>
    {entries.map(({ colour, text }, i) => (
      <g key={i} transform={`translate(0 ${16 * (i + 1)})`}>
        <rect y="-9" width="10" height="10" fill={colour} />
        <text x="15">{clipped(text, most)}</text>
      </g>
    ))}
  </g>
);
