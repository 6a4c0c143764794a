import { channelsOf, gridOf, isVolume, range } from '@gsub/support/internal';
import { script, style } from './bundle.js';
import { base64Of, type Column, packColumn, packVectors } from './columns.js';
import type { Content, Field } from './content.js';
import { picturesOf, type Sources } from './pictures.js';
import { displayFor, gammaFor, type JpegEncoder, SheetMaker } from './sheets.js';

export interface AtlasInput extends Sources, Pick<Content, 'title' | 'notes' | 'names' | 'turns'> {
  readonly shape: readonly number[];
  /** Of a disc that holds most objects, in pixels. */
  readonly radius: number;
  readonly vectors: readonly Float32Array[];
  readonly map: Float32Array;
  readonly pose: Float32Array;
  readonly cluster: Int32Array;
  readonly confidence: Float32Array;
  readonly outlier: Float32Array;
  readonly size: Float32Array;
  /** `label`, and the columns of the user's tables. */
  readonly conditions: Readonly<Record<string, Column>>;
  /** Where objects are in their fields. */
  readonly places: Readonly<Record<string, Column>>;
  readonly fields: ReadonlyMap<string, Field>;
  readonly clusters: readonly {
    readonly count: number;
    readonly average: Float32Array;
    readonly typical: readonly number[];
  }[];
  readonly modes: readonly {
    readonly title: string;
    readonly share: number;
    readonly images: readonly Float32Array[];
  }[];
  readonly duplicates: readonly (readonly number[])[];
  readonly encode: JpegEncoder;
  onPictures(done: number, total: number): void;
}

const MOST_BYTES = 46e6;
const LARGEST_TILE = 128;
const LARGEST_VOLUME = 64;
const LISTED = 48;
const POLICY =
  "default-src 'none'; img-src data: blob:; script-src 'unsafe-inline'; style-src 'unsafe-inline'";

const escaped = (text: string): string => text.replace(/[&<>"']/g, (c) => `&#${c.charCodeAt(0)};`);

function hashOf(text: string): string {
  let hash = 0x811c9dc5;
  for (let i = 0; i < text.length; i++) hash = Math.imul(hash ^ text.charCodeAt(i), 0x01000193);
  return (hash >>> 0).toString(36);
}

/** One HTML file that needs nothing else. */
export async function renderAtlas(input: AtlasInput): Promise<string> {
  const {
    title,
    names,
    shape,
    map,
    cluster,
    confidence,
    outlier,
    size,
    clusters,
    modes,
    conditions,
    places,
  } = input;
  const count = cluster.length;
  const sample = input.found(
    range(count).filter((i) => i % Math.ceil(count / (isVolume(shape) ? 60 : 300)) === 0),
  );
  const grid = gridOf(shape);
  const step = Math.ceil(Math.max(...grid) / (isVolume(shape) ? LARGEST_VOLUME : LARGEST_TILE));
  const display = displayFor(sample, channelsOf(shape));
  const maker = new SheetMaker(shape, display, input.encode, step);
  const extras = [...clusters.map(({ average }) => average), ...modes.flatMap(({ images }) => images)];
  const columns = [
    packColumn('cluster', Array.from(cluster, String), false),
    ...Object.entries(conditions).map(([name, column]) => packColumn(name, column, name !== 'label')),
    ...Object.entries({ size, confidence, outlier, ...places }).map(([name, column]) =>
      packColumn(name, column, false),
    ),
  ];
  const listed = (score: (object: number) => number): number[] =>
    range(count)
      .sort((a, b) => score(b) - score(a))
      .slice(0, Math.min(LISTED, Math.ceil(count / 5)));
  const figures = {
    title,
    // Where objects have no names, only their pixels tell one set from another.
    id: hashOf(
      `${title} ${count} ${names?.join() ?? sample.slice(0, 20).map((image) => image.reduce((a, b) => a + b).toPrecision(3))}`,
    ),
    count,
    names,
    turns: input.turns,
    crop: 2 * Math.ceil((1.2 * input.radius + 1) / step),
    gamma: gammaFor(sample, channelsOf(shape), display),
    map: base64Of(map),
    pose: base64Of(
      input.pose.map((value, i) =>
        i % (input.pose.length / count) < grid.length ? (value + 0.5) / step - 0.5 : value,
      ),
    ),
    columns,
    conditions: Object.keys(conditions),
    vectors: packVectors(input.vectors),
    extras: await maker.sheets(extras.length, (tiles) => tiles.map((tile) => extras[tile]), 95),
    clusters: clusters.map((group, average) => ({ ...group, average })),
    modes: modes.map(({ images, ...mode }) => ({
      ...mode,
      tiles: images.map((image) => extras.indexOf(image)),
    })),
    outliers: listed((object) => outlier[object]),
    unsure: listed((object) => -confidence[object]),
    duplicates: {
      total: input.duplicates.length,
      groups: input.duplicates
        .slice(0, LISTED)
        .map((members) => ({ count: members.length, members: members.slice(0, 6) })),
    },
    fields: (columns.find(({ name }) => name === 'field')?.levels ?? []).map(
      (name) => input.fields.get(name) ?? { height: 0, width: 0 },
    ),
  };
  const wanted = [
    ...clusters.flatMap(({ typical }) => typical),
    ...figures.outliers,
    ...figures.unsure,
    ...figures.duplicates.groups.flatMap(({ members }) => members),
  ];
  const room = MOST_BYTES - JSON.stringify(figures).length;
  const { pictured, found, drawn } = await picturesOf(maker, input, map, wanted, room, input.onPictures);
  const kept = figures.vectors.steps.length;
  const notes = [
    ...input.notes,
    ...(kept < input.vectors[0].length
      ? [`Neighbours and guesses in this page use the embedding's first ${kept} principal components.`]
      : []),
  ];
  const content: Content = { ...figures, notes, pictured: base64Of(Int32Array.from(pictured)), found, drawn };
  return `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="${POLICY}">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${escaped(title)}: atlas</title>
<link rel="icon" href="data:,">
<style>${style}</style>
</head>
<body>
<noscript>The atlas needs JavaScript. Its figures are also in objects.csv.</noscript>
<script type="application/json" id="content">${JSON.stringify(content).replaceAll('<', '\\u003c')}</script>
<script>${script}</script>
</body>
</html>
`;
}
