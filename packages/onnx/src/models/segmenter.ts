import {
  HEAD,
  INTENSITY,
  type Ops,
  REACH,
  type Segmenter,
  SPOT,
  STRIDE,
  uNet,
} from '@gsub/segmenter/internal';
import { range } from '@gsub/support/internal';
import { type Built, double, floats, type Graph, int, ints } from '../graph.js';
import { convolve, expanded } from '../parts/layers.js';
import { DOUBLE, INT64 } from '../protobuf.js';

const END = 2 ** 31;

/** For [1, channels, 1, any], gives the value at a share of the way through each channel's, as [1, channels, 1, 1]. */
function quantilesOf(graph: Graph, values: string): (share: number) => string {
  const count = graph.slice(graph.op('Shape', [values]), 0, 3, 4);
  const sorted = graph.op('TopK', [values, count], { axis: 3, largest: 0 });
  const last = graph.cast(graph.sub(count, int(1)), DOUBLE);
  return (share) =>
    graph.op('Gather', [sorted, graph.cast(graph.mul(last, double(share)), INT64)], { axis: 3 });
}

function normalised(graph: Graph, planes: string): string {
  const flat = (x: string): string => graph.reshape(x, [0, 0, 1, -1]);
  const valueAt = quantilesOf(graph, flat(planes));
  const steps = [2, 3].map((axis) =>
    flat(graph.op('Abs', [graph.sub(graph.slice(planes, axis, 1, END), graph.slice(planes, axis, 0, -1))])),
  );
  const noise = graph.mul(quantilesOf(graph, graph.op('Concat', steps, { axis: 3 }))(0.5), INTENSITY.steps);
  const black = valueAt(INTENSITY.black);
  const spans = [
    graph.op('Max', [graph.sub(valueAt(INTENSITY.white), black), noise]),
    graph.sub(valueAt(1), black),
  ];
  const span = spans.reduceRight<string | number>(
    (otherwise, own) => graph.op('Where', [graph.op('Greater', [own, 0]), own, otherwise]),
    1,
  );
  return graph.op('Clip', [graph.div(graph.sub(planes, black), span), INTENSITY.least, INTENSITY.most]);
}

/** The row and the column of the brightest spot, as int64 [2]. */
function poseOf(graph: Graph, planes: string, sides: string): string {
  const levels = graph.sum(graph.op('Floor', [graph.add(graph.mul(planes, SPOT.levels), 0.5)]), 1);
  const box = floats(range(SPOT.side ** 2).fill(1), [1, 1, SPOT.side, SPOT.side]);
  const sums = graph.op('Conv', [levels, box], { pads: new Array(4).fill(SPOT.side >> 1) });
  const [peak, width] = [graph.op('ArgMax', [graph.reshape(sums, [-1])]), graph.slice(sides, 0, 1, 2)];
  return graph.op(
    'Concat',
    ['Div', 'Mod'].map((type) => graph.op(type, [peak, width])),
    { axis: 0 },
  );
}

export function segmenter(graph: Graph, model: Segmenter): Built {
  const { fibre } = model.group;
  let channels = 0;
  const ops: Ops<string> = {
    convolve(x, layer) {
      const filter = expanded(() => model.filterOf(layer));
      channels = fibre.order * filter.bias.values.length;
      return convolve(graph, x, filter, {
        fibre,
        stride: 2 ** (layer.to - layer.from),
        relu: layer.relu,
        frames: layer === HEAD ? 1 : undefined,
      });
    },
    enlarge(x) {
      const tent = [0.5, 1, 0.5].flatMap((row) => [0.5, 1, 0.5].map((column) => row * column));
      const filter = floats(
        range(channels).flatMap(() => tent),
        [channels, 1, 3, 3],
      );
      return graph.op('ConvTranspose', [x, filter], { group: channels, strides: [2, 2], pads: [1, 1, 0, 0] });
    },
    add: (a, b) => graph.add(a, b),
  };
  const planes = normalised(graph, graph.transpose('field', [0, 3, 1, 2]));
  const sides = graph.slice(graph.op('Shape', [planes]), 0, 2, 4);
  // The margins bring the pose onto the coarsest level's points, and the sides to a multiple of the stride.
  const marginAfter = (length: string): string =>
    graph.add(graph.op('Mod', [graph.op('Neg', [length]), int(STRIDE)]), int(REACH));
  const before = marginAfter(poseOf(graph, planes, sides));
  const ends = graph.add(before, sides);
  const padded = graph.op('Pad', [
    planes,
    graph.op('Concat', [ints([0, 0]), before, ints([0, 0]), marginAfter(ends)], { axis: 0 }),
  ]);
  graph.finish(
    graph.transpose(graph.op('Slice', [uNet(ops, padded), before, ends, ints([2, 3])]), [0, 2, 3, 1]),
    'maps',
  );
  return {
    description:
      "From one field in any units, to each pixel's logit for being in an object, and its steps down and right towards that object's middle.",
    input: { name: 'field', shape: [1, 'height', 'width', model.config.shape[2]] },
    output: { name: 'maps', shape: [1, 'height', 'width', 3] },
  };
}
