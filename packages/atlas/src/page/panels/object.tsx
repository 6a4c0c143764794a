import { squaredDistance } from '@gsub/analysis/internal';
import { figure } from '@gsub/support/internal';
import type { VNode } from 'preact';
import { useMemo } from 'preact/hooks';
import { liveColumns } from '../colours.js';
import { cellOf, columnOf, content, count, everyObject, nameOf, pictured, vectors } from '../data.js';
import { Gallery, ObjectPicture, OFFERED_VIEWS, Picture, type VIEW_TITLES } from '../parts/pictures.js';
import { VolumeViews } from '../parts/volume-views.js';
import { state, update } from '../state.js';
import { tileIn } from '../tiles.js';

const NEIGHBOURS = 14;

function neighboursOf(object: number): Map<number, number> {
  const others = [...pictured].flatMap((other) =>
    other === object ? [] : [[other, Math.sqrt(squaredDistance(vectors[object], vectors[other]))] as const],
  );
  return new Map(others.sort((a, b) => a[1] - b[1]).slice(0, NEIGHBOURS));
}

function InField({ object }: { object: number }): VNode | null {
  const [field, rows, columns] = ['field', 'field_row', 'field_column'].map((name) => columnOf(name)?.values);
  const { height, width, picture } = (field && content.fields[field[object]]) ?? {};
  if (!field || !rows || !columns || !height || !width) return null;
  const radius = Math.max(Math.max(height, width) / 40, Math.sqrt(columnOf('area')?.values[object] ?? 0));
  return (
    <>
      <h2>In its field</h2>
      <div
        class="field"
        style={{ aspectRatio: `${width} / ${height}`, maxWidth: `${(380 * width) / height}px` }}
      >
        {picture && <Picture id={`field ${field[object]}`} load={() => tileIn(picture, 0)} />}
        <svg
          viewBox={`-0.5 -0.5 ${width} ${height}`}
          role="img"
          aria-label={`At row ${Math.round(rows[object])}, column ${Math.round(columns[object])}`}
        >
          {!picture &&
            everyObject
              .filter((other) => field[other] === field[object])
              .map((other) => (
                <circle key={other} class="other" cx={columns[other]} cy={rows[other]} r={radius / 4} />
              ))}
          {['under', 'over'].map((name) => (
            <circle key={name} class={name} cx={columns[object]} cy={rows[object]} r={radius} />
          ))}
        </svg>
      </div>
      {!picture && (
        <p class="faint">
          Only the first fields have pictures in this page. The dots are this field's objects.
        </p>
      )}
    </>
  );
}

export function ObjectPanel(): VNode {
  const { object } = state;
  const neighbours = useMemo(() => (object < 0 ? undefined : neighboursOf(object)), [object]);
  if (!neighbours) return <p class="faint">Click a point on the map, or any picture.</p>;
  const objects = [...neighbours.keys()];
  const cells = liveColumns()
    .map((column) => [column.name, cellOf(column, object)] as const)
    .filter(([, cell]) => cell !== '');
  return (
    <>
      <h2>{nameOf(object)}</h2>
      {content.found.depth ? (
        <VolumeViews object={object} />
      ) : (
        <div class="views">
          {OFFERED_VIEWS.map(([view, title]) => (
            <figure key={view}>
              <ObjectPicture object={object} view={view as keyof typeof VIEW_TITLES} label={title} />
              <figcaption>{title}</figcaption>
            </figure>
          ))}
        </div>
      )}
      <div class="row">
        <h2>
          Nearest neighbours{' '}
          <span class="faint">aligned to it{pictured.length < count && ', among those with pictures'}</span>
        </h2>
        <button type="button" onClick={() => update({ selection: [object, ...objects] })}>
          Select these
        </button>
      </div>
      <Gallery objects={objects} like={object} caption={(other) => figure(neighbours.get(other) as number)} />
      <dl>
        {cells.map(([name, cell]) => (
          <div key={name}>
            <dt>{name}</dt>
            <dd>{typeof cell === 'number' ? Number(cell.toPrecision(cell > 1000 ? 6 : 3)) : cell}</dd>
          </div>
        ))}
      </dl>
      <InField object={object} />
    </>
  );
}
