import type { ComponentChildren, JSX, VNode } from 'preact';
import { useRef } from 'preact/hooks';
import { useBench } from '../context.js';
import { exportSvg } from '../downloads.js';

/** A chart keeps all its looks in attributes, so that it is the same in a file of its own. */
export const LETTERING = { 'font-family': 'system-ui, sans-serif', 'font-size': 11, fill: 'currentColor' };
export const [ACCENT, FAINT] = ['#2a7fc9', '#8a8f9866'];

interface Props
  extends Pick<
    JSX.SVGAttributes<SVGSVGElement>,
    'onPointerDown' | 'onPointerMove' | 'onPointerUp' | 'class'
  > {
  title: string;
  file: string;
  width: number;
  height: number;
  /** They go in its caption. */
  controls?: ComponentChildren;
  children: ComponentChildren;
}

/** An SVG that can be saved. */
export function Chart({ title, file, width, height, controls, children, ...rest }: Props): VNode {
  const [bench, svg] = [useBench(), useRef<SVGSVGElement>(null)];
  return (
    <figure class="chart">
      <figcaption class="row">
        <span>{title}</span>
        {controls}
        <button
          type="button"
          aria-label={`Save SVG of ${title}`}
          onClick={() => svg.current && exportSvg(bench, svg.current, file)}
        >
          SVG
        </button>
      </figcaption>
      <svg
        ref={svg}
        viewBox={`0 0 ${width} ${height}`}
        role="img"
        aria-label={title}
        {...LETTERING}
        {...rest}
      >
        {children}
      </svg>
    </figure>
  );
}
