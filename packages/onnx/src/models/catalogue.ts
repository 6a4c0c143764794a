import { UsageError } from '@gsub/support/internal';
import type { HostTensors, Trainable } from '@gsub/train';
import { type Built, Graph } from '../graph.js';
import { encodeModel } from '../protobuf.js';
import { classifier } from './classifier.js';
import { segmenter } from './segmenter.js';
import { steerableClassifier } from './steerable-classifier.js';
import { uNet } from './unet.js';

interface Config {
  readonly shape: readonly number[];
  readonly group?: string;
  readonly pose?: unknown;
}

interface Exporter {
  build(graph: Graph, model: never, weights: HostTensors): Built;
  /** What of this one's configuration has no graph. */
  obstacle?(config: Config): string | false;
}

const SQUARE_GRIDS = ['p1', 'p2', 'pm', 'cm', 'pmm', 'cmm', 'p4', 'p4m'];

const beyondMoments = ({ shape, group = '', pose }: Config): string | false =>
  (shape.length !== 3 && 'it is not for images') ||
  (!SQUARE_GRIDS.includes(group) && `its search for a pose on ${group} has no graph`) ||
  (pose !== 'moments' && `its search for a pose by ${pose} has no graph`);

/** By the model's class. */
const EXPORTERS: Readonly<Record<string, Exporter>> = {
  InvariantClassifier: { build: classifier, obstacle: beyondMoments },
  EquivariantUNet: { build: uNet, obstacle: beyondMoments },
  SteerableClassifier: { build: steerableClassifier },
  Segmenter: { build: segmenter },
};

const EXPORTABLE =
  "Those that can are a segmenter, a classifier with `trunk: 'steerable'`, and a classifier or U-Net of images with the default `pose` on a group such as p4m.";

/** The bytes of an .onnx file. `title` names the model in it, and in errors. */
export async function toOnnx(
  title: string,
  model: Trainable,
  metadata: Readonly<Record<string, string>>,
): Promise<Uint8Array> {
  const { name = '', config } = model.blueprint ?? {};
  const exporter = Object.hasOwn(EXPORTERS, name) ? EXPORTERS[name] : undefined;
  const obstacle = exporter?.obstacle?.(config as Config);
  if (!exporter || obstacle)
    throw new UsageError(
      `This ${title}${name ? `, a ${name},` : ''} cannot be exported to ONNX${obstacle ? `: ${obstacle}` : ''}. ${EXPORTABLE}`,
    );
  const graph = new Graph();
  const built = exporter.build(graph, model as never, await model.parameters.read());
  return encodeModel({ name: title, metadata, nodes: graph.nodes, constants: graph.constants, ...built });
}
