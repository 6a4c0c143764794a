import type { VNode } from 'preact';
import { cellOf } from '../../data/cells.js';
import { SOURCES } from '../../labelling/history.js';
import { useAnswer, useBench } from '../context.js';
import { short } from '../logic/scales.js';
import { Gallery, ObjectPicture, useName, VIEW_TITLES } from '../parts/pictures.js';
import { SceneView } from '../parts/scene-view.js';
import { VolumeViews } from '../parts/volume-views.js';

const SOURCE_WORDS = {
  data: 'came with the data',
  given: 'given',
  random: 'given in a random draw',
  cluster: 'approved with its cluster',
  accepted: 'an accepted guess',
};

/** These mean little without a word. Every other column's meaning is its tooltip. */
const CAPTIONS: Record<string, string> = {
  confidence: 'of its pose: 0 where another orientation fits as well',
  outlier: 'distance to its neighbours, where 1 is usual',
};

function Figures({
  object,
  cells,
}: {
  object: number;
  cells: readonly (readonly [string, string | number])[];
}): VNode {
  const { labelling, columns } = useBench();
  const { values, levels, sources } = labelling.labels.value;
  const infos = new Map(columns.infos.value.map((info) => [info.name, info]));
  const live =
    values[object] >= 0
      ? [['label', levels[values[object]]] as const]
      : labelling.guessColumns.value.map((column) => [column.name, cellOf(column, object)] as const);
  const captionOf = (name: string): string | undefined =>
    name === 'label'
      ? SOURCE_WORDS[SOURCES[sources[object]]]
      : Object.hasOwn(CAPTIONS, name)
        ? CAPTIONS[name]
        : infos.get(name)?.unit;
  return (
    <dl>
      {[...live, ...cells].map(([name, cell]) => (
        <div key={name} title={infos.get(name)?.meaning}>
          <dt>{name}</dt>
          <dd>{typeof cell === 'number' ? short(cell) : cell}</dd>
          <dd class="faint">{captionOf(name)}</dd>
        </div>
      ))}
    </dl>
  );
}

function Opened({ object }: { object: number }): VNode {
  const bench = useBench();
  const { tile, hasDrawn, pictured, count } = bench.summary;
  const { cells = [], neighbours = [] } = useAnswer(() => bench.data.details(object), [object]) ?? {};
  const distances = new Map(neighbours.map((neighbour) => [neighbour.object, neighbour.distance]));
  const views = (['found', 'aligned', 'drawn'] as const).filter((view) => view !== 'drawn' || hasDrawn);
  return (
    <>
      <h2>{useName(object)}</h2>
      <div class="portrait">
        <SceneView object={object} />
        <div class={tile.depth ? undefined : 'views two'}>
          {tile.depth ? (
            <VolumeViews object={object} views={views} />
          ) : (
            views.map((view) => (
              <figure key={view}>
                <ObjectPicture object={object} view={view} label={VIEW_TITLES[view]} />
                <figcaption>{VIEW_TITLES[view]}</figcaption>
              </figure>
            ))
          )}
        </div>
      </div>
      <div class="row">
        <h2>
          Nearest neighbours{' '}
          <span class="faint">aligned to it{pictured < count && ', among those with pictures'}</span>
        </h2>
        <button type="button" onClick={() => bench.select([object, ...distances.keys()])}>
          Select these
        </button>
      </div>
      <p class="faint">
        Under each is its distance in the embedding: 0 for a copy, and about 1 for any two objects.
      </p>
      <Gallery
        objects={[...distances.keys()]}
        like={object}
        caption={(other) => distances.get(other)?.toFixed(2)}
      />
      <Figures object={object} cells={cells} />
    </>
  );
}

export function ObjectPanel(): VNode {
  const object = useBench().object.value;
  return object < 0 ? (
    <p class="faint">Click a point on the map, or any picture.</p>
  ) : (
    <Opened object={object} />
  );
}
