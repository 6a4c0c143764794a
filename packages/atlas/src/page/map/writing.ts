// The words on the stage, for the canvas and for its SVG alike.
import type { Column } from '../../data/cells.js';
import type { Frame } from '../logic/dots.js';
import type { Axis, Layout } from '../logic/layout.js';
import { clipped, ticksIn } from '../logic/scales.js';

export interface Writing {
  readonly text: string;
  readonly x: number;
  readonly y: number;
  readonly anchor: 'start' | 'middle' | 'end';
  readonly isBold?: boolean;
}

/** About a bold letter's width, in pixels. */
const LETTER = 7.6;
/** The tools lie over the top of the stage. */
const TOOLS = 48;

function axesOn({ scale, left, top, width, height }: Frame, [across, up]: readonly Axis[]): Writing[] {
  function ticks(
    { middle, span }: Axis,
    origin: number,
    from: number,
    to: number,
  ): { text: string; at: number }[] {
    const [a, b] = [from, to].map((at) => middle + ((at - origin) / scale) * span);
    return ticksIn(Math.min(a, b), Math.max(a, b), 4).map((value) => ({
      text: String(value),
      at: origin + ((value - middle) / span) * scale,
    }));
  }
  return [
    ...ticks(across, left, 60, width - 20).map(
      ({ text, at }): Writing => ({ text, x: at, y: height - 28, anchor: 'middle' }),
    ),
    ...ticks(up, top, TOOLS + 24, height - 44).map(
      ({ text, at }): Writing => ({ text, x: 8, y: at, anchor: 'start' }),
    ),
    { text: `${clipped(across.name, 40)} →`, x: width - 10, y: height - 10, anchor: 'end', isBold: true },
    { text: `↑ ${clipped(up.name, 40)}`, x: 8, y: TOOLS + 4, anchor: 'start', isBold: true },
  ];
}

/** A name that would cover an earlier one is left out. */
export function writingOn(
  frame: Frame,
  { xs, ys, axes }: Layout,
  { levels }: Column,
  anchors: readonly { level: number; object: number }[],
): Writing[] {
  const names: Writing[] = [];
  for (const { level, object } of anchors) {
    const text = clipped(levels?.[level] ?? '', 26);
    const [x, y] = [xs[object] * frame.scale + frame.left, ys[object] * frame.scale + frame.top];
    const covers = (other: Writing): boolean =>
      Math.abs(other.x - x) < (LETTER * (text.length + other.text.length)) / 2 + 6 &&
      Math.abs(other.y - y) < 15;
    if (Number.isFinite(x + y) && !names.some(covers))
      names.push({ text, x, y, anchor: 'middle', isBold: true });
  }
  return [...names, ...(axes ? axesOn(frame, axes) : [])];
}
