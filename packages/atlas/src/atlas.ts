import { gridOf, range } from '@gsub/support/internal';
import { script, style } from './bundle.js';
import { base64Of, type Column, packColumn, packVectors } from './columns.js';
import type { Content, Field } from './content.js';
import { type Pictures, type Sources, sampleOf, sheetMakerFor, withPicturesOf } from './pictures.js';

export interface AtlasInput extends Pick<Content, 'title' | 'notes' | 'names' | 'turns'> {
  readonly sources: Sources;
  readonly pictures: Pictures;
  /** Of a disc that holds most objects, in pixels. */
  readonly radius: number;
  readonly vectors: readonly Float32Array[];
  readonly map: Float32Array;
  /** The map of another run that these objects were put on. */
  readonly backdrop?: Float32Array;
  readonly pose: Float32Array;
  /** `cluster`, `confidence` and `outlier` must be among them. */
  readonly columns: readonly Column[];
  readonly fields: ReadonlyMap<string, Field>;
  readonly clusters: readonly {
    readonly count: number;
    readonly words: string;
    readonly average: Float32Array;
    readonly typical: readonly number[];
  }[];
  readonly modes: readonly {
    readonly title: string;
    readonly share: number;
    readonly images: readonly Float32Array[];
  }[];
  readonly duplicates: readonly (readonly number[])[];
}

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
  const { title, names, sources, clusters, modes } = input;
  const { count } = sources;
  const axes = gridOf(sources.shape).length;
  const maker = sheetMakerFor(sources, input.pictures.display);
  const { step } = maker;
  const extras = [...clusters.map(({ average }) => average), ...modes.flatMap(({ images }) => images)];
  const columns = input.columns.map(packColumn);
  const listed = (name: string, sign: 1 | -1): number[] => {
    const scores = input.columns.find((column) => column.name === name)?.values as Float32Array;
    return range(count)
      .sort((a, b) => sign * (scores[b] - scores[a]))
      .slice(0, Math.min(LISTED, Math.ceil(count / 5)));
  };
  const [outliers, unsure] = [listed('outlier', 1), listed('confidence', -1)];
  const duplicates = input.duplicates
    .slice(0, LISTED)
    .map((members) => ({ count: members.length, members: members.slice(0, 6) }));
  const wanted = [
    ...clusters.flatMap(({ typical }) => typical),
    ...outliers,
    ...unsure,
    ...duplicates.flatMap(({ members }) => members),
  ];
  const { pictured, found, drawn, gamma } = await withPicturesOf(wanted, input.pictures, sources);
  const vectors = packVectors(input.vectors);
  const kept = vectors.steps.length;
  // Where objects have no names, only their pixels tell one set from another.
  const identity =
    names ??
    sampleOf(sources)
      .slice(0, 20)
      .map((image) => image.reduce((a, b) => a + b).toPrecision(3));
  const content: Content = {
    title,
    id: hashOf(`${title} ${count} ${identity.join()}`),
    count,
    notes: [
      ...input.notes,
      ...(kept < input.vectors[0].length
        ? [`Neighbours and guesses in this page use the embedding's first ${kept} principal components.`]
        : []),
    ],
    names,
    turns: input.turns,
    crop: 2 * Math.ceil((1.2 * input.radius + 1) / step),
    gamma,
    map: base64Of(input.map),
    backdrop: input.backdrop && base64Of(input.backdrop),
    pose: base64Of(
      input.pose.map((value, i) =>
        i % (input.pose.length / count) < axes ? (value + 0.5) / step - 0.5 : value,
      ),
    ),
    columns,
    conditions: input.columns.filter(({ isCondition }) => isCondition).map(({ name }) => name),
    vectors,
    pictured: base64Of(Int32Array.from(pictured)),
    found,
    drawn,
    extras: await maker.sheets(extras.length, (tiles) => tiles.map((tile) => extras[tile]), 95),
    clusters: clusters.map((group, average) => ({ ...group, average })),
    modes: modes.map(({ images, ...mode }) => ({
      ...mode,
      tiles: images.map((image) => extras.indexOf(image)),
    })),
    outliers,
    unsure,
    duplicates: { total: input.duplicates.length, groups: duplicates },
    fields: (columns.find(({ name }) => name === 'field')?.levels ?? []).map(
      (name) => input.fields.get(name) ?? { height: 0, width: 0 },
    ),
  };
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
