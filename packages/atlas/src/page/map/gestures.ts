import { polygonContains } from 'd3-polygon';
import { pointer, select } from 'd3-selection';
import { zoom, zoomIdentity } from 'd3-zoom';
import { nearestTo } from '../logic/layout.js';
import type { Stage } from './stage.js';

export interface Steering {
  zoomBy(factor: number): void;
  reset(): void;
}

/** Pan, zoom, hover, click and lasso, by pointer and by keyboard. */
export function steer(stage: Stage, onHover: (object: number, at: readonly number[]) => void): Steering {
  const { canvas, bench } = stage;
  const target = select(canvas);
  const isLasso = (event: MouseEvent): boolean => bench.isLasso.value || event.shiftKey;
  const zooming = zoom<HTMLCanvasElement, unknown>()
    .scaleExtent([0.7, 400])
    .clickDistance(4)
    .filter((event) => event.type === 'wheel' || (!event.button && !event.ctrlKey && !isLasso(event)))
    .on('zoom', ({ transform }) => {
      stage.view = transform;
      hover(-1, []);
      stage.redraw();
    });
  target.call(zooming);

  const objectAt = ([x, y]: readonly number[], within?: number): number => {
    const { scale, left, top } = stage.frame;
    const pictured = stage.pictureAt(x, y);
    return pictured >= 0
      ? pictured
      : nearestTo(
          bench.layout.value,
          (x - left) / scale,
          (y - top) / scale,
          within && within / scale,
          bench.passing.value,
        );
  };
  /** With `adds`, those that are selected already too. */
  function inside(polygon: [number, number][], adds = false): Int32Array {
    const [{ scale, left, top }, { xs, ys }] = [stage.frame, bench.layout.value];
    const isSelected = new Uint8Array(xs.length);
    for (const object of adds ? bench.selection.value : []) isSelected[object] = 1;
    return bench.where(
      (i) => isSelected[i] === 1 || polygonContains(polygon, [xs[i] * scale + left, ys[i] * scale + top]),
    );
  }
  function hover(object: number, at: readonly number[]): void {
    if (object === stage.hovered) return;
    stage.hovered = object;
    onHover(object, at);
    stage.redraw();
  }

  let hasDrawn = false;
  canvas.addEventListener('pointerdown', (event) => {
    hasDrawn = false;
    if (!isLasso(event) || event.button) return;
    canvas.setPointerCapture(event.pointerId);
    stage.lasso = [pointer(event)];
  });
  canvas.addEventListener('pointermove', (event) => {
    const at = pointer(event);
    if (stage.lasso.length === 0) return hover(event.buttons ? -1 : objectAt(at, 12), at);
    const last = stage.lasso[stage.lasso.length - 1];
    if (Math.hypot(at[0] - last[0], at[1] - last[1]) > 5) stage.lasso.push(at);
    stage.redraw();
  });
  canvas.addEventListener('pointerup', (event) => {
    const polygon = stage.lasso.splice(0);
    hasDrawn = polygon.length > 2;
    if (hasDrawn) bench.show(inside(polygon, event.ctrlKey || event.metaKey));
  });
  canvas.addEventListener('pointercancel', () => stage.lasso.splice(0));
  canvas.addEventListener('pointerleave', () => hover(-1, []));
  canvas.addEventListener('click', (event) => {
    if (hasDrawn) return;
    const object = objectAt(pointer(event), 12);
    if (object < 0) bench.select([]);
    else if (event.shiftKey || event.ctrlKey || event.metaKey) bench.toggle(object);
    else bench.open(object);
  });

  const steering: Steering = {
    zoomBy: (factor) => zooming.scaleBy(target, factor),
    reset: () => zooming.transform(target, zoomIdentity),
  };
  bench.axes.subscribe(steering.reset);
  const pan = (x: number, y: number) => () =>
    zooming.translateBy(target, (60 * x) / stage.view.k, (60 * y) / stage.view.k);
  const keys: Record<string, () => void> = {
    ArrowLeft: pan(1, 0),
    ArrowRight: pan(-1, 0),
    ArrowUp: pan(0, 1),
    ArrowDown: pan(0, -1),
    '+': () => steering.zoomBy(1.5),
    '=': () => steering.zoomBy(1.5),
    '-': () => steering.zoomBy(1 / 1.5),
    0: steering.reset,
    Escape: () => bench.select([]),
    Enter() {
      const object = objectAt([canvas.clientWidth / 2, canvas.clientHeight / 2]);
      if (object < 0) return;
      bench.open(object);
      bench.cards.of(object).then(({ name }) => bench.say(`Opened ${name}.`), bench.complain);
    },
    s: () =>
      bench.show(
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
