import { plural, range } from '@gsub/support/internal';
import type { VNode } from 'preact';
import { currentColouring, liveColumns } from './colours.js';
import { content, count, everyObject, nameOf, pictured } from './data.js';
import { chosen } from './map/gestures.js';
import { open, state, update } from './state.js';

const PLACES = ['object', 'field_slice', 'field_row', 'field_column'];

function find(event: Event): void {
  event.preventDefault();
  const text = String(new FormData(event.currentTarget as HTMLFormElement).get('name'))
    .trim()
    .toLowerCase();
  const exact = everyObject.filter((object) => nameOf(object).toLowerCase() === text);
  const objects =
    exact.length > 0 ? exact : everyObject.filter((object) => nameOf(object).toLowerCase().includes(text));
  if (objects.length === 1) open(objects[0]);
  else chosen(objects);
}

export const Header = (): VNode => (
  <header>
    <h1>
      {content.title}{' '}
      <span class="faint">
        {plural(count, 'object')} in{' '}
        {plural(content.clusters.filter((group) => group.count > 0).length, 'cluster')}
        {pictured.length < count && `, with pictures of a sample of ${pictured.length.toLocaleString('en')}`}
      </span>
    </h1>
    <label>
      Colour by{' '}
      <select
        value={currentColouring().column.name}
        onChange={({ currentTarget }) => update({ colourBy: currentTarget.value })}
      >
        {liveColumns()
          .filter(({ name }) => !PLACES.includes(name))
          .map(({ name }) => (
            <option key={name} value={name}>
              {name}
            </option>
          ))}
      </select>
    </label>
    {content.found.channels > 1 && (
      <label>
        Channel{' '}
        <select
          value={state.channel}
          onChange={({ currentTarget }) => update({ channel: Number(currentTarget.value) })}
        >
          {range(content.found.channels + 1, -1).map((channel) => (
            <option key={channel} value={channel}>
              {channel < 0 ? 'all' : channel}
            </option>
          ))}
        </select>
      </label>
    )}
    {content.found.depth && (
      <label>
        Projection{' '}
        <select
          value={state.projection}
          onChange={({ currentTarget }) => update({ projection: currentTarget.value })}
        >
          <option value="mean">mean</option>
          <option value="maximum">maximum</option>
        </select>
      </label>
    )}
    <label>
      {' '}
      Brightness{' '}
      <input
        type="range"
        min={-6}
        max={6}
        value={Math.round(-4 * Math.log2(state.gamma))}
        onInput={({ currentTarget }) => update({ gamma: 2 ** (-currentTarget.value / 4) })}
      />
    </label>
    <form onSubmit={find}>
      <input type="search" name="name" aria-label="Find by name" placeholder="Find by name" required />
    </form>
  </header>
);
