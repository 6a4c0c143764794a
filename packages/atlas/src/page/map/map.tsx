import type { Signal } from '@preact/signals';
import type { VNode } from 'preact';
import { useLayoutEffect, useRef, useState } from 'preact/hooks';
import { cellOf } from '../../data/cells.js';
import { useBench } from '../context.js';
import { ObjectPicture, useName } from '../parts/pictures.js';
import { savePng, saveSvg } from './export.js';
import { type Steering, steer } from './gestures.js';
import { Legend } from './legend.js';
import { Stage } from './stage.js';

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
  const { column } = useBench().colouring.value;
  const style = {
    ...(x < canvas.clientWidth / 2 ? { left: `${x + 18}px` } : { right: `${canvas.clientWidth - x + 18}px` }),
    top: `${Math.min(y + 12, canvas.clientHeight - 170)}px`,
  };
  return (
    <div class="tip" role="tooltip" style={style}>
      <ObjectPicture object={object} view="close" />
      <b>{useName(object)}</b>
      {column.name}: {cellOf(column, object) === '' ? 'none' : cellOf(column, object)}
    </div>
  );
}

const Switch = ({ name, title, isOn }: { name: string; title: string; isOn: Signal<boolean> }): VNode => (
  <button
    type="button"
    aria-pressed={isOn.value}
    title={title}
    onClick={() => {
      isOn.value = !isOn.value;
    }}
  >
    {name}
  </button>
);

export function MapView(): VNode {
  const bench = useBench();
  const canvas = useRef<HTMLCanvasElement>(null);
  const [live, setLive] = useState<Steering & { stage: Stage }>();
  const [tip, setTip] = useState({ object: -1, at: [] as readonly number[] });
  useLayoutEffect(() => {
    const stage = new Stage(canvas.current as HTMLCanvasElement, bench);
    setLive({ stage, ...steer(stage, (object, at) => setTip({ object, at })) });
    new ResizeObserver(stage.redraw).observe(stage.canvas);
    matchMedia('(prefers-color-scheme: dark)').addEventListener('change', stage.redraw);
  }, []);
  return (
    <section class="map" aria-label="Map">
      <div class="stage">
        <canvas
          ref={canvas}
          tabIndex={0}
          class={bench.isLasso.value ? 'lasso' : ''}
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
          <Switch name="Lasso" title="Or hold Shift and drag" isOn={bench.isLasso} />
          <Switch name="Pictures" title="They also appear as you zoom in" isOn={bench.showsPictures} />
          <button
            type="button"
            aria-label="Save PNG"
            onClick={() => live && savePng(live.stage).catch(bench.complain)}
          >
            PNG
          </button>
          <button type="button" aria-label="Save SVG" onClick={() => live && saveSvg(live.stage)}>
            SVG
          </button>
        </div>
        <p class="keys">{KEYS}</p>
        {live && tip.object >= 0 && <Tip {...tip} canvas={live.stage.canvas} />}
      </div>
      <Legend />
    </section>
  );
}
