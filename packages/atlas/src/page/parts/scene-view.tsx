// An object in its field, or its own image, with a scale bar.
import { range } from '@gsub/support/internal';
import type { VNode } from 'preact';
import { useMemo, useState } from 'preact/hooks';
import type { Scene, Shot } from '../../data/atlas-data.js';
import { windowOn } from '../../data/scene.js';
import { sliceOf } from '../../tiles/volumes.js';
import { Chart } from '../charts/chart.js';
import { useAnswer, useBench } from '../context.js';
import { scaleBarFor } from '../logic/scales.js';
import { paint } from './canvas.js';
import { Slider } from './choice.js';

/** Of the picture's longer side, in its SVG. */
const SIDE = 400;
const ZOOMS = 4;

/** A stored picture comes whole, and is cropped here. */
function windowIn(scene: Scene, side?: number): Shot {
  if (scene.isOriginal || !scene.mark) return scene;
  const own = windowOn(scene.height, scene.width, {
    at: [scene.mark.row - scene.top, scene.mark.column - scene.left],
    side,
  });
  return { ...own, top: own.top + scene.top, left: own.left + scene.left };
}

function ScaleBar({
  width,
  bottom,
  zoom,
  pixelSize,
}: {
  width: number;
  bottom: number;
  zoom: number;
  pixelSize?: number;
}): VNode {
  const { length, text } = scaleBarFor(width, pixelSize);
  return (
    <g class="scale-bar" fill="#fff" stroke="#000" stroke-width="3" paint-order="stroke" font-size="20">
      <rect x="12" y={bottom - 16} width={length * zoom} height="5" />
      <text x="12" y={bottom - 23}>
        {text}
      </text>
    </g>
  );
}

function Drawing({
  scene,
  side,
  slice,
  title,
}: {
  scene: Scene;
  side?: number;
  slice?: number;
  title: string;
}): VNode {
  const looks = useBench().looks.value;
  const { tile, mark, others = [] } = scene;
  const url = useMemo(
    () =>
      tile && paint(tile.depth && slice !== undefined ? sliceOf(tile, 0, slice) : tile, looks).toDataURL(),
    [tile, looks, slice],
  );
  const { top, left, height, width } = windowIn(scene, side);
  const zoom = SIDE / Math.max(height, width);
  // A pixel's place is that of its middle.
  const at = (row: number, column: number) => ({
    cx: (column + 0.5 - left) * zoom,
    cy: (row + 0.5 - top) * zoom,
  });
  const radius = mark && Math.max(10, mark.radius * zoom);
  return (
    <Chart title={title} file="object" width={width * zoom} height={height * zoom}>
      <rect width="100%" height="100%" fill="#8883" />
      {url && (
        <image
          href={url}
          x={(scene.left - left) * zoom}
          y={(scene.top - top) * zoom}
          width={scene.width * zoom}
          height={scene.height * zoom}
          preserveAspectRatio="none"
          style={zoom * scene.width > 1.5 * (tile?.width ?? 0) ? 'image-rendering: pixelated' : undefined}
        />
      )}
      {range(others.length / 2).map((i) => (
        <circle key={i} {...at(others[2 * i], others[2 * i + 1])} r="3" fill="#888" />
      ))}
      {mark &&
        ['#000', '#ffd940'].map((colour, i) => (
          <circle
            key={colour}
            class="mark"
            {...at(mark.row, mark.column)}
            r={radius}
            fill="none"
            stroke={colour}
            stroke-width={5 - 2.5 * i}
          />
        ))}
      <ScaleBar width={width} bottom={height * zoom} zoom={zoom} pixelSize={scene.pixelSize} />
    </Chart>
  );
}

export function SceneView({ object }: { object: number }): VNode {
  const { data } = useBench();
  // These stay as the reader goes from object to object.
  const [zoom, setZoom] = useState(ZOOMS >> 1);
  const [slice, setSlice] = useState(-1);
  const [isLarge, setLarge] = useState(false);
  const shown = useAnswer(
    async () => {
      // The least of windows says how large the field and the object are.
      const { whole = 0, mark } = (await data.scene(object, 1)) ?? {};
      const side = mark && whole * Math.min(1, (3 * mark.radius) / whole) ** (zoom / ZOOMS);
      return { scene: await data.scene(object, side), side };
    },
    [object, zoom],
    true,
  );
  const { scene, side } = shown ?? {};
  if (!scene) return <span class="picture absent">{shown ? 'not in the sample' : 'reading its file…'}</span>;
  const depth = scene.tile?.depth;
  const isWhole = scene.tile?.width === scene.width;
  const title = `${scene.mark ? 'In its field' : 'Its image'}${scene.isOriginal ? (isWhole ? ', at full resolution' : ', reduced') : ', as stored'}`;
  return (
    <section class={isLarge ? 'scene large' : 'scene'} aria-label="Surroundings">
      <Drawing
        {...{ scene, side, title }}
        slice={depth && slice >= 0 ? slice / Math.max(1, depth - 1) : undefined}
      />
      <div class="row start">
        {scene.mark && <Slider label="Zoom" isNamed min={0} max={ZOOMS} value={zoom} onSlide={setZoom} />}
        {depth && <Slider label="Depth" isNamed min={-1} max={depth - 1} value={slice} onSlide={setSlice} />}
        <button type="button" aria-pressed={isLarge} onClick={() => setLarge(!isLarge)}>
          Larger
        </button>
      </div>
      {scene.note && <p class="faint">{scene.note}</p>}
    </section>
  );
}
