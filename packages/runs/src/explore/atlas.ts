// Gives the page what it shows of an explored set.
import { MOST_LANDMARKS } from '@gsub/analysis/internal';
import { type AtlasInput, type Pictures, renderAtlas } from '@gsub/atlas/internal';
import type { Templates } from '@gsub/poses';
import { rowsOf } from '@gsub/support/internal';
import type { With } from '../kinds/network.js';
import { shownColumns } from '../table/shown-columns.js';
import { membersOf, modesOf, typicalOf } from './portraits.js';
import { autoencode, withAutoencoder } from './stages/autoencode.js';
import { clusterAverages } from './stages/averages.js';
import { cluster } from './stages/cluster.js';
import { modelIn } from './stages/embed.js';
import { map } from './stages/map.js';
import { pictures, sourcesOf } from './stages/pictures.js';
import { pose } from './stages/pose.js';
import type { Subject } from './stages/stage.js';

/** A larger set's page has room only for the main measures. */
const MOST_WITH_ALL_MEASURES = 20_000;
const MAIN_MEASURE = /^(gsub_)?(area|perimeter|solidity|eccentricity|intensity_mean_.*)$/;
/** Shapes are drawn for so many of the largest clusters, where they have enough members. */
const CLUSTERS_WITH_MODES = 12;
const LEAST_FOR_MODES = 20;

async function shapesOf(
  network: With<'drawAligned'>,
  codes: readonly Float32Array[],
  members: readonly number[][],
): Promise<AtlasInput['modes']> {
  const modes = (await modesOf(network, codes, 4)).map((mode, i) => ({
    ...mode,
    title: `All objects, mode ${i + 1}`,
  }));
  for (const [number, own] of members.entries()) {
    if (members.length === 1 || number >= CLUSTERS_WITH_MODES || own.length < LEAST_FOR_MODES) continue;
    const found = await modesOf(
      network,
      own.map((object) => codes[object]),
      2,
    );
    modes.push(...found.map((mode, i) => ({ ...mode, title: `Cluster ${number}, mode ${i + 1}` })));
  }
  return modes;
}

function movementsOf(group: string): { turns: AtlasInput['turns']; ignored: string } {
  if (/^e\d$/.test(group)) return { turns: 'turns and flips', ignored: 'position, rotation and reflection' };
  if (/^se\d$/.test(group)) return { turns: 'turns', ignored: 'position and rotation' };
  return { turns: 'none', ignored: `the movements of ${group}` };
}

function methodNotes(subject: Subject, ignored: string): string[] {
  const { table, isNewBatch } = subject;
  const {
    embedding: { ignore },
    sight,
    pretrained,
  } = modelIn(subject);
  const dimensions = table.find('embedding')?.headings?.length;
  const notes = [
    `The map is a UMAP of an embedding of ${dimensions} numbers, which ignores ${[...ignore, ignored].join(', ')}. No label was used for it, or for the clusters.`,
  ];
  if (pretrained)
    notes.push(
      'It includes the features of DINOv2 (Oquab et al., 2023), for each object in its canonical frame.',
    );
  if (sight?.isShape) notes.push("It sees only the objects' masks.");
  if (sight?.channels) notes.push(`It sees only the channels ${sight.channels.join(', ')}, counted from 0.`);
  if (isNewBatch)
    notes.push(
      "The embedding, clusters, map and guesses are an earlier run's. Each object here was put among its nearest neighbours there, even if it is unlike them all. Colour by outlier to see those that are.",
    );
  else if (table.count > MOST_LANDMARKS)
    notes.push(
      `UMAP laid out a sample of ${MOST_LANDMARKS.toLocaleString('en')}, and each other object was put among its nearest neighbours.`,
    );
  return [
    ...notes,
    'Stored pictures are compressed, and their contrast is stretched alike for all. Measure on your own files, and not on these.',
  ];
}

export function atlasOf(
  subject: Subject,
  clusterWords: readonly string[],
  { title, notes, fields, channelNames }: Pick<AtlasInput, 'title' | 'notes' | 'fields' | 'channelNames'>,
): Promise<string> {
  const { images, table, isNewBatch, fittedBy } = subject;
  const templates = fittedBy(pose) as Templates;
  const { turns, ignored } = movementsOf(templates.group);
  const vectors = table.rows('embedding');
  const members = membersOf(table.values<Int32Array>('cluster'), fittedBy(cluster)?.count ?? 0);
  const averages = rowsOf(fittedBy(clusterAverages) as Float32Array, members.length);
  const duplicate = table.values<Int32Array>('duplicate');
  return withAutoencoder(fittedBy(autoencode), async (network) =>
    renderAtlas({
      title,
      names: images.names,
      sources: sourcesOf(subject, network),
      pictures: fittedBy(pictures) as Pictures,
      radius: templates.radius,
      turns,
      notes: [...methodNotes(subject, ignored), ...notes.map((note) => note.replaceAll('`', ''))],
      vectors,
      map: table.values('map'),
      backdrop: isNewBatch ? fittedBy(map)?.places : undefined,
      pose: table.values('pose'),
      columns: shownColumns(table, isNewBatch).filter(
        ({ name, isMeasure }) =>
          !isMeasure || table.count <= MOST_WITH_ALL_MEASURES || MAIN_MEASURE.test(name),
      ),
      channelNames,
      fields,
      clusters: members.map((own, number) => ({
        count: own.length,
        words: clusterWords[number],
        average: averages[number],
        typical: typicalOf(vectors, own),
      })),
      modes: network ? await shapesOf(network, table.rows('invariant'), members) : [],
      duplicates: membersOf(duplicate, duplicate.reduce((a, b) => Math.max(a, b)) + 1),
    }),
  );
}
