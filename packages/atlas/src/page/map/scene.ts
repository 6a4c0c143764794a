// Draws the map on a 2D canvas. Points go straight into its pixels, which is quick enough to need no WebGL.
import type { ZoomTransform } from 'd3-zoom';
import { currentColouring, NONE } from '../colours.js';
import { content, count } from '../data.js';
import { state } from '../state.js';
import { close, paint, Recent } from '../tiles.js';
import { anchorsOf, backdropXs, backdropYs, drawingOrder, spacedBy, tall, wide, xs, ys } from './layout.js';

const PICTURE = 46;
const PICTURES_FROM = 2.2;

const rgbOf = (hex: string): number[] => [1, 3, 5].map((at) => Number.parseInt(hex.slice(at, at + 2), 16));
const pixelOf = (hex: string, ground: string, share: number): number =>
  rgbOf(hex).reduce(
    (word, value, k) => word | (Math.round(share * value + (1 - share) * rgbOf(ground)[k]) << (8 * k)),
    255 << 24,
  );

export const theme = (): { ground: string; ink: string } =>
  matchMedia('(prefers-color-scheme: dark)').matches
    ? { ground: '#14171c', ink: '#e8eaee' }
    : { ground: '#ffffff', ink: '#1b1f27' };

export class Scene {
  lasso: [number, number][] = [];
  hovered = -1;
  /** The objects whose pictures are on the screen. */
  shown: number[] = [];
  private readonly context: CanvasRenderingContext2D;
  private pixels?: ImageData;
  private isDue = false;
  private selected = { of: state.selection, flags: new Uint8Array(count) };
  private readonly pictures = new Recent<string, { canvas?: HTMLCanvasElement }>(2500);

  constructor(
    readonly canvas: HTMLCanvasElement,
    public view: ZoomTransform,
  ) {
    this.context = canvas.getContext('2d') as CanvasRenderingContext2D;
  }

  /** A place is at x·scale + left and y·scale + top, in CSS pixels. */
  get frame(): { scale: number; left: number; top: number } {
    const { clientWidth: width, clientHeight: height } = this.canvas;
    const { k, x, y } = this.view;
    return {
      scale: k * Math.max(1, Math.min((width - 80) / wide, (height - 110) / tall)),
      left: x + (k * width) / 2,
      top: y + (k * height) / 2,
    };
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
    const { canvas, context } = this;
    const ratio = Math.min(2, devicePixelRatio);
    const [width, height] = [canvas.clientWidth, canvas.clientHeight].map((side) =>
      Math.max(1, Math.round(side * ratio)),
    );
    if (this.pixels?.width !== width || this.pixels.height !== height) {
      Object.assign(canvas, { width, height });
      this.pixels = new ImageData(width, height);
    }
    if (this.selected.of !== state.selection) {
      this.selected = { of: state.selection, flags: new Uint8Array(count) };
      for (const object of state.selection) this.selected.flags[object] = 1;
    }
    this.drawPoints(this.pixels, ratio);
    context.putImageData(this.pixels, 0, 0);
    context.setTransform(ratio, 0, 0, ratio, 0, 0);
    this.drawPictures();
    this.drawMarks();
  }

  private drawPoints({ data, width, height }: ImageData, ratio: number): void {
    const { codes, colours } = currentColouring();
    const { ground } = theme();
    const words = new Int32Array(data.buffer).fill(pixelOf(ground, ground, 1));
    const radius =
      ratio *
      Math.max(0.8, Math.min(5, (24 / Math.max(count, backdropXs.length) ** 0.3) * this.view.k ** 0.35));
    const reach = Math.floor(radius);
    const disc: number[] = [];
    for (let r = -reach; r <= reach; r++)
      for (let c = -reach; c <= reach; c++) if (r * r + c * c <= radius * radius) disc.push(r * width + c);
    const offsets = Int32Array.from(disc);
    const [scale, left, top] = Object.values(this.frame).map((value) => value * ratio);
    const drawPoint = (across: number, down: number, ink: number): void => {
      const x = (across * scale + left) | 0;
      const y = (down * scale + top) | 0;
      if (x < reach || y < reach || x >= width - reach || y >= height - reach) return;
      for (let at = y * width + x, d = 0; d < offsets.length; d++) words[at + offsets[d]] = ink;
    };
    const faint = pixelOf(NONE, ground, 0.25);
    for (let i = 0; i < backdropXs.length; i++) drawPoint(backdropXs[i], backdropYs[i], faint);
    const { flags } = this.selected;
    const dims = state.selection.length > 1;
    const none = colours.length - 1;
    // What is not selected, or has no value, goes underneath.
    for (const isFront of [false, true]) {
      const inks = Int32Array.from(colours, (colour) =>
        pixelOf(colour, ground, isFront ? 1 : dims ? 0.22 : 0.45),
      );
      for (let n = 0; n < count; n++) {
        const i = drawingOrder[n];
        if ((dims ? flags[i] === 1 : codes[i] !== none) !== isFront) continue;
        drawPoint(xs[i], ys[i], inks[codes[i]]);
      }
    }
  }

  private drawPictures(): void {
    const { context, canvas } = this;
    const { scale, left, top } = this.frame;
    const { codes, colours } = currentColouring();
    const [tileHeight, tileWidth] = [content.found.height, content.found.width].map(
      (side) => (PICTURE * side) / Math.max(content.found.height, content.found.width),
    );
    const { clientWidth, clientHeight } = canvas;
    const isInView = (i: number): boolean =>
      Math.abs(xs[i] * scale + left - clientWidth / 2) < (clientWidth + PICTURE) / 2 &&
      Math.abs(ys[i] * scale + top - clientHeight / 2) < (clientHeight + PICTURE) / 2;
    this.shown =
      state.showsPictures || this.view.k >= PICTURES_FROM
        ? spacedBy((PICTURE + 4) / scale).filter(isInView)
        : [];
    for (const object of this.shown) {
      const { canvas: picture } = this.pictures.get(
        `${object} ${state.channel} ${state.gamma} ${state.projection}`,
        () => {
          const slot: { canvas?: HTMLCanvasElement } = {};
          close(object).then((tile) => {
            slot.canvas = document.createElement('canvas');
            paint(slot.canvas, tile);
            this.redraw();
          });
          return slot;
        },
      );
      if (!picture) continue;
      const [x, y] = [xs[object] * scale + left - tileWidth / 2, ys[object] * scale + top - tileHeight / 2];
      context.globalAlpha = state.selection.length > 1 && !this.selected.flags[object] ? 0.3 : 1;
      context.fillStyle = colours[codes[object]];
      context.fillRect(x - 2, y - 2, tileWidth + 4, tileHeight + 4);
      context.drawImage(picture, x, y, tileWidth, tileHeight);
    }
    context.globalAlpha = 1;
  }

  private drawMarks(): void {
    const { context } = this;
    const { scale, left, top } = this.frame;
    const { column } = currentColouring();
    const { ground, ink } = theme();
    Object.assign(context, {
      font: '600 13px system-ui, sans-serif',
      textAlign: 'center',
      textBaseline: 'middle',
      lineJoin: 'round',
      lineWidth: 4,
      strokeStyle: ground,
      fillStyle: ink,
    });
    const taken: number[][] = [];
    for (const { level, object } of column.levels ? anchorsOf(column) : []) {
      const whole = column.levels?.[level] ?? '';
      const text = whole.length > 26 ? `${whole.slice(0, 12)}…${whole.slice(-13)}` : whole;
      const [x, y, half] = [
        xs[object] * scale + left,
        ys[object] * scale + top,
        context.measureText(text).width / 2 + 3,
      ];
      if (taken.some(([u, v, other]) => Math.abs(u - x) < half + other && Math.abs(v - y) < 15)) continue;
      taken.push([x, y, half]);
      context.strokeText(text, x, y);
      context.fillText(text, x, y);
    }
    Object.assign(context, { lineWidth: 2, strokeStyle: ink });
    for (const object of [this.hovered, ...(state.selection.length === 1 ? state.selection : [])].filter(
      (i) => i >= 0,
    )) {
      context.beginPath();
      context.arc(
        xs[object] * scale + left,
        ys[object] * scale + top,
        this.shown.includes(object) ? 0.75 * PICTURE : 9,
        0,
        7,
      );
      context.stroke();
    }
    context.beginPath();
    for (const [x, y] of this.lasso) context.lineTo(x, y);
    context.closePath();
    context.stroke();
  }

  /** The object whose picture is at a point of the screen, or −1. */
  pictureAt(x: number, y: number): number {
    const { scale, left, top } = this.frame;
    return (
      this.shown.find(
        (i) => Math.max(Math.abs(xs[i] * scale + left - x), Math.abs(ys[i] * scale + top - y)) < PICTURE / 2,
      ) ?? -1
    );
  }
}
