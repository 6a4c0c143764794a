import type { VNode } from 'preact';
import { useMemo, useState } from 'preact/hooks';
import type { Column } from '../../data/cells.js';
import { objectsWhere } from '../../data/cells.js';
import { useBench } from '../context.js';
import { type Filter, histogramOf } from '../logic/filters.js';
import { clipped, short, ticksIn } from '../logic/scales.js';
import { tally } from '../logic/shares.js';
import { ACCENT, Chart, FAINT } from './chart.js';

const [WIDTH, HEIGHT, LEFT, RIGHT, BASE] = [440, 112, 46, 14, 78];
const [MOST_LEVELS, ROW, NAMES] = [24, 17, 150];

interface Props {
  column: Column;
  filter?: Filter;
}

function Remove({ name }: { name: string }): VNode {
  const bench = useBench();
  return (
    <button type="button" aria-label={`Remove the chart of ${name}`} onClick={() => bench.dropChart(name)}>
      ×
    </button>
  );
}

function Bounds({ name, from, to }: { name: string; from: number; to: number }): VNode {
  const bench = useBench();
  const box = (
    label: string,
    value: number,
    filterWith: (typed: number) => { from: number; to: number },
  ): VNode => (
    <input
      type="number"
      step="any"
      aria-label={`${name} ${label}`}
      placeholder={label}
      value={Number.isFinite(value) ? value : ''}
      onChange={({ currentTarget }) => {
        const filter = filterWith(currentTarget.valueAsNumber);
        bench.chart(name, Number.isFinite(filter.from) || Number.isFinite(filter.to) ? filter : undefined);
      }}
    />
  );
  return (
    <>
      {box('from', from, (typed) => ({ from: Number.isNaN(typed) ? -Infinity : typed, to }))}
      {box('to', to, (typed) => ({ from, to: Number.isNaN(typed) ? Infinity : typed }))}
    </>
  );
}

function Numbers({ column, filter }: Props): VNode {
  const bench = useBench();
  const { name } = column;
  const isLit = bench.lit.value;
  const { low, high, all, lit, missing } = useMemo(() => histogramOf(column, isLit), [column, isLit]);
  const [drag, setDrag] = useState<number[]>();
  const { from, to } = drag
    ? { from: Math.min(...drag), to: Math.max(...drag) }
    : filter && 'from' in filter
      ? filter
      : { from: -Infinity, to: Infinity };
  const span = WIDTH - LEFT - RIGHT;
  const xOf = (value: number): number => LEFT + span * Math.max(0, Math.min(1, (value - low) / (high - low)));
  /** Beyond the ends there is no bound, since the outer bins hold what lies there. */
  function valueAt({ clientX, currentTarget }: PointerEvent): number {
    const box = (currentTarget as Element).getBoundingClientRect();
    const share = (((clientX - box.left) * WIDTH) / box.width - LEFT) / span;
    const digits = Math.max(0, 2 - Math.floor(Math.log10(high - low)));
    return share <= 0
      ? -Infinity
      : share >= 1
        ? Infinity
        : Number((low + share * (high - low)).toFixed(Math.min(100, digits)));
  }
  const most = Math.max(1, ...all);
  const bars = (counts: Int32Array, fill: string): VNode[] =>
    Array.from(counts, (count, bin) => {
      const height = count && Math.max(1, ((BASE - 8) * count) / most);
      return (
        <rect
          key={bin}
          x={LEFT + (span * bin) / all.length}
          y={BASE - height}
          width={span / all.length - 1}
          height={height}
          fill={fill}
        />
      );
    });
  const unit = bench.columns.infos.value.find((info) => info.name === name)?.unit;
  return (
    <Chart
      {...{ title: name, file: 'histogram', width: WIDTH, height: HEIGHT, class: 'brush' }}
      controls={[<Bounds key="bounds" {...{ name, from, to }} />, <Remove key="remove" name={name} />]}
      onPointerDown={(event) => {
        event.currentTarget.setPointerCapture(event.pointerId);
        setDrag([valueAt(event), valueAt(event)]);
      }}
      onPointerMove={(event) => drag && setDrag([drag[0], valueAt(event)])}
      onPointerUp={() => {
        if (drag) bench.chart(name, from < to ? { from, to } : undefined);
        setDrag(undefined);
      }}
    >
      {(drag || filter) && (
        <rect
          x={xOf(from)}
          y="2"
          width={Math.max(0, xOf(to) - xOf(from))}
          height={BASE - 2}
          fill={ACCENT}
          opacity="0.15"
        />
      )}
      {bars(all, FAINT)}
      {bars(lit, ACCENT)}
      <path d={`M${LEFT} 8V${BASE}h${span}`} fill="none" stroke="currentColor" stroke-width="0.6" />
      <g text-anchor="end">
        <text x={LEFT - 4} y="14">
          {most}
        </text>
        <text x={LEFT - 4} y={BASE}>
          0
        </text>
      </g>
      <g text-anchor="middle">
        {ticksIn(low, high, 4).map((tick) => (
          <text key={tick} x={xOf(tick)} y={BASE + 14}>
            {tick}
          </text>
        ))}
        <text x={LEFT + span / 2} y={HEIGHT - 4}>
          {clipped(name, 40)}
          {unit && ` (${unit})`}
          {missing > 0 && `; ${short(missing)} have no value`}
        </text>
      </g>
    </Chart>
  );
}

function Levels({ column, filter }: Props): VNode {
  const bench = useBench();
  const { name, levels = [], values } = column;
  const isLit = bench.lit.value;
  const all = useMemo(() => tally(column), [column]);
  const lit = useMemo(
    () =>
      isLit
        ? tally(
            column,
            objectsWhere(values.length, (i) => isLit[i] === 1),
          )
        : all,
    [all, isLit],
  );
  const present = [...all.keys()].filter((i) => all[i] > 0);
  const shown = present
    .toSorted((a, b) => all[b] - all[a])
    .slice(0, MOST_LEVELS)
    .sort((a, b) => a - b);
  const chosen = filter && 'levels' in filter ? filter.levels : new Set<number>();
  function toggle(level: number): void {
    const next = new Set(chosen);
    if (!next.delete(level)) next.add(level);
    bench.chart(name, next.size > 0 ? { levels: next } : undefined);
  }
  const widthOf = (count: number): number =>
    ((WIDTH - NAMES - 110) * count) / Math.max(...shown.map((i) => all[i]));
  const nameOf = (i: number): string => levels[i - 1] ?? 'none';
  const adding = (
    <select
      key="adding"
      aria-label={`Filter by ${name}`}
      value=""
      onChange={({ currentTarget }) => toggle(Number(currentTarget.value))}
    >
      <option value="">filter…</option>
      {present.slice(0, 2000).map((i) => (
        <option key={i} value={i - 1}>
          {chosen.has(i - 1) ? '✓ ' : ''}
          {nameOf(i)}
        </option>
      ))}
    </select>
  );
  const title =
    present.length > MOST_LEVELS ? `${name}: the commonest ${MOST_LEVELS} of ${present.length}` : name;
  return (
    <Chart
      title={title}
      file="counts"
      width={WIDTH}
      height={ROW * shown.length + 4}
      controls={[adding, <Remove key="remove" name={name} />]}
    >
      {shown.map((i, row) => (
        // biome-ignore lint/a11y/noStaticElementInteractions: the list in the caption does the same by keyboard.
        <g
          key={i}
          transform={`translate(${NAMES} ${ROW * row + 2})`}
          cursor="pointer"
          font-weight={chosen.has(i - 1) ? 700 : 400}
          onClick={() => toggle(i - 1)}
        >
          <rect x={-NAMES} width={WIDTH} height={ROW} fill={ACCENT} opacity={chosen.has(i - 1) ? 0.15 : 0} />
          <text x="-5" y="12" text-anchor="end">
            {clipped(nameOf(i), 24)}
          </text>
          <rect y="2" width={widthOf(all[i])} height={ROW - 4} fill={FAINT} />
          <rect y="2" width={widthOf(lit[i])} height={ROW - 4} fill={ACCENT} />
          <text x={widthOf(all[i]) + 5} y="12">
            {isLit ? `${lit[i]} of ${all[i]}` : all[i]}
          </text>
        </g>
      ))}
    </Chart>
  );
}

/** All objects in grey, and in blue those that pass the filters and are selected. Dragging or pressing sets its filter. */
export function Histogram({ name, filter }: { name: string; filter?: Filter }): VNode | null {
  const column = useBench().columns.get(name);
  if (!column) return null;
  return column.levels ? <Levels {...{ column, filter }} /> : <Numbers {...{ column, filter }} />;
}
