import { plural } from '@gsub/support/internal';
import type { VNode } from 'preact';
import { Histogram } from '../charts/histogram.js';
import { PlateView } from '../charts/plate.js';
import { useBench } from '../context.js';
import { Choice } from '../parts/choice.js';

function Axes(): VNode {
  const { axes, columns } = useBench();
  const numbers = columns.infos.value.filter(({ isText }) => !isText).map(({ name }) => name);
  function choose(axis: number, name: string): void {
    const other =
      numbers.find((own) => own !== name && own === 'size') ?? numbers.find((own) => own !== name) ?? name;
    axes.value = name ? (axes.value ?? [other, other]).with(axis, name) : undefined;
  }
  return (
    <div class="row">
      <h2>Axes</h2>
      {['Across', 'Up'].map((label, axis) => (
        <Choice
          key={label}
          label={label}
          options={['', ...numbers]}
          value={axes.value?.[axis] ?? ''}
          nameOf={(name) => name || 'the map'}
          onChoose={(name) => choose(axis, name)}
        />
      ))}
    </div>
  );
}

export function TablePanel(): VNode {
  const bench = useBench();
  const charts = bench.charts.value;
  const passing = bench.passing.value?.reduce((a, b) => a + b, 0);
  const others = bench.columns.infos.value.map(({ name }) => name).filter((name) => !charts.has(name));
  return (
    <>
      <Axes />
      <div class="row">
        <h2>Histograms and filters</h2>
        <Choice
          label="Add"
          options={['', ...others]}
          value=""
          nameOf={(name) => name || 'a column…'}
          onChoose={(name) => name && bench.chart(name)}
        />
      </div>
      {passing === undefined ? (
        <p class="faint">
          Drag across a histogram, or press a bar, to filter. Grey is all objects, and blue what passes and is
          selected.
        </p>
      ) : (
        <div class="row">
          <output>
            {passing.toLocaleString('en')} of {plural(bench.summary.count, 'object')} pass
          </output>
          <button type="button" onClick={() => bench.select(bench.where(() => true))}>
            Select these
          </button>
        </div>
      )}
      {[...charts].map(([name, filter]) => (
        <Histogram key={name} name={name} filter={filter} />
      ))}
      <PlateView />
    </>
  );
}
