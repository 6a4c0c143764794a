// Made-up microscopy: fields of cells with two stains, the cytoplasm and the nucleus, under uneven light and noise.
import { Random, type Seed } from '@gsub/random';
import type { Picture } from '../source.js';

export const CELL_KINDS = ['round', 'spindle', 'crescent', 'star', 'dividing'] as const;
type Kind = (typeof CELL_KINDS)[number];

/** Each kind's share under each treatment. */
const SHARES = { control: [0.4, 0.32, 0.17, 0.08, 0.03], drug: [0.24, 0.14, 0.24, 0.36, 0.02] };
const [ACROSS, PITCH] = [6, 64];
const SIDE = ACROSS * PITCH;

export interface CellField {
  readonly picture: Picture;
  readonly mask: Picture;
  /** Of the objects in the order of the mask's numbers, from 1. */
  readonly kinds: readonly Kind[];
  readonly conditions: { readonly well: string; readonly treatment: string };
}

/** At a point in the cell's own frame: how far out it is in the body and in the nucleus, where 1 is the edge. */
type Form = (u: number, v: number) => [body: number, nucleus: number];

const ellipse = (u: number, v: number, long: number, short: number): number =>
  Math.sqrt((u / long) ** 2 + (v / short) ** 2);

function formOf(kind: Kind, random: Random): Form {
  const [a, b] = [random.uniform(), random.uniform()];
  if (kind === 'round') return (u, v) => [ellipse(u, v, 13 + 3 * a, 13), ellipse(u - 5 * b, v, 6, 5)];
  if (kind === 'spindle')
    return (u, v) => [
      (u / (21 + 4 * a)) ** 2 + Math.abs(v - (b * u * u) / 150) / 7.5,
      ellipse(u, v, 7.5, 3.6),
    ];
  if (kind === 'crescent')
    return (u, v) => [
      Math.max(ellipse(u, v, 16, 17 + 2 * a), 2 - ellipse(u - 10 - 3 * b, v, 12, 13)),
      ellipse(u + 8, v - 3 * a, 4, 5.5),
    ];
  if (kind === 'star') {
    const arms = 3 + Math.floor(2 * a);
    return (u, v) => {
      const angle = Math.atan2(v, u);
      const reach =
        10 +
        (10 + 3 * Math.cos(angle + 6 * b)) *
          ((1 + Math.cos(arms * angle + Math.sin(angle + 9 * a) / 2)) / 2) ** 2.5;
      return [Math.sqrt(u * u + v * v) / reach, ellipse(u, v, 5, 4.5)];
    };
  }
  return (u, v) => [
    ellipse(Math.abs(u) - 8 - 2 * a, v, 11, 10),
    ellipse(Math.abs(u) - 9 - 3 * a, v, 2.6, 5 + b),
  ];
}

const within = (distance: number, sharpness: number): number =>
  Math.max(0, Math.min(1, 0.5 + sharpness * (1 - distance)));

/** Field `index` is the same whatever others are made. */
export function cellField(seed: Seed, index: number): CellField {
  const random = new Random(seed).fork('cells', index);
  const treatment = index % 2 ? 'drug' : 'control';
  const well = `${'AB'[index % 2]}0${1 + ((index >> 1) % 4)}`;
  const signal = new Float32Array(2 * SIDE * SIDE);
  const labels = new Uint16Array(SIDE * SIDE);
  const kinds = Array.from({ length: ACROSS ** 2 }, (_, cell): Kind => {
    const draw = random.uniform();
    const kind =
      CELL_KINDS.find((_, k) => draw < SHARES[treatment].slice(0, k + 1).reduce((a, b) => a + b)) ?? 'round';
    const form = formOf(kind, random);
    const [top, left] = [PITCH * Math.floor(cell / ACROSS), PITCH * (cell % ACROSS)];
    const [row, column] = [0, 1].map(() => PITCH / 2 + random.uniform(-4, 4));
    const [angle, zoom, body, nucleus] = [
      random.uniform(0, 7),
      random.uniform(0.85, 1.05),
      random.uniform(0.35, 0.55),
      random.uniform(0.55, 0.8),
    ];
    const [cos, sin] = [Math.cos(angle) / zoom, Math.sin(angle) / zoom];
    const phases = [0, 1].map(() => random.uniform(0, 7));
    for (let r = 1; r < PITCH - 1; r++) {
      for (let c = 1; c < PITCH - 1; c++) {
        const u = cos * (r - row) + sin * (c - column);
        const v = cos * (c - column) - sin * (r - row);
        if (u * u + v * v > 680) continue;
        const [outer, inner] = form(u, v);
        if (outer > 1.1) continue;
        const at = (top + r) * SIDE + left + c;
        const grain = 1 + 0.15 * Math.sin(0.6 * u + phases[0]) * Math.sin(0.7 * v + phases[1]);
        signal[2 * at] = body * grain * within(outer, 6) * (1 - 0.45 * within(inner, 3));
        signal[2 * at + 1] = nucleus * (2 - grain) * within(inner, 3) * within(outer, 6);
        if (outer < 1) labels[at] = cell + 1;
      }
    }
    return kind;
  });
  const lamp = [0, 1].map(() => SIDE * random.uniform(0.2, 0.8));
  const values = new Uint16Array(signal.length);
  for (let at = 0; at < labels.length; at++) {
    const light =
      1 - (0.5 * ((Math.floor(at / SIDE) - lamp[0]) ** 2 + ((at % SIDE) - lamp[1]) ** 2)) / SIDE ** 2;
    for (let i = 2 * at; i < 2 * at + 2; i++) {
      const level = light * (0.12 + signal[i]);
      values[i] = Math.max(
        0,
        300 + 3000 * (level + 0.1 * Math.sqrt(level) * (random.uniform() + random.uniform() - 1) * 2),
      );
    }
  }
  const name = `${well}_f${1 + (index >> 3)}`;
  return {
    picture: { shape: [SIDE, SIDE, 2], values, type: 'uint16', areStains: true, name },
    mask: { shape: [SIDE, SIDE, 1], values: labels, type: 'uint16' },
    kinds,
    conditions: { well, treatment },
  };
}
