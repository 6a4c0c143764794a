import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import { AXES } from '../../tiles/volumes.js';
import { useBench } from '../context.js';
import { Choice, Slider } from './choice.js';
import { ObjectPicture, VIEW_TITLES } from './pictures.js';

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
export function VolumeViews({ object, views }: { object: number; views: readonly View[] }): VNode {
  const { depth = 1 } = useBench().summary.tile;
  const [view, setView] = useState<View>('aligned');
  const [slice, setSlice] = useState(depth >> 1);
  return (
    <>
      <div class="row">
        <Choice
          label="View"
          options={views}
          value={view}
          nameOf={(name) => VIEW_TITLES[name]}
          onChoose={setView}
        />
        <Slider label="Slice" isNamed min={0} max={depth - 1} value={slice} onSlide={setSlice} />
      </div>
      <ThreeWays object={object} view={view} />
      <ThreeWays object={object} view={view} slice={slice / (depth - 1)} />
    </>
  );
}
