import { NORMALISE_EPSILON } from '@gsub/gconv/internal';
import { Group } from '@gsub/groups';
import type { HostTensors } from '@gsub/train';
import { type SteerableClassifier, VIEW } from '@gsub/view-classifier/internal';
import { type Built, type Graph, weight } from '../graph.js';
import { convolve, expanded, probabilities } from '../parts/layers.js';
import { viewsOf } from '../parts/spotting.js';

/** Each field's values are normalised together, over the points and the orientations. */
function normalised(graph: Graph, x: string, side: number, weights: HostTensors, name: string): string {
  const [scale, offset] = ['scale', 'offset'].map((part) => weights[`${name}.${part}`]);
  const byField = graph.transpose(graph.reshape(x, [0, -1, scale.values.length, side * side]), [0, 2, 1, 3]);
  const y = graph.op('InstanceNormalization', [byField, weight(scale), weight(offset)], {
    epsilon: { float: NORMALISE_EPSILON },
  });
  return graph.op('Relu', [graph.reshape(graph.transpose(y, [0, 2, 1, 3]), [0, -1, side, side])]);
}

export function steerableClassifier(
  graph: Graph,
  { config, first, layers }: SteerableClassifier,
  weights: HostTensors,
): Built {
  const { shape, classes, centred, gain, group } = config;
  const { fibre } = Group.of(group === 'e2' ? 'p4m' : 'p4', [VIEW, VIEW]);
  const { views, sizes } = viewsOf(graph, 'images', shape, centred, gain);
  let side: number = VIEW;
  let x = convolve(
    graph,
    views,
    expanded(() => first.expand()),
    { fibre, periods: [side, side] },
  );
  for (const [i, { stride, convolution, normalisation }] of layers.entries()) {
    x = convolve(
      graph,
      x,
      expanded(() => convolution.expand()),
      { fibre, periods: [side, side], stride, relu: !normalisation },
    );
    side /= stride;
    if (normalisation) x = normalised(graph, x, side, weights, `norm.${i + 1}.0`);
  }
  const means = graph.reshape(graph.op('GlobalAveragePool', [x]), [
    0,
    -1,
    weights['hidden.weight'].shape[0] - 1,
  ]);
  const invariants = graph.op('ReduceMax', [means], { axes: [1], keepdims: 0 });
  graph.finish(
    probabilities(graph, graph.op('Concat', [invariants, sizes], { axis: 1 }), weights),
    'probabilities',
  );
  return {
    description: "From images, scaled and sized as the run prepares them, to each class's probability.",
    input: { name: 'images', shape: ['batch', ...shape] },
    output: { name: 'probabilities', shape: ['batch', classes] },
  };
}
