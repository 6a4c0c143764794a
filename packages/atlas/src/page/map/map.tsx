import { zoomIdentity } from 'd3-zoom';
import type { VNode } from 'preact';
import { useEffect, useRef, useState } from 'preact/hooks';
import { currentColouring } from '../colours.js';
import { cellOf, nameOf } from '../data.js';
import { ObjectPicture } from '../parts/pictures.js';
import { state, subscribe, update } from '../state.js';
import { type Steering, steer } from './gestures.js';
import { exportView, Legend } from './legend.js';
import { Scene } from './scene.js';

const KEYS =
  'Arrow keys pan, plus and minus zoom, 0 shows all. Enter opens the object in the middle, and S selects all in view.';

function Tip({
  object,
  at: [x, y],
  canvas,
}: {
  object: number;
  at: readonly number[];
  canvas: HTMLCanvasElement;
}): VNode {
  const { column } = currentColouring();
  const style = {
    ...(x < canvas.clientWidth / 2 ? { left: `${x + 18}px` } : { right: `${canvas.clientWidth - x + 18}px` }),
    top: `${Math.min(y + 12, canvas.clientHeight - 170)}px`,
  };
  return (
    <div class="tip" role="tooltip" style={style}>
      <ObjectPicture object={object} view="close" />
      <b>{nameOf(object)}</b>
      {column.name}: {cellOf(column, object) === '' ? 'none' : cellOf(column, object)}
    </div>
  );
}

export function MapView(): VNode {
  const canvas = useRef<HTMLCanvasElement>(null);
  const [live, setLive] = useState<Steering & { scene: Scene }>();
  const [tip, setTip] = useState({ object: -1, at: [] as readonly number[] });
  useEffect(() => {
    const scene = new Scene(canvas.current as HTMLCanvasElement, zoomIdentity);
    setLive({ scene, ...steer(scene, (object, at) => setTip({ object, at })) });
    new ResizeObserver(scene.redraw).observe(scene.canvas);
    matchMedia('(prefers-color-scheme: dark)').addEventListener('change', scene.redraw);
    return subscribe(scene.redraw);
  }, []);
  return (
    <section class="map" aria-label="Map">
      <div class="stage">
        <canvas
          ref={canvas}
          tabIndex={0}
          class={state.isLasso ? 'lasso' : ''}
          aria-label={`Map of the objects. Alike ones lie together. ${KEYS}`}
        />
        <div class="tools">
          <button type="button" aria-label="Zoom in" onClick={() => live?.zoomBy(1.6)}>
            +
          </button>
          <button type="button" aria-label="Zoom out" onClick={() => live?.zoomBy(1 / 1.6)}>
            −
          </button>
          <button type="button" onClick={() => live?.reset()}>
            Show all
          </button>
          <button
            type="button"
            aria-pressed={state.isLasso}
            title="Or hold Shift and drag"
            onClick={() => update({ isLasso: !state.isLasso })}
          >
            Lasso
          </button>
          <button
            type="button"
            aria-pressed={state.showsPictures}
            title="They also appear as you zoom in"
            onClick={() => update({ showsPictures: !state.showsPictures })}
          >
            Pictures
          </button>
          <button type="button" onClick={() => live && exportView(live.scene)}>
            Save PNG
          </button>
        </div>
        <p class="keys">{KEYS}</p>
        {live && tip.object >= 0 && <Tip {...tip} canvas={live.scene.canvas} />}
      </div>
      <Legend />
    </section>
  );
}
