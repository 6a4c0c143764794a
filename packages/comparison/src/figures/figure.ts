// What the figures share.
import { COLOURS, chart, escaped, type Panel, Plot } from '@gsub/report/internal';
import { range } from '@gsub/support/internal';
import type { Analysis } from '../analysis.js';
import type { Feature } from '../features.js';
import type { Outcome } from '../outcome.js';
import { byInterest, differs } from '../report/sentences.js';
import { unitOf } from '../report/words.js';

export interface Figure {
  readonly name: string;
  readonly caption: string;
  readonly panel: Panel;
}

const { black, blue, red, green, orange, pink, sky } = COLOURS;
/** The control comes first. Each colour has a symbol too, for print. */
export const PALETTE: readonly string[] = [black, blue, red, green, orange, pink, sky];
export const SYMBOLS = ['circle', 'triangle', 'square', 'diamond', 'star', 'cross', 'wye'] as const;
export const FAINT = '#b8b8b8';
export const LETTER = 6.8;
const LONGEST_NAME = 26;

/** A user's text as a label. */
export function short(text: string, longest: number = LONGEST_NAME): string {
  const letters = [...text.replace(/[\p{Cc}\p{Cs}\ufffe\uffff]/gu, ' ')];
  return letters.length > longest
    ? `${letters.slice(0, longest / 2).join('')}…${letters.slice(1 - longest / 2).join('')}`
    : letters.join('');
}

export const widthOf = (texts: readonly string[]): number =>
  LETTER * Math.max(...texts.map((text) => [...text].length));

export function axisTitle(feature: Feature): string {
  const unit = feature.kind === 'measure' && feature.unit && !unitOf(feature) ? "file's units" : feature.unit;
  return `${short(feature.name, 50)}${unit && ` (${unit})`}`;
}

export const leadingOutcomes = ({ outcomes }: Analysis, most: number): Outcome[] =>
  byInterest(outcomes).slice(0, most);

/** Without the groups that do not differ, unless none does. */
export function findingsOrLeading(analysis: Analysis, most: number): Outcome[] {
  const leading = leadingOutcomes(analysis, most);
  return leading.some(differs) ? leading.filter(differs) : leading;
}

/** The control, and the most interesting groups in their usual order. */
export function shownGroups(analysis: Analysis, most: number): string[] {
  const leading = new Set(leadingOutcomes(analysis, most - 1).map(({ group }) => group));
  return [...analysis.design.groups.keys()].filter((group, i) => i === 0 || leading.has(group));
}

/** Up to `most` of the items, evenly spread. */
export function spread<T>(items: readonly T[], most: number): T[] {
  const count = Math.min(most, items.length);
  return range(count).map((i) => items[Math.floor(((i + 0.5) * items.length) / count)]);
}

export const leftLabel = (text: string, width: number, height: number): Panel => ({
  width,
  height,
  markup: `<text y="${height / 2}" dy="0.35em">${escaped(text)}</text>`,
});

export function symbolKey(
  entries: readonly { name: string; colour: string; symbol: (typeof SYMBOLS)[number] }[],
): Panel {
  const rows = entries.map((entry, y) => ({ ...entry, y, name: short(entry.name) }));
  return chart({
    width: 34 + widthOf(rows.map(({ name }) => name)),
    height: 20 * rows.length + 20,
    margin: 10,
    marginBottom: 10,
    x: { domain: [0, 1], axis: null },
    y: { type: 'point', axis: null },
    color: { type: 'identity' },
    symbol: { type: 'identity' },
    marks: [
      Plot.dot(rows, { x: 0, y: 'y', fill: 'colour', symbol: 'symbol', r: 5 }),
      Plot.text(rows, { x: 0, y: 'y', text: 'name', dx: 12, textAnchor: 'start' }),
    ],
  });
}

/** The key of a scale of colours. */
export function colourKey(color: Plot.ScaleOptions & { domain: readonly number[] }, title: string): Panel {
  const [low, high] = color.domain;
  const steps = range(60).map((i) => [i, i + 1].map((end) => low + ((high - low) * end) / 60));
  return chart({
    width: 300,
    height: 52,
    marginTop: 4,
    marginLeft: 24,
    marginRight: 24,
    marginBottom: 36,
    x: { ticks: 4, label: title, labelAnchor: 'center', labelArrow: false },
    color,
    marks: [Plot.rect(steps, { x1: '0', x2: '1', fill: '0', stroke: '0' })],
  });
}
