import type { InvariantClassifier } from '@gsub/gconv';
import { Fibre } from '@gsub/groups';
import { range } from '@gsub/support/internal';
import type { HostTensors } from '@gsub/train';
import type { Built, Graph } from '../graph.js';
import { toFrame } from '../parts/frames.js';
import { convolve, filterIn, probabilities } from '../parts/layers.js';
import { momentsPose } from '../parts/moments.js';

export function classifier(
  graph: Graph,
  { config: { shape, classes }, group }: InvariantClassifier,
  weights: HostTensors,
): Built {
  const halvings = Math.max(1, Math.ceil(Math.log2(Math.max(...group.shape) / 4)));
  let periods = group.shape.map((size) => Math.ceil(size / 2 ** halvings) * 2 ** halvings);
  const pose = momentsPose(graph, 'images', group, shape[2]);
  let x = toFrame(graph, 'images', shape[2], group, pose, periods, (i, axis) => i - (shape[axis] >> 1));
  const strides = [1, ...range(halvings).flatMap((level) => (level === halvings - 2 ? [2, 1] : [2]))];
  for (const [layer, stride] of strides.entries()) {
    x = convolve(graph, x, filterIn(weights, `trunk.${layer}`), { fibre: new Fibre(2, []), periods, stride });
    periods = periods.map((size) => size / stride);
  }
  graph.finish(
    probabilities(graph, graph.reshape(graph.transpose(x, [0, 2, 3, 1]), [0, -1]), weights),
    'probabilities',
  );
  return {
    description: "From images, scaled and sized as the run prepares them, to each class's probability.",
    input: { name: 'images', shape: ['batch', ...shape] },
    output: { name: 'probabilities', shape: ['batch', classes] },
  };
}
