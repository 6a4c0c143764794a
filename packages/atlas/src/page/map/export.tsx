// The stage as it is seen, with its legend beside it.
import { range } from '@gsub/support/internal';
import { render, type VNode } from 'preact';
import { LETTERING } from '../charts/chart.js';
import { Key, keyOfRamp } from '../charts/key.js';
import { download, exportSvg, svgText } from '../downloads.js';
import { colourOf } from '../logic/colours.js';
import { drawDots } from '../logic/dots.js';
import { entriesOf } from './legend.js';
import type { Stage } from './stage.js';

const KEY = 260;
/** More points than this are one picture within the SVG, since editors cannot open so many shapes. */
const MOST_SHAPES = 30_000;
const SHARPNESS = 3;

function pointsOf({ dots: { value: dots }, frame, radius }: Stage): VNode | VNode[] {
  const { scale, left, top, width, height } = frame;
  const at = (n: number): number[] => [dots.xs[n] * scale + left, dots.ys[n] * scale + top];
  const inView = range(dots.xs.length).filter((n) =>
    at(n).every((place, axis) => place >= 0 && place <= [width, height][axis]),
  );
  if (inView.length <= MOST_SHAPES)
    return inView.map((n) => {
      const [[x, y], { colour, opacity }] = [at(n), dots.tints[dots.inks[n]]];
      return (
        <circle
          key={n}
          cx={x.toFixed(1)}
          cy={y.toFixed(1)}
          r={radius.toFixed(1)}
          fill={colour}
          opacity={opacity < 1 ? opacity : undefined}
        />
      );
    });
  const pixels = new ImageData(SHARPNESS * width, SHARPNESS * height);
  const enlarged = {
    scale: SHARPNESS * scale,
    left: SHARPNESS * left,
    top: SHARPNESS * top,
    width: pixels.width,
    height: pixels.height,
  };
  drawDots(new Int32Array(pixels.data.buffer), dots, enlarged, SHARPNESS * radius, '#ffffff');
  const canvas = Object.assign(document.createElement('canvas'), {
    width: pixels.width,
    height: pixels.height,
  });
  canvas.getContext('2d')?.putImageData(pixels, 0, 0);
  return <image href={canvas.toDataURL()} width={width} height={height} />;
}

function svgOf(stage: Stage): SVGSVGElement {
  stage.draw();
  const { width, height } = stage.frame;
  const colouring = stage.bench.colouring.value;
  const entries = colouring.ends
    ? keyOfRamp(colouring.ends)
    : entriesOf(colouring).entries.map(({ level, count, text }) => ({
        colour: colourOf(level),
        text: `${text} (${count})`,
      }));
  const holder = document.createElement('div');
  render(
    <svg
      viewBox={`0 0 ${width + KEY} ${Math.max(height, 16 * entries.length + 24)}`}
      role="img"
      aria-label="Map"
      {...LETTERING}
    >
      <svg width={width} height={height} aria-hidden="true">
        {pointsOf(stage)}
        {stage.shown.map(({ object, picture, ...box }) => (
          <g key={object}>
            <rect {...box} stroke={colouring.colours[colouring.codes[object]]} stroke-width="4" />
            <image href={picture.toDataURL()} {...box} />
          </g>
        ))}
        {stage.writing.map(({ text, x, y, anchor, isBold }, i) => (
          <text
            key={i}
            {...{ x, y: y + 4 }}
            text-anchor={anchor}
            font-size={isBold ? 13 : 12}
            font-weight={isBold ? 600 : 400}
            stroke="#fff"
            stroke-width="4"
            stroke-linejoin="round"
            paint-order="stroke"
          >
            {text}
          </text>
        ))}
      </svg>
      <Key x={width + 10} title={colouring.column.name} entries={entries} most={40} />
    </svg>,
    holder,
  );
  return holder.firstChild as SVGSVGElement;
}

export const saveSvg = (stage: Stage): void => exportSvg(stage.bench, svgOf(stage), 'map');

/** The same drawing, at twice the size. */
export async function savePng(stage: Stage): Promise<void> {
  const image = new Image();
  image.src = `data:image/svg+xml,${encodeURIComponent(svgText(svgOf(stage)))}`;
  await image.decode();
  const canvas = Object.assign(document.createElement('canvas'), {
    width: 2 * image.width,
    height: 2 * image.height,
  });
  canvas.getContext('2d')?.drawImage(image, 0, 0, canvas.width, canvas.height);
  canvas.toBlob((blob) => blob && download(stage.bench, blob, 'map.png'));
}
