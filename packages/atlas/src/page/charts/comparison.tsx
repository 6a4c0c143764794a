import { plural, spaced } from '@gsub/support/internal';
import type { VNode } from 'preact';
import { aligned, averageOf } from '../../tiles/frames.js';
import type { Tile } from '../../tiles/tile.js';
import { useAnswer, useBench } from '../context.js';
import { clipped, short } from '../logic/scales.js';
import { paint } from '../parts/canvas.js';
import type { Workbench } from '../store/workbench.js';
import { ACCENT, Chart, FAINT } from './chart.js';

const [WIDTH, PICTURE, TOP, ROW, SHOWN] = [440, 120, 182, 17, 14];
/** The columns of the two medians, and the middle of the bars. */
const [FIRST, SECOND, ZERO] = [215, 270, 345];
export const GROUP_NAMES = ['A', 'B'];

async function averageIn(
  { cards, points, summary }: Workbench,
  objects: Int32Array,
): Promise<{ tile?: Tile; count: number }> {
  const pictured = objects.filter((object) => points.hasPicture?.[object] !== 0);
  const all = await Promise.all(
    spaced(pictured, summary.tile.depth ? 30 : 200).map((object) => cards.of(object)),
  );
  const tiles = all.flatMap(({ tile, pose }) => (tile ? aligned({ tile, pose }, summary) : []));
  return { tile: tiles.length > 0 ? averageOf(tiles) : undefined, count: tiles.length };
}

/** Two selections' aligned averages, and the measures that differ most. */
export function Comparison({ groups }: { groups: readonly Int32Array[] }): VNode | null {
  const bench = useBench();
  const differences = useAnswer(() => bench.data.compare(groups[0], groups[1]), groups)?.slice(0, SHOWN);
  const averages = useAnswer(() => Promise.all(groups.map((objects) => averageIn(bench, objects))), groups);
  if (!differences) return null;
  const reach = 45 / Math.max(1, ...differences.map(({ effect }) => Math.abs(effect)));
  return (
    <>
      <Chart title="A and B" file="comparison" width={WIDTH} height={TOP + ROW * differences.length}>
        {groups.map((objects, i) => {
          const { tile, count = 0 } = averages?.[i] ?? {};
          return (
            <g key={GROUP_NAMES[i]} transform={`translate(${70 + 180 * i} 0)`}>
              {tile && (
                <image href={paint(tile, bench.looks.value).toDataURL()} width={PICTURE} height={PICTURE} />
              )}
              <g text-anchor="middle" transform={`translate(${PICTURE / 2} ${PICTURE})`}>
                <text
                  y="14"
                  font-weight="600"
                >{`${GROUP_NAMES[i]}: ${plural(objects.length, 'object')}`}</text>
                <text y="27">aligned average of {count}</text>
              </g>
            </g>
          );
        })}
        <g text-anchor="end" font-weight="600" transform={`translate(0 ${TOP - 12})`}>
          <text x={FIRST}>median A</text>
          <text x={SECOND}>B</text>
          <text x={WIDTH}>B − A, in deviations</text>
        </g>
        <path d={`M${ZERO} ${TOP - 6}v${ROW * differences.length}`} stroke={FAINT} />
        {differences.map(({ column, medians, effect }, row) => (
          <g
            key={column}
            class="difference"
            text-anchor="end"
            transform={`translate(0 ${TOP + 6 + ROW * row})`}
          >
            <text text-anchor="start">{clipped(column, 28)}</text>
            <text x={FIRST}>{short(medians[0])}</text>
            <text x={SECOND}>{short(medians[1])}</text>
            <rect
              x={ZERO + Math.min(0, effect) * reach}
              y="-9"
              width={Math.abs(effect) * reach}
              height="10"
              fill={ACCENT}
            />
            <text x={WIDTH}>{effect.toFixed(1)}</text>
          </g>
        ))}
      </Chart>
      <p class="faint">
        This describes two sets of objects, and tests nothing: you chose them by their looks, and objects of
        one well are not independent. For a test by replicate, use gsub compare.
      </p>
    </>
  );
}
