import { plural } from '@gsub/support/internal';
import type { VNode } from 'preact';
import { useBench } from './context.js';
import { Choice } from './parts/choice.js';
import { LooksControl } from './parts/looks.js';

const PLACES = ['object', 'field_slice', 'field_row', 'field_column'];

function Counts(): VNode {
  const { count, total, pictured, clusters } = useBench().summary;
  return (
    <span class="faint">
      {count < total && `a sample of ${count.toLocaleString('en')} of `}
      {plural(total, 'object')} in {plural(clusters.filter((group) => group.count > 0).length, 'cluster')}
      {pictured < count && `, with pictures of ${pictured.toLocaleString('en')}`}
      {pictured < total && '. gsub view shows all'}
    </span>
  );
}

export function Header(): VNode {
  const bench = useBench();
  const names = bench.columns.infos.value.map(({ name }) => name).filter((name) => !PLACES.includes(name));
  function find(event: Event): void {
    event.preventDefault();
    bench
      .find(String(new FormData(event.currentTarget as HTMLFormElement).get('name')))
      .catch(bench.complain);
  }
  return (
    <header>
      <h1>
        {bench.summary.title} <Counts />
      </h1>
      <Choice
        label="Colour by"
        options={names}
        value={names.includes(bench.colourBy.value) ? bench.colourBy.value : 'label'}
        onChoose={(name) => {
          bench.colourBy.value = name;
        }}
      />
      <LooksControl />
      <form onSubmit={find}>
        <input type="search" name="name" aria-label="Find by name" placeholder="Find by name" required />
      </form>
    </header>
  );
}
