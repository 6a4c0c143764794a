// Draws the map, or two columns against each other, on a 2D canvas.
import { computed, effect } from '@preact/signals';
import { zoomIdentity } from 'd3-zoom';
import { close } from '../../tiles/frames.js';
import { Recent } from '../../tiles/recent.js';
import { dotsOf, drawDots, type Frame, radiusFor, spacedIn } from '../logic/dots.js';
import { anchorsOf, shuffled } from '../logic/layout.js';
import { paint } from '../parts/canvas.js';
import type { Workbench } from '../store/workbench.js';
import { type Writing, writingOn } from './writing.js';

const PICTURE = 46;
const PICTURES_FROM = 2.2;

export const theme = (): { ground: string; ink: string } =>
  matchMedia('(prefers-color-scheme: dark)').matches
    ? { ground: '#14171c', ink: '#e8eaee' }
    : { ground: '#ffffff', ink: '#1b1f27' };

export class Stage {
  view = zoomIdentity;
  lasso: [number, number][] = [];
  hovered = -1;
  /** The pictures that are on the screen, each with its box there. */
  shown: {
    object: number;
    picture: HTMLCanvasElement;
    x: number;
    y: number;
    width: number;
    height: number;
  }[] = [];
  readonly dots = computed(() => {
    const { layout, colouring, lit, passing } = this.bench;
    return dotsOf(layout.value, colouring.value, this.order, lit.value, passing.value);
  });
  private readonly anchors = computed(() => {
    const { column } = this.bench.colouring.value;
    return column.levels ? anchorsOf(this.bench.layout.value, column, this.order) : [];
  });
  /** They start afresh whenever the looks change. */
  private readonly pictures = computed(() => ({
    looks: this.bench.looks.value,
    slots: new Recent<number, { canvas?: HTMLCanvasElement }>(2500),
  }));
  private readonly order: Int32Array;
  private readonly context: CanvasRenderingContext2D;
  private pixels?: ImageData;
  private isDue = false;

  constructor(
    readonly canvas: HTMLCanvasElement,
    readonly bench: Workbench,
  ) {
    this.context = canvas.getContext('2d') as CanvasRenderingContext2D;
    this.order = shuffled(bench.summary.count);
    effect(() => {
      for (const input of [this.dots, this.pictures, bench.showsPictures, bench.selection]) input.value;
      this.redraw();
    });
  }

  /** In CSS pixels. */
  get frame(): Frame {
    const { clientWidth: width, clientHeight: height } = this.canvas;
    const [{ k, x, y }, { wide, tall }] = [this.view, this.bench.layout.value];
    const scale = k * Math.max(1, Math.min((width - 80) / wide, (height - 110) / tall));
    return { scale, left: x + (k * width) / 2, top: y + (k * height) / 2, width, height };
  }

  get radius(): number {
    return radiusFor(this.dots.value.xs.length, this.view.k);
  }

  /** The names of the levels, and any axes. */
  get writing(): Writing[] {
    const { layout, colouring } = this.bench;
    return writingOn(this.frame, layout.value, colouring.value.column, this.anchors.value);
  }

  readonly redraw = (): void => {
    if (this.isDue) return;
    this.isDue = true;
    requestAnimationFrame(() => {
      this.isDue = false;
      this.draw();
    });
  };

  draw(): void {
    const { canvas, context, frame } = this;
    const ratio = Math.min(2, devicePixelRatio);
    const [scale, left, top] = [frame.scale, frame.left, frame.top].map((value) => value * ratio);
    const [width, height] = [frame.width, frame.height].map((side) => Math.max(1, Math.round(side * ratio)));
    const isFirst = !this.pixels;
    if (this.pixels?.width !== width || this.pixels.height !== height) {
      Object.assign(canvas, { width, height });
      this.pixels = new ImageData(width, height);
    }
    drawDots(
      new Int32Array(this.pixels.data.buffer),
      this.dots.value,
      { scale, left, top, width, height },
      ratio * this.radius,
      theme().ground,
    );
    context.putImageData(this.pixels, 0, 0);
    context.setTransform(ratio, 0, 0, ratio, 0, 0);
    this.drawPictures(frame);
    this.drawMarks(frame);
    // The experiment `scale` reads this.
    if (isFirst) performance.mark('drawn');
  }

  /** The object whose picture is at a point of the screen, or −1. */
  pictureAt(across: number, down: number): number {
    const isHit = ({ x, y, width, height }: Stage['shown'][number]): boolean =>
      across >= x && across < x + width && down >= y && down < y + height;
    return this.shown.find(isHit)?.object ?? -1;
  }

  /** Undefined until it has come. */
  private pictureOf(object: number): HTMLCanvasElement | undefined {
    const { cards, summary, complain } = this.bench;
    const { looks, slots } = this.pictures.value;
    return slots.get(object, () => {
      const slot: { canvas?: HTMLCanvasElement } = {};
      cards.of(object).then(({ tile, pose }) => {
        slot.canvas = tile && paint(close({ tile, pose }, summary), looks);
        this.redraw();
      }, complain);
      return slot;
    }).canvas;
  }

  private drawPictures(frame: Frame): void {
    const { context, bench } = this;
    const [{ xs, ys }, { codes, colours }] = [bench.layout.value, bench.colouring.value];
    const [lit, passing] = [bench.lit.value, bench.passing.value];
    const canShow = (object: number): boolean =>
      bench.points.hasPicture?.[object] !== 0 && passing?.[object] !== 0;
    const objects =
      bench.showsPictures.value || this.view.k >= PICTURES_FROM
        ? spacedIn(this.dots.value, frame, PICTURE + 4, canShow)
        : [];
    this.shown = objects.flatMap((object) => {
      const picture = this.pictureOf(object);
      if (!picture) return [];
      const [width, height] = [picture.width, picture.height].map(
        (side) => (PICTURE * side) / Math.max(picture.width, picture.height),
      );
      const [x, y] = [
        xs[object] * frame.scale + frame.left - width / 2,
        ys[object] * frame.scale + frame.top - height / 2,
      ];
      return { object, picture, x, y, width, height };
    });
    for (const { object, picture, x, y, width, height } of this.shown) {
      context.globalAlpha = lit?.[object] === 0 ? 0.3 : 1;
      context.fillStyle = colours[codes[object]];
      context.fillRect(x - 2, y - 2, width + 4, height + 4);
      context.drawImage(picture, x, y, width, height);
    }
    context.globalAlpha = 1;
  }

  private drawMarks({ scale, left, top }: Frame): void {
    const { context, bench } = this;
    const { ground, ink } = theme();
    Object.assign(context, {
      textBaseline: 'middle',
      lineJoin: 'round',
      lineWidth: 4,
      strokeStyle: ground,
      fillStyle: ink,
    });
    for (const { text, x, y, anchor, isBold } of this.writing) {
      context.font = `${isBold ? '600 13px' : '12px'} system-ui, sans-serif`;
      context.textAlign = anchor === 'middle' ? 'center' : anchor;
      context.strokeText(text, x, y);
      context.fillText(text, x, y);
    }
    Object.assign(context, { lineWidth: 2, strokeStyle: ink });
    const [{ xs, ys }, selection] = [bench.layout.value, bench.selection.value];
    for (const object of [this.hovered, ...(selection.length === 1 ? selection : [])].filter((i) => i >= 0)) {
      const radius = this.shown.some((own) => own.object === object) ? 0.75 * PICTURE : 9;
      context.beginPath();
      context.arc(xs[object] * scale + left, ys[object] * scale + top, radius, 0, 7);
      context.stroke();
    }
    context.beginPath();
    for (const [x, y] of this.lasso) context.lineTo(x, y);
    context.closePath();
    context.stroke();
  }
}
