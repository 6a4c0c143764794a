// A made-up screen: wells of cells with two stains, which differ by plate, by well, at the edge and in their light, as real ones do.
import { Random, type Seed } from '@gsub/random';
import { range } from '@gsub/support/internal';

/** What a treatment does. Each is 0 for nothing. */
export interface Change {
  /** The logarithm of how much longer than wide the cells get, at the same area. */
  readonly elongation?: number;
  /** How much more granular the cytoplasm gets, as a share of its brightness. */
  readonly grain?: number;
  /** The logarithm of how much brighter the nuclei get. */
  readonly nuclei?: number;
  /** The share of the cells that round up. */
  readonly rounded?: number;
}

export interface Well {
  readonly plate: string;
  /** From 0, on a plate of 8 by 12. */
  readonly row: number;
  readonly column: number;
  readonly change?: Change;
}

export interface PlateField {
  readonly side: number;
  /** The cytoplasm's stain, and the nuclei's. */
  readonly channels: readonly Uint16Array[];
  readonly mask: Uint16Array;
}

/** Standard deviations of the logarithms of a cell's size, elongation, granularity and two brightnesses. */
const SPREADS = {
  cell: [0.12, 0.2, 0.25, 0.2, 0.15],
  well: [0.025, 0.04, 0.05, 0.06, 0.05],
  plate: [0.05, 0.06, 0.12, 0.2, 0.2],
};
/** What is added to those at the plate's edge. */
const AT_EDGE = [-0.04, -0.03, 0.05, 0.1, 0.08];
/** The standard deviation of the logarithm of a field's light. */
const LIGHT = 0.04;
const [ACROSS, PITCH] = [6, 56];
const SIDE = ACROSS * PITCH;
const [CAMERA_OFFSET, FULL_SIGNAL, STRAY_LIGHT] = [100, 2000, 0.06];

const edge = (distance: number, sharpness: number): number =>
  Math.max(0, Math.min(1, 0.5 + sharpness * (1 - distance)));

function drawCell(
  signals: Float32Array[],
  mask: Uint16Array,
  cell: number,
  traits: readonly number[],
  change: Change,
  random: Random,
): void {
  const [size, elongation, grain, body, nucleus] = traits;
  const isRounded = random.uniform() < (change.rounded ?? 0);
  const radius = Math.min(15, (isRounded ? 8 : 11) * Math.exp(size));
  const stretch = isRounded
    ? 1
    : Math.min(22 / radius, Math.exp((0.5 + elongation + (change.elongation ?? 0)) / 2));
  const lobes = range(3, 3).map((order) => ({
    order,
    height: (isRounded ? 0.01 : 0.045) * random.normal(),
    phase: random.uniform(0, 7),
  }));
  const waves = range(6)
    .map(() => ({ angle: random.uniform(0, 7), phase: random.uniform(0, 7) }))
    .map(({ angle, phase }) => [Math.cos(angle), Math.sin(angle), phase]);
  const granularity = (0.1 * Math.exp(grain) + (change.grain ?? 0)) / Math.sqrt(3);
  const levels = [0.45 * Math.exp(body), 0.6 * Math.exp(nucleus + (change.nuclei ?? 0))].map(
    (level) => level * (isRounded ? 1.5 : 1),
  );
  const angle = random.uniform(0, 7);
  const [row, column, offset] = [PITCH / 2, PITCH / 2, 0].map((middle) => middle + random.uniform(-2, 2));
  const corner = Math.floor(cell / ACROSS) * PITCH * SIDE + (cell % ACROSS) * PITCH;
  for (let r = 1; r < PITCH - 1; r++) {
    for (let c = 1; c < PITCH - 1; c++) {
      const u = Math.cos(angle) * (r - row) + Math.sin(angle) * (c - column);
      const v = Math.cos(angle) * (c - column) - Math.sin(angle) * (r - row);
      const reach = Math.sqrt((u / stretch) ** 2 + (v * stretch) ** 2) / radius;
      if (reach > 1.4) continue;
      const bearing = Math.atan2(v * stretch, u / stretch);
      const outer =
        reach /
        lobes.reduce((sum, { order, height, phase }) => sum + height * Math.cos(order * bearing + phase), 1);
      const inner = Math.sqrt(((u - offset) / 1.15) ** 2 + v ** 2) / (0.4 * radius);
      const texture = waves.reduce(
        (sum, [a, b, phase]) => sum + granularity * Math.sin(1.3 * (a * u + b * v) + phase),
        1,
      );
      const at = corner + r * SIDE + c;
      signals[0][at] = levels[0] * Math.max(0, texture) * edge(outer, 6) * (1 - 0.3 * edge(inner, 3));
      signals[1][at] = levels[1] * edge(inner, 3) * edge(outer, 6);
      if (outer < 1) mask[at] = cell + 1;
    }
  }
}

/** One site of a well, with about 30 cells. It is the same whatever others are made. */
export function plateField(seed: Seed, { plate, row, column, change = {} }: Well, site: number): PlateField {
  const ofPlate = new Random(seed).fork('plate', plate);
  const ofWell = ofPlate.fork(row, column);
  const random = ofWell.fork(site);
  const isAtEdge = [0, 7].includes(row) || [0, 11].includes(column);
  const usual = AT_EDGE.map(
    (extra, i) =>
      SPREADS.plate[i] * ofPlate.normal() + SPREADS.well[i] * ofWell.normal() + (isAtEdge ? extra : 0),
  );
  const filled = ofWell.uniform(0.65, 1);
  const signals = [0, 1].map(() => new Float32Array(SIDE * SIDE));
  const mask = new Uint16Array(SIDE * SIDE);
  for (const cell of range(ACROSS ** 2))
    if (random.uniform() < filled)
      drawCell(
        signals,
        mask,
        cell,
        usual.map((mean, i) => mean + SPREADS.cell[i] * random.normal()),
        change,
        random,
      );

  const light = Math.exp(LIGHT * random.normal());
  const channels = signals.map((signal) =>
    new Uint16Array(signal.length).map((_, at) => {
      const vignette =
        1 - (0.4 * ((Math.floor(at / SIDE) - SIDE / 2) ** 2 + ((at % SIDE) - SIDE / 2) ** 2)) / SIDE ** 2;
      const level = FULL_SIGNAL * light * vignette * (STRAY_LIGHT + signal[at]);
      return CAMERA_OFFSET + level + 4 * Math.sqrt(level) * (random.uniform() + random.uniform() - 1);
    }),
  );
  return { side: SIDE, channels, mask };
}
