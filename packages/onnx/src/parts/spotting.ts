// The steerable classifier's search for an object, and its view of it. @gsub/view-classifier has the same in JavaScript.
import { type ImageShape, range } from '@gsub/support/internal';
import {
  blurMatrix,
  fadeAt,
  PATCH,
  SOFTNESS,
  SPOTTING,
  VIEW,
  VIEW_STEP,
} from '@gsub/view-classifier/internal';
import { floats, type Graph, int, ints, type Operand } from '../graph.js';
import { FLOAT } from '../protobuf.js';
import { wrapped } from './layers.js';

/** The lower median of each channel of [batch, channels, height, width], which has `count` points. */
function medians(graph: Graph, x: string, count: number): string {
  const rank = Math.floor((count - 1) / 2);
  const least = graph.op('TopK', [graph.reshape(x, [0, 0, 1, -1]), ints([rank + 1])], {
    axis: 3,
    largest: 0,
  });
  return graph.slice(least, 3, rank, rank + 1);
}

/** rows · x · columnsᵀ */
const sandwich = (graph: Graph, rows: Operand, x: string, columns: Operand): string =>
  graph.matMul(graph.matMul(rows, x), graph.transpose(columns, [0, 1, 3, 2]));

/** The logarithm of a Gaussian. */
function exponents(graph: Graph, offsets: string, deviation: Operand): string {
  const deviations = graph.div(offsets, deviation);
  return graph.mul(graph.mul(deviations, deviations), -0.5);
}

/** The centre along each axis and the radius, each as [batch, 1, 1, 1]. */
function spot(
  graph: Graph,
  foreground: string,
  grid: readonly number[],
  centred: boolean,
): { centre: Operand[]; radius: string } {
  const side = Math.max(...grid);
  const distances = graph.sum(graph.op('Abs', [foreground]), 1);
  const mass = graph.op('Relu', [
    graph.sub(distances, graph.mul(medians(graph, distances, grid[0] * grid[1]), SPOTTING.noise)),
  ]);

  /** Gives the mean of downⁱ · rightʲ under the window. */
  function momentsAbout(centre: readonly Operand[]): (i: number, j: number) => string {
    const [rows, columns] = grid.map((size, axis) => {
      const offsets = wrapped(graph, graph.sub(floats(range(size), [1, 1, 1, size]), centre[axis]), size);
      const window = graph.op('Exp', [exponents(graph, offsets, SPOTTING.window * side)]);
      const first = graph.mul(window, offsets);
      return graph.op('Concat', [window, first, graph.mul(first, offsets)], { axis: 2 });
    });
    const sums = sandwich(graph, rows, mass, columns);
    const entry = (i: number, j: number): string => graph.slice(graph.slice(sums, 2, i, i + 1), 3, j, j + 1);
    const total = graph.add(entry(0, 0), SPOTTING.tiny);
    return (i, j) => graph.div(entry(i, j), total);
  }
  let centre: Operand[] = grid.map((size) => (size - 1) / 2);
  if (!centred) {
    const [rows, columns] = grid.map((size) =>
      floats(blurMatrix(size, SPOTTING.blur * side).flat(), [1, 1, size, size]),
    );
    const peak = graph.op('ArgMax', [graph.reshape(sandwich(graph, rows, mass, columns), [0, 1, 1, -1])], {
      axis: 3,
    });
    centre = ['Div', 'Mod'].map((type) => graph.cast(graph.op(type, [peak, int(grid[1])]), FLOAT));
    for (let round = 0; round < SPOTTING.rounds; round++) {
      const moment = momentsAbout(centre);
      centre = [graph.add(centre[0], moment(1, 0)), graph.add(centre[1], moment(0, 1))];
    }
  }
  const moment = momentsAbout(centre);
  const radius = graph.add(
    graph.mul(graph.op('Sqrt', [graph.add(moment(2, 0), moment(0, 2))]), SPOTTING.spreads),
    SPOTTING.margin * side,
  );
  return { centre, radius: graph.op('Clip', [radius, SPOTTING.smallest * side, SPOTTING.largest * side]) };
}

/** From images [batch, height, width, channels] to views [batch, channels, VIEW, VIEW], and sizes [batch, 1]. */
export function viewsOf(
  graph: Graph,
  images: string,
  [height, width]: ImageShape,
  centred: boolean,
  gain: number,
): { views: string; sizes: string } {
  const planes = graph.transpose(images, [0, 3, 1, 2]);
  const foreground = graph.sub(planes, medians(graph, planes, height * width));
  const { centre, radius } = spot(graph, foreground, [height, width], centred);
  const step = graph.mul(radius, 2 / PATCH);
  const deviation = graph.mul(graph.op('Max', [step, 1]), SOFTNESS);
  const drawing = range(VIEW).flatMap((i) =>
    range(PATCH).map((j) => Math.max(0, 1 - Math.abs((PATCH - 1) / 2 + (i - VIEW / 2) * VIEW_STEP - j))),
  );
  const [rows, columns] = [height, width].map((size, axis) => {
    const places = graph.add(
      centre[axis],
      graph.mul(
        step,
        floats(
          range(PATCH).map((i) => i - (PATCH - 1) / 2),
          [PATCH, 1],
        ),
      ),
    );
    const offsets = wrapped(graph, graph.sub(floats(range(size)), places), size);
    return graph.matMul(
      floats(drawing, [VIEW, PATCH]),
      graph.op('Softmax', [exponents(graph, offsets, deviation)], { axis: 3 }),
    );
  });
  const levels = graph.mul(sandwich(graph, rows, foreground, columns), gain);
  const compressed = graph.div(levels, graph.op('Sqrt', [graph.add(graph.op('Abs', [levels]), 1)]));
  return {
    views: graph.mul(compressed, floats(range(VIEW * VIEW).map(fadeAt), [VIEW, VIEW])),
    sizes: graph.reshape(graph.op('Log', [graph.mul(radius, 4 / Math.max(height, width))]), [0, 1]),
  };
}
