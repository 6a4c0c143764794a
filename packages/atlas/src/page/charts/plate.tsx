import { plural, range } from '@gsub/support/internal';
import type { VNode } from 'preact';
import { useMemo, useState } from 'preact/hooks';
import { useBench } from '../context.js';
import { colourOf, NONE, RAMP, stepOf } from '../logic/colours.js';
import { formatOf, rowName, type Well, wellsOf } from '../logic/plates.js';
import { clipped, short } from '../logic/scales.js';
import { Choice } from '../parts/choice.js';
import type { Workbench } from '../store/workbench.js';
import { Chart, FAINT } from './chart.js';
import { Key, keyOfLevels, keyOfRamp } from './key.js';

const [WIDTH, MARGIN, KEY] = [440, 18, 110];
const COUNT = 'number of objects';

const called = ({ columns }: Workbench, wanted: RegExp) =>
  columns.get(columns.infos.value.find(({ name }) => wanted.test(name))?.name ?? '');

/** A plate's wells, by the objects that pass the filters. Pressing one selects its objects. */
export function PlateView(): VNode | null {
  const bench = useBench();
  const [wells, plates] = [called(bench, /^(metadata_)?well$/i), called(bench, /^(metadata_)?plate$/i)];
  const [chosenPlate, setPlate] = useState<string>();
  const [name, setName] = useState(COUNT);
  const column = name === COUNT ? wells : bench.columns.get(name);
  const plate = Math.max(0, plates?.levels?.indexOf(chosenPlate ?? '') ?? 0);
  const isOnPlate = (object: number): boolean => !plates?.levels || plates.values[object] === plate;
  const passing = bench.passing.value;
  const found = useMemo(
    () => (wells && column ? wellsOf(wells, column, bench.where(isOnPlate)) : []),
    [wells, plates, column, plate, passing],
  );
  const format = formatOf(wells?.levels ?? []);
  if (!wells || !format) return null;

  const [rows, columns] = format;
  const pitch = (WIDTH - MARGIN - KEY) / columns;
  const levels = name === COUNT ? undefined : column?.levels;
  const amountOf = (well: Well): number => (name === COUNT ? well.count : well.value);
  const amounts = found.map(amountOf).filter(Number.isFinite);
  const ends = [Math.min(...amounts), Math.max(...amounts)];
  const fillOf = (well: Well): string =>
    Number.isNaN(amountOf(well)) ? NONE : levels ? colourOf(well.value) : RAMP[stepOf(amountOf(well), ends)];
  const at = (row: number, across: number) => ({
    cx: MARGIN + (across + 0.5) * pitch,
    cy: MARGIN + (row + 0.5) * pitch,
    r: 0.44 * pitch,
  });
  const entries = levels
    ? keyOfLevels(levels, [...new Set(amounts)])
    : amounts.length > 0
      ? keyOfRamp(ends)
      : [];
  const what = name === COUNT ? name : `${levels ? 'commonest' : 'mean'} ${name}`;
  const every = Math.ceil(columns / 24);
  return (
    <section aria-label="Plate">
      <div class="row">
        <h2>Plate</h2>
        {plates?.levels && plates.levels.length > 1 && (
          <Choice label="Plate" options={plates.levels} value={plates.levels[plate]} onChoose={setPlate} />
        )}
        <Choice
          label="Wells show"
          options={[COUNT, ...bench.columns.infos.value.map((info) => info.name)]}
          value={name}
          onChoose={setName}
        />
      </div>
      <Chart
        title={`Each well's ${what}`}
        file="plate"
        width={WIDTH}
        height={Math.max(MARGIN + rows * pitch + 4, 16 * entries.length + 24)}
      >
        <g text-anchor="middle" font-size={Math.min(11, 0.7 * pitch * every)}>
          {range(columns).map(
            (i) =>
              i % every === 0 && (
                <text key={i} x={at(0, i).cx} y={MARGIN - 5}>
                  {i + 1}
                </text>
              ),
          )}
          {range(rows).map(
            (i) =>
              i % every === 0 && (
                <text key={i} x={MARGIN / 2} y={at(i, 0).cy + 3}>
                  {rowName(i)}
                </text>
              ),
          )}
        </g>
        {range(rows * columns).map((i) => (
          <circle key={i} {...at(Math.floor(i / columns), i % columns)} fill="none" stroke={FAINT} />
        ))}
        {found.map((well) => (
          // biome-ignore lint/a11y/noStaticElementInteractions: a chart of the column of wells does the same by keyboard.
          <circle
            key={well.level}
            class="well"
            {...at(well.row, well.column)}
            fill={fillOf(well)}
            cursor="pointer"
            onClick={() =>
              bench.select(bench.where((object) => isOnPlate(object) && wells.values[object] === well.level))
            }
          >
            <title>
              {wells.levels?.[well.level]}: {plural(well.count, 'object')}
              {name !== COUNT && `, ${what} ${levels ? (levels[well.value] ?? 'none') : short(well.value)}`}
            </title>
          </circle>
        ))}
        <Key
          x={WIDTH - KEY + 8}
          title={clipped(name === COUNT ? 'objects' : name, 16)}
          entries={entries}
          most={14}
        />
      </Chart>
    </section>
  );
}
