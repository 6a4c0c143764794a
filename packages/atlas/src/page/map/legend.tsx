import { figure } from '@gsub/support/internal';
import type { VNode } from 'preact';
import { useMemo } from 'preact/hooks';
import { type Colouring, colourOf, currentColouring, RAMP, tally } from '../colours.js';
import { everyObject } from '../data.js';
import { download } from '../export.js';
import { update } from '../state.js';
import { chosen } from './gestures.js';
import { type Scene, theme } from './scene.js';

const MOST = 40;

const entriesOf = ({ column }: Colouring): { level: number; count: number; text: string }[] =>
  column.levels
    ? tally(column, everyObject)
        .slice(0, MOST)
        .sort((a, b) => (a[0] >>> 0) - (b[0] >>> 0))
        .map(([level, count]) => ({ level, count, text: column.levels?.[level] ?? 'none' }))
    : [];

export function Legend(): VNode {
  const colouring = currentColouring();
  const { column, ends } = colouring;
  const entries = useMemo(() => entriesOf(colouring), [colouring]);
  const more = (column.levels?.length ?? 0) - MOST;
  return (
    <section class="legend" aria-label="Legend">
      {ends && (
        <span class="ramp">
          {figure(ends[0])} <i style={{ background: `linear-gradient(to right, ${RAMP.join()})` }} />{' '}
          {figure(ends[1])}
        </span>
      )}
      {entries.map(({ level, count, text }) => (
        <button
          type="button"
          key={level}
          title={`Select these ${count}`}
          onClick={() => chosen(everyObject.filter((i) => column.values[i] === level))}
        >
          <i style={{ background: colourOf(level) }} />
          {text}
        </button>
      ))}
      {more > 0 && <span class="faint">and {more} rarer</span>}
    </section>
  );
}

/** The map as it is seen, with its legend beside it. */
export function exportView(scene: Scene): void {
  scene.draw();
  const colouring = currentColouring();
  const { width, height, clientWidth, clientHeight } = scene.canvas;
  const ratio = width / clientWidth;
  const { ends } = colouring;
  const rows = ends
    ? [1, 0.75, 0.5, 0.25, 0].map((share) => [
        RAMP[Math.round(share * (RAMP.length - 1))],
        figure(ends[0] + share * (ends[1] - ends[0])),
      ])
    : entriesOf(colouring).map(({ level, count, text }) => [colourOf(level), `${text} (${count})`]);
  const canvas = Object.assign(document.createElement('canvas'), { width: width + 260 * ratio, height });
  const context = canvas.getContext('2d') as CanvasRenderingContext2D;
  context.fillStyle = theme().ground;
  context.fillRect(0, 0, canvas.width, height);
  context.drawImage(scene.canvas, 0, 0);
  context.setTransform(ratio, 0, 0, ratio, width + 10 * ratio, 0);
  const line = Math.min(20, (clientHeight - 30) / (rows.length + 1));
  for (const [i, [colour, text]] of [[theme().ground, colouring.column.name], ...rows].entries()) {
    Object.assign(context, {
      fillStyle: colour,
      font: `${i ? '' : '600 '}${0.65 * line}px system-ui, sans-serif`,
    });
    context.fillRect(0, 24 + (i - 0.55) * line, 0.6 * line, 0.6 * line);
    context.fillStyle = theme().ink;
    context.fillText(text, i ? line : 0, 24 + i * line, 240 - line);
  }
  canvas.toBlob((blob) => blob && download(blob, 'map.png'));
  update({ message: 'Saved the view as map.png.' });
}
