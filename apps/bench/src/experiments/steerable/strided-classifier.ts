import { cyclic, type Group, p4 } from '@gsub/groups';
import { replayed } from '@gsub/replay';
import {
  blur,
  FieldType,
  globalFieldPool,
  SteerableConvolution,
  SteerableLifting,
  type SteerableMap,
  SteerableNormalisation,
} from '@gsub/steerable';
import { subsample } from '@gsub/subsampling';
import {
  type Batch,
  type Blueprint,
  crossEntropy,
  Dense,
  type Objective,
  Parameters,
  type Trainable,
} from '@gsub/train';
import * as tf from '@tensorflow/tfjs-core';

export interface StridedConfig {
  side: number;
  /** Whether each halving keeps the points that `subsample` chooses, or those in line with the corner. */
  strides: 'subsample' | 'plain';
  seed: number;
}

/** Each layer's regular fields. A halving comes before each but the first. */
const FIELDS = [2, 4, 8, 24];
const [HIDDEN, CLASSES] = [64, 10];

/** A network for digits anywhere in an image, made of the public layers alone. It does not look for the digit first. */
export class StridedClassifier implements Trainable {
  static readonly modelName: string = 'StridedClassifier';
  readonly parameters: Parameters;
  readonly blueprint: Blueprint;
  private readonly first: SteerableLifting;
  private readonly layers: ((map: SteerableMap) => SteerableMap)[];
  private readonly head: Dense[];
  readonly #loss = replayed((images: tf.Tensor, labels: tf.Tensor) =>
    crossEntropy(this.logits(images), labels),
  );

  constructor(config: StridedConfig) {
    const parameters = new Parameters(config.seed);
    this.parameters = parameters;
    this.blueprint = { module: import.meta.url, name: StridedClassifier.modelName, config };
    const types = FIELDS.map((count) => FieldType.regular(cyclic(8), count));
    const groups = FIELDS.map((_, level) => p4([config.side, config.side]).subgroup({ stride: 2 ** level }));
    const halved = (map: SteerableMap, to: Group): SteerableMap =>
      subsample(
        blur(map),
        to,
        config.strides === 'plain' ? new Array(map.values.shape[0]).fill(map.group.identity) : undefined,
      ).features;
    this.first = new SteerableLifting(parameters, 'first', {
      group: groups[0],
      inputs: 1,
      outputs: types[0],
      relu: true,
      inputGradient: false,
      exact: false,
    });
    this.layers = groups.slice(1).map((group, i) => {
      const [inputs, outputs] = types.slice(i);
      const convolution = new SteerableConvolution(parameters, `layer.${i}`, {
        group,
        inputs,
        outputs,
        exact: false,
      });
      const normalisation = new SteerableNormalisation(parameters, `norm.${i}`, {
        type: outputs,
        relu: true,
      });
      return (map) => normalisation.apply(convolution.apply(halved(map, group)));
    });
    this.head = [
      new Dense(parameters, 'hidden', { inputs: FIELDS[3], outputs: HIDDEN, relu: true }),
      new Dense(parameters, 'logits', { inputs: HIDDEN, outputs: CLASSES, initialScale: 0.1 }),
    ];
  }

  async predict(images: tf.Tensor): Promise<tf.Tensor> {
    return tf.tidy(() => tf.softmax(this.logits(images)));
  }

  objective({ images, labels }: Batch): Objective {
    return this.#loss.with(images, labels);
  }

  private logits(images: tf.Tensor): tf.Tensor {
    const last = this.layers.reduce((map, layer) => layer(map), this.first.apply(images));
    return this.head.reduce((x, layer) => layer.apply(x), globalFieldPool(last, 'max'));
  }
}
