import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import { content } from '../data.js';
import { AXES } from '../volumes.js';
import { ObjectPicture, OFFERED_VIEWS, VIEW_TITLES } from './pictures.js';

type View = keyof typeof VIEW_TITLES;

function ThreeWays({ object, view, slice }: { object: number; view: View; slice?: number }): VNode {
  const kind = slice === undefined ? 'along' : 'slice across';
  return (
    <div class="views">
      {AXES.map((name, axis) => (
        <figure key={name}>
          <ObjectPicture {...{ object, view, axis, slice }} label={`${VIEW_TITLES[view]}, ${kind} ${name}`} />
          <figcaption>
            {slice === undefined ? `${VIEW_TITLES[view]}, along ${name}` : `Across ${name}`}
          </figcaption>
        </figure>
      ))}
    </div>
  );
}

/** Three projections of a volume, and its slices. */
export function VolumeViews({ object }: { object: number }): VNode {
  const { depth = 1 } = content.found;
  const [view, setView] = useState<View>('aligned');
  const [slice, setSlice] = useState(depth >> 1);
  return (
    <>
      <div class="row">
        <label>
          View{' '}
          <select value={view} onChange={({ currentTarget }) => setView(currentTarget.value as View)}>
            {OFFERED_VIEWS.map(([name, title]) => (
              <option key={name} value={name}>
                {title}
              </option>
            ))}
          </select>
        </label>
        <label>
          Slice{' '}
          <input
            type="range"
            min={0}
            max={depth - 1}
            value={slice}
            onInput={({ currentTarget }) => setSlice(Number(currentTarget.value))}
          />
        </label>
      </div>
      <ThreeWays object={object} view={view} />
      <ThreeWays object={object} view={view} slice={slice / (depth - 1)} />
    </>
  );
}
