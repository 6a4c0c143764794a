// What a difference looks like: objects in their own frames, at one contrast and with a scale bar.
import { column, imagePanel, label, type Panel, row } from '@gsub/report/internal';
import { mean, quantile } from '@gsub/support/internal';
import type { Analysis } from '../analysis.js';
import type { Gallery } from '../inputs.js';
import type { Outcome } from '../outcome.js';
import { differs } from '../report/sentences.js';
import { number } from '../report/words.js';
import { centreOf, lengthOf, less } from '../space.js';
import { type Figure, findingsOrLeading, leftLabel, short, shownGroups, spread, widthOf } from './figure.js';

const [MOST_GROUPS, MOST_AXES, MOST_WEIGHED] = [10, 4, 1500];
const [ACROSS, SIDE, PIXELS] = [10, 72, 96];
/** Rows whose objects differ more in size each get a scale of their own. */
const MOST_APART = 3;
const SHARES = [0.01, 0.05, 0.15, 0.3, 0.45, 0.55, 0.7, 0.85, 0.95, 0.99];

/** Red, green and blue for each channel, by the number of channels. Green and magenta suit the colour-blind. */
const TINTS: Readonly<Record<number, readonly (readonly number[])[]>> = {
  1: [[1, 1, 1]],
  2: [
    [0, 1, 0],
    [1, 0, 1],
  ],
};
const MANY = [
  [1, 0, 0],
  [0, 1, 0],
  [0, 0, 1],
  [0.5, 0, 0.5],
  [0, 0.5, 0.5],
  [0.5, 0.5, 0],
];

function coloured(planes: readonly Float32Array[]): Panel {
  const tints = planes.map((_, k) => TINTS[planes.length]?.[k] ?? MANY[k < 3 ? k : 3 + (k % 3)]);
  const bytes = new Uint8ClampedArray(3 * PIXELS * PIXELS).map(
    (_, i) => 255 * planes.reduce((sum, plane, k) => sum + tints[k][i % 3] * plane[Math.floor(i / 3)], 0),
  );
  return imagePanel(bytes, 3, SIDE);
}

function scaleBar(extent: number, unit: string, indent: number): Panel {
  const power = 10 ** Math.floor(Math.log10(extent));
  const length = power * ([5, 2, 1].find((step) => step * power <= extent) as number);
  const width = (SIDE * length) / extent;
  const bar = { width, height: 20, markup: `<rect y="8" width="${width}" height="4"/>` };
  return row([leftLabel('', indent - 4, 20), bar, leftLabel(`${number(length)} ${unit}`, 100, 20)], 6);
}

interface Strip {
  readonly name: string;
  readonly objects: readonly number[];
  /** Below each picture. */
  readonly captions?: readonly string[];
}

async function stripsOf(strips: readonly Strip[], gallery: Gallery): Promise<Panel> {
  const extentOf = (objects: readonly number[]): number =>
    1.7 * quantile(objects.map(gallery.sizeOf), 0.95) || 1;
  const extents = strips.map(({ objects }) => extentOf(objects));
  const common = Math.max(...extents) <= MOST_APART * Math.min(...extents) ? Math.max(...extents) : undefined;
  const indent = 10 + widthOf(strips.map(({ name }) => name));
  const rows: Panel[] = [];
  for (const [place, { name, objects, captions }] of strips.entries()) {
    const tiles: Panel[] = [];
    for (const [i, object] of objects.entries()) {
      const tile = coloured(await gallery.aligned(object, PIXELS, common ?? extents[place]));
      tiles.push(captions ? column([tile, label(captions[i], SIDE, 18)], 0) : tile);
    }
    rows.push(row([leftLabel(name, indent, SIDE), ...tiles], 2));
    if (!common || place === strips.length - 1)
      rows.push(scaleBar(common ?? extents[place], gallery.unit, indent));
  }
  return column(rows, 2);
}

/** A sample of some replicates' objects that have pictures, each with its place in the space of profiles. */
function placed(
  { objects: { embedding }, design, space }: Analysis,
  replicates: readonly number[],
  gallery: Gallery,
): { object: number; point: number[] }[] {
  const { values, uncorrected = values, headings } = embedding;
  const axes = space.features.map(({ name }) => headings.indexOf(name));
  const pictured = replicates.flatMap((i) =>
    design.replicates[i].objects.filter(gallery.has).map((object) => ({ object, i })),
  );
  return spread(pictured, MOST_WEIGHED).map(({ object, i }) => ({
    object,
    // From its replicate's point, so that its batch is taken out as that one's is.
    point: space.features.map((feature, j) => {
      const own = feature.objects ? feature.objects[object] : uncorrected[object * headings.length + axes[j]];
      return space.points[i][j] + ((own - feature.values[i]) * space.weights[j] || 0);
    }),
  }));
}

/** A spread of the half that is nearest to the group's mean. */
function typicalStrip(analysis: Analysis, group: string, gallery: Gallery): Strip {
  const all = placed(analysis, analysis.design.groups.get(group) as readonly number[], gallery);
  const centre = all.length > 0 ? centreOf(all.map(({ point }) => point)) : [];
  const ranked = all
    .map(({ object, point }) => ({ object, distance: lengthOf(less(point, centre)) }))
    .sort((a, b) => a.distance - b.distance);
  return {
    name: short(group),
    objects: spread(ranked.slice(0, Math.max(ACROSS, ranked.length / 2)), ACROSS).map(({ object }) => object),
  };
}

function axisStrip(analysis: Analysis, { group, sides, shift }: Outcome, gallery: Gallery): Strip {
  const both = sides.map((side) => placed(analysis, side, gallery));
  const each = Math.min(...both.map(({ length }) => length));
  const ranked = both
    .flatMap((own, side) =>
      spread(own, each).map(({ object, point }) => ({
        object,
        side,
        score: point.reduce((sum, value, j) => sum + value * shift[j], 0),
      })),
    )
    .sort((a, b) => a.score - b.score);
  const places = [...new Set(SHARES.map((share) => Math.round(share * (ranked.length - 1))))].filter(
    (place) => ranked[place],
  );
  const reach = Math.ceil(ranked.length / 20);
  const shareAt = (place: number): number =>
    mean(ranked.slice(Math.max(0, place - reach), place + reach + 1).map(({ side }) => 1 - side));
  return {
    name: short(group),
    objects: places.map((place) => ranked[place].object),
    captions: places.map((place) => `${Math.round(100 * shareAt(place))}%`),
  };
}

export async function pictureFigures(analysis: Analysis, gallery: Gallery): Promise<Figure[]> {
  const outcomes = findingsOrLeading(analysis, MOST_AXES);
  const { control } = analysis.question;
  const gamma = gallery.gamma === 1 ? '' : `, with a gamma of ${number(gallery.gamma, 2)}`;
  const all = [
    {
      name: 'typical',
      caption: `Typical objects of each group, rotated into one frame: a spread of the half that is nearest to the group's mean. All have one contrast${gamma}.`,
      strips: shownGroups(analysis, MOST_GROUPS).map((group) => typicalStrip(analysis, group, gallery)),
    },
    {
      name: 'axis',
      caption: `Objects of ${control} and of each group, in order along the axis that separates the two, from the most like ${control}. Below each is the group's share of the objects near it, of equal numbers of both.${outcomes.some(differs) ? '' : ' No difference was shown, so this order may be chance.'}`,
      strips: outcomes.map((outcome) => axisStrip(analysis, outcome, gallery)),
    },
  ];
  const figures: Figure[] = [];
  for (const { strips, ...figure } of all)
    if (strips.some(({ objects }) => objects.length > 0))
      figures.push({ ...figure, panel: await stripsOf(strips, gallery) });
  return figures;
}
