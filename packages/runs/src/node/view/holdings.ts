// All of a run, for the page that is served. Its tables give the figures, and its atlas.html the averages and the lists.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import {
  type Column,
  type Content,
  columnFrom,
  contentOf,
  type Holdings,
  holdingsOf,
  posesInTiles,
} from '@gsub/atlas/internal';
import { decodeGreyJpeg } from '@gsub/datasets/node/internal';
import { gridOf, range } from '@gsub/support/internal';
import { shownColumns } from '../../table/shown-columns.js';
import { readExplored } from '../results/stored-table.js';
import { openThumbnails } from '../thumbnails.js';
import { Originals } from './originals.js';

function contentIn(run: string, count: number): Content {
  const file = join(run, 'atlas.html');
  try {
    const content = contentOf(readFileSync(file, 'utf8'));
    if ((content.total ?? content.count) === count) return content;
  } catch {
    // Reported below.
  }
  throw new Error(`${file} is missing, or is not this run's. Explore the run again with \`resume\`.`);
}

export async function openHoldings(run: string): Promise<Holdings & { close(): Promise<void> }> {
  const { folder, table } = await readExplored(run, 'view', true);
  const { count } = table;
  const { flags, preparation } = folder.run.data;
  const content = contentIn(run, count);
  const page = holdingsOf(content, decodeGreyJpeg);
  const thumbnails = openThumbnails(run);
  const grid = gridOf(preparation.shape);
  const step = content.step ?? Math.floor(grid[grid.length - 1] / content.found.width);
  const originals = new Originals(
    folder,
    content.display ?? range(content.found.channels).map((channel) => ({ channel, low: 0, high: 1 })),
  );

  const places = page.rows && new Map(Array.from(page.rows, (row, place) => [row, place]));
  const placeOf = (object: number): number | undefined => (places ? places.get(object) : object);
  const inPage =
    (read: Holdings['found']): Holdings['found'] =>
    async (object) => {
      const place = placeOf(object);
      return place === undefined ? undefined : read(place);
    };
  const hasPicture = new Uint8Array(count).map((_, object) => {
    const place = placeOf(object);
    return place === undefined ? 0 : (page.points.hasPicture?.[place] ?? 1);
  });
  const isAllPictured = thumbnails !== undefined || hasPicture.every(Boolean);

  const shown = shownColumns(table, flags.like !== undefined);
  const columns = new Map<string, Column | undefined>();
  const names = table.values<readonly string[]>('name');
  const fields = table.find('field')?.values as readonly string[] | undefined;
  const { clusters, outliers, unsure, duplicates, notes } = content;
  return {
    ...{ reader: page.reader, fields: page.fields, extra: page.extra, step },
    summary: {
      ...page.summary,
      ...{ count, clusters, outliers, unsure, duplicates, notes },
      pictured: isAllPictured ? count : page.summary.pictured,
      columns: shown.map(({ read: _, ...info }) => info),
    },
    points: {
      map: table.values('map'),
      backdrop: page.points.backdrop,
      hasPicture: isAllPictured ? undefined : hasPicture,
    },
    vectors: table.rows('embedding'),
    poses: posesInTiles(table.values('pose'), grid.length, step),
    nameOf: (object) => names[object],
    column(name) {
      if (!columns.has(name))
        columns.set(name, shown.filter((own) => own.name === name).map((own) => columnFrom(own))[0]);
      return columns.get(name);
    },
    found: async (object) =>
      thumbnails && !hasPicture[object] ? page.reader.tileIn(thumbnails, object) : inPage(page.found)(object),
    drawn: inPage(page.drawn),
    original: (object, wanted) => originals.shotOf((fields ?? names)[object], wanted),
    async close() {
      thumbnails?.close();
      await originals.close();
    },
  };
}
