import { contentOf, drawPictures, holdingsOf, LocalData, renderAtlas } from '@gsub/atlas/internal';
import { Random } from '@gsub/random';

export const keeping = (earlier = []) => ({
  place: 'disk',
  earlier,
  stored: [...earlier],
  async append(entry) {
    this.stored.push(JSON.parse(JSON.stringify(entry)));
  },
});

const SIDE = 16;
// Sheets are kept as their width and their bytes, so that no codec is needed.
const encode = async (grey, _, width) => Uint8Array.from([width, ...grey]);
const decode = async (bytes) => ({ width: bytes[0], bytes: bytes.subarray(1) });

/** Objects of three kinds, by their rows' remainders. The first cluster mixes the first two kinds. Each picture is one grey, which is its row. */
export async function contentFor({
  count = 90,
  names = (row) => `o${row}`,
  areas = (row) => 10 + row,
  most = undefined,
} = {}) {
  const random = new Random(0);
  const rows = [...new Array(count).keys()];
  const vectors = rows.map((row) =>
    new Float32Array(4).map((_, p) => Number(p === row % 3) + 0.08 * random.normal()),
  );
  const map = Float32Array.from(vectors.flatMap((vector) => [vector[0], vector[1]]));
  const image = (row) => new Float32Array(SIDE * SIDE).fill(row / 255);
  const sources = { count, shape: [SIDE, SIDE, 1], encode, found: (objects) => objects.map(image) };
  const column = (name, cellOf, more = {}) => ({
    name,
    isText: typeof cellOf(0) === 'string',
    read: () => rows.map(cellOf),
    ...more,
  });
  const pictures = {
    ...(await drawPictures(sources, map, () => {})),
    display: [{ channel: 0, low: 0, high: 1 }],
  };
  const html = await renderAtlas({
    ...{
      title: 'set',
      notes: [],
      names: rows.map(names),
      turns: 'none',
      sources,
      channelNames: ['grey'],
      radius: 5,
      vectors,
      map,
      most,
    },
    // With none drawn yet, the page gets those of its lists.
    pictures: { ...pictures, pictured: [], found: { ...pictures.found, urls: [] }, spare: most ?? count },
    pose: Float32Array.from(rows.flatMap(() => [8, 8, 0, 0])),
    columns: [
      column('cluster', (row) => String(Number(row % 3 === 2))),
      column('well', (row) => (row < 30 ? 'B02' : 'C11'), { isCondition: true }),
      column('area', areas, { isMeasure: true }),
      column('outlier', (row) => row),
      column('confidence', (row) => row),
    ],
    fields: new Map(),
    clusters: [0, 1].map((number) => ({
      count: 0,
      words: '',
      average: image(0),
      typical: most ? [number] : rows,
    })),
    modes: [],
    duplicates: [],
  });
  return contentOf(html);
}

export const dataFor = (content, keeper = keeping()) => new LocalData(holdingsOf(content, decode), keeper);

export const give = (data, objects, label, more = {}) =>
  data.label({
    objects: Int32Array.from(objects),
    label,
    source: 'given',
    author: 'a',
    seen: Infinity,
    ...more,
  });

export const labelsOf = async (data) => (await data.labelTable()).slice(1).map((row) => row.join(' '));
