import { act, p4 } from '@gsub/groups';
import { computed, defineComponent, ref, type VNode } from 'vue';
import { useEngine } from '../parts/engine.js';
import { bars, picture } from '../parts/picture.js';

const SIDE = 40;
const G = p4([SIDE, SIDE]);
const MIDDLE = (SIDE - 1) / 2;
/** A comet: each spot's steps down and right from the middle, and its deviation. */
const SPOTS = [
  [-6, 0, 3],
  [0, 0.5, 2],
  [4.5, 2, 1.5],
  [7.5, 5, 1.3],
];

/** Whole quarter turns are made by the group, so that they move pixels and change none. */
function comet(degrees: number): Float32Array {
  const angle = ((degrees % 90) * Math.PI) / 180;
  const [cos, sin] = [Math.cos(angle), Math.sin(angle)];
  const drawn = new Float32Array(SIDE * SIDE).map((_, i) => {
    const [down, right] = [Math.floor(i / SIDE) - MIDDLE, (i % SIDE) - MIDDLE];
    const [y, x] = [cos * down + sin * right, cos * right - sin * down];
    return SPOTS.reduce(
      (sum, [a, b, deviation]) => sum + Math.exp(-0.5 * (Math.hypot(y - a, x - b) / deviation) ** 2),
      0,
    );
  });
  return act(G, G.element({ rotate: degrees - (degrees % 90) }), drawn);
}

const greatest = (values: Float32Array): number => Math.max(...values.map(Math.abs));

/** Orange above 0, and blue below. */
function coloured(values: Float32Array, reach: number): Float32Array {
  const tints = [
    [0.3, 0.6, 1],
    [1, 0.7, 0.3],
  ];
  return new Float32Array(3 * values.length).map((_, i) => {
    const value = values[Math.floor(i / 3)] / reach;
    return Math.abs(value) * tints[Number(value > 0)][i % 3];
  });
}

function arrows(vector: Float32Array, reach: number): VNode[] {
  return [...new Array(SIDE * SIDE).keys()].flatMap((pixel) => {
    const [row, column] = [Math.floor(pixel / SIDE), pixel % SIDE];
    const [down, right] = [0, 1].map((axis) => (2.6 * vector[2 * pixel + axis]) / reach);
    if (row % 2 > 0 || column % 2 > 0 || Math.hypot(down, right) < 0.15) return [];
    return (
      <path
        d={`m0,-0.13 l1,0.13 l-1,0.13 z`}
        transform={`matrix(${right} ${down} ${-down} ${right} ${column + 0.5} ${row + 0.5})`}
      />
    );
  });
}

const panel = (caption: string, content?: VNode): VNode => (
  <figure>
    <figcaption>{caption}</figcaption>
    {content}
  </figure>
);

export const SteerableFields = defineComponent(() => {
  const [engine, degrees] = [useEngine('fields'), ref(0)];
  const image = computed(() => comet(degrees.value));
  const still = engine.follow(
    () => 0,
    (job) => job.of(comet(0), SIDE),
  );
  const turned = engine.follow(
    () => image.value,
    (job, values) => job.of(values, SIDE),
  );
  return () => {
    const [before, after] = [still.value, turned.value];
    const ready = before && after;
    const drift =
      ready &&
      Math.hypot(...after.invariants.map((value, i) => value - before.invariants[i])) /
        Math.hypot(...before.invariants);
    return (
      <section class="example" aria-label="Fields turn with the image">
        <label>
          Angle
          <input
            type="range"
            max={355}
            step={5}
            value={degrees.value}
            onInput={(event) => {
              degrees.value = (event.target as HTMLInputElement).valueAsNumber;
            }}
          />
          {degrees.value}°
        </label>
        <div class="panels" style="--columns: 3">
          {panel('The image', picture('The image', SIDE, coloured(image.value, 1.2)))}
          {panel(
            'A scalar field',
            picture('The scalar field', SIDE, ready && coloured(after.scalar, greatest(before.scalar))),
          )}
          {panel(
            'A vector field',
            <svg role="img" aria-label="The vector field" viewBox={`0 0 ${SIDE} ${SIDE}`} fill="currentColor">
              {ready && arrows(after.vector, greatest(before.vector))}
            </svg>,
          )}
        </div>
        <div class="panels" style="--columns: 2">
          {panel(
            'A regular field: one bar further for each 45°',
            ready && bars('The regular field', after.regular, [0, 1.1 * greatest(before.regular)]),
          )}
          <p>
            The invariants have moved by{' '}
            <output aria-label="Drift">
              {drift === 0 ? 'exactly 0' : drift && `${(100 * drift).toPrecision(2)}%`}
            </output>
          </p>
        </div>
        {engine.footer()}
      </section>
    );
  };
});
