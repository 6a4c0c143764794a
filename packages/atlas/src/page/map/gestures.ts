import { plural } from '@gsub/support/internal';
import { polygonContains } from 'd3-polygon';
import { pointer, select } from 'd3-selection';
import { zoom, zoomIdentity } from 'd3-zoom';
import { everyObject, nameOf } from '../data.js';
import { open, state, toggle, update } from '../state.js';
import { nearestTo, xs, ys } from './layout.js';
import type { Scene } from './scene.js';

export interface Steering {
  zoomBy(factor: number): void;
  reset(): void;
}

export const chosen = (selection: readonly number[]): void =>
  update({
    selection,
    tab: state.tab === 'Labels' ? 'Labels' : 'Selection',
    message: `Selected ${plural(selection.length, 'object')}.`,
  });

/** Pan, zoom, hover, click and lasso, by pointer and by keyboard. */
export function steer(scene: Scene, onHover: (object: number, at: readonly number[]) => void): Steering {
  const { canvas } = scene;
  const target = select(canvas);
  const isLasso = (event: MouseEvent): boolean => state.isLasso || event.shiftKey;
  const zooming = zoom<HTMLCanvasElement, unknown>()
    .scaleExtent([0.7, 400])
    .clickDistance(4)
    .filter((event) => event.type === 'wheel' || (!event.button && !event.ctrlKey && !isLasso(event)))
    .on('zoom', ({ transform }) => {
      scene.view = transform;
      hover(-1, []);
      scene.redraw();
    });
  target.call(zooming);

  const objectAt = ([x, y]: readonly number[], within?: number): number => {
    const { scale, left, top } = scene.frame;
    const pictured = scene.pictureAt(x, y);
    return pictured >= 0
      ? pictured
      : nearestTo((x - left) / scale, (y - top) / scale, within && within / scale);
  };
  const inside = (polygon: [number, number][]): number[] => {
    const { scale, left, top } = scene.frame;
    return everyObject.filter((i) => polygonContains(polygon, [xs[i] * scale + left, ys[i] * scale + top]));
  };
  function hover(object: number, at: readonly number[]): void {
    if (object === scene.hovered) return;
    scene.hovered = object;
    onHover(object, at);
    scene.redraw();
  }

  let hasDrawn = false;
  canvas.addEventListener('pointerdown', (event) => {
    hasDrawn = false;
    if (!isLasso(event) || event.button) return;
    canvas.setPointerCapture(event.pointerId);
    scene.lasso = [pointer(event)];
  });
  canvas.addEventListener('pointermove', (event) => {
    const at = pointer(event);
    if (scene.lasso.length === 0) return hover(event.buttons ? -1 : objectAt(at, 12), at);
    const last = scene.lasso[scene.lasso.length - 1];
    if (Math.hypot(at[0] - last[0], at[1] - last[1]) > 5) scene.lasso.push(at);
    scene.redraw();
  });
  canvas.addEventListener('pointerup', (event) => {
    const polygon = scene.lasso.splice(0);
    hasDrawn = polygon.length > 2;
    if (hasDrawn)
      chosen([...new Set([...(event.ctrlKey || event.metaKey ? state.selection : []), ...inside(polygon)])]);
  });
  canvas.addEventListener('pointercancel', () => scene.lasso.splice(0));
  canvas.addEventListener('pointerleave', () => hover(-1, []));
  canvas.addEventListener('click', (event) => {
    if (hasDrawn) return;
    const object = objectAt(pointer(event), 12);
    if (object < 0) update({ selection: [] });
    else (event.shiftKey || event.ctrlKey || event.metaKey ? toggle : open)(object);
  });

  const steering: Steering = {
    zoomBy: (factor) => zooming.scaleBy(target, factor),
    reset: () => zooming.transform(target, zoomIdentity),
  };
  const pan = (x: number, y: number) => () =>
    zooming.translateBy(target, (60 * x) / scene.view.k, (60 * y) / scene.view.k);
  const keys: Record<string, () => void> = {
    ArrowLeft: pan(1, 0),
    ArrowRight: pan(-1, 0),
    ArrowUp: pan(0, 1),
    ArrowDown: pan(0, -1),
    '+': () => steering.zoomBy(1.5),
    '=': () => steering.zoomBy(1.5),
    '-': () => steering.zoomBy(1 / 1.5),
    0: steering.reset,
    Escape: () => update({ selection: [] }),
    Enter() {
      open(objectAt([canvas.clientWidth / 2, canvas.clientHeight / 2]));
      update({ message: `Opened ${nameOf(state.object)}.` });
    },
    s: () =>
      chosen(
        inside([
          [0, 0],
          [canvas.clientWidth, 0],
          [canvas.clientWidth, canvas.clientHeight],
          [0, canvas.clientHeight],
        ]),
      ),
  };
  canvas.addEventListener('keydown', (event) => {
    if (!Object.hasOwn(keys, event.key) || event.ctrlKey || event.metaKey || event.altKey) return;
    event.preventDefault();
    keys[event.key]();
  });
  return steering;
}
