import { GroupConvolution, Lifting } from '@gsub/gconv';
import { p1 } from '@gsub/groups';
import { blurPool, type FeatureMap, polyphaseSample } from '@gsub/subsampling';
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

export interface SampledConfig {
  sampling: 'stride' | 'blur' | 'polyphase';
  seed: number;
}

const SAMPLERS = { stride: undefined, blur: blurPool, polyphase: polyphaseSample };
const [SIZE, WIDTH, CLASSES] = [28, 24, 10];

/**
 * A CNN for FashionMNIST with two halvings. Periodic borders and a global mean leave the halvings as the only
 * part that a shift can disturb.
 */
export class SampledClassifier implements Trainable {
  static readonly modelName: string = 'SampledClassifier';
  readonly parameters: Parameters;
  readonly blueprint: Blueprint;
  private readonly first: Lifting;
  private readonly layers: ((map: FeatureMap) => FeatureMap)[];
  private readonly head: Dense[];

  constructor(config: SampledConfig) {
    const parameters = new Parameters(config.seed);
    [this.parameters, this.blueprint] = [
      parameters,
      { module: import.meta.url, name: SampledClassifier.modelName, config },
    ];
    const groups = [1, 2, 4].map((stride) => p1([SIZE, SIZE]).subgroup({ stride }));
    const sample = SAMPLERS[config.sampling];
    const layer = (name: string, from: number, to: number, inputs: number, outputs: number) => {
      const convolution = new GroupConvolution(parameters, name, {
        group: groups[from],
        to: groups[sample ? from : to],
        inputs,
        outputs,
        relu: true,
      });
      return (map: FeatureMap): FeatureMap => {
        const { group, values } = convolution.apply(map);
        if (!sample || from === to) return { group, values };
        const halved = sample(tf.reshape(values, [-1, ...group.shape, outputs]));
        return { group: groups[to], values: tf.reshape(halved, [-1, ...groups[to].shape, 1, outputs]) };
      };
    };
    this.first = new Lifting(parameters, 'first', {
      group: groups[0],
      inputs: 1,
      outputs: WIDTH,
      relu: true,
      inputGradient: false,
    });
    this.layers = [
      layer('a', 0, 1, WIDTH, WIDTH),
      layer('b', 1, 2, WIDTH, 2 * WIDTH),
      layer('c', 2, 2, 2 * WIDTH, 2 * WIDTH),
      layer('d', 2, 2, 2 * WIDTH, 64),
    ];
    this.head = [
      new Dense(parameters, 'hidden', { inputs: 64, outputs: 128, relu: true }),
      new Dense(parameters, 'logits', { inputs: 128, outputs: CLASSES }),
    ];
  }

  async predict(images: tf.Tensor): Promise<tf.Tensor> {
    return tf.tidy(() => tf.softmax(this.logits(images)));
  }

  objective({ images, labels }: Batch): Objective {
    return () => crossEntropy(this.logits(images), labels);
  }

  private logits(images: tf.Tensor): tf.Tensor {
    const { group, values } = this.layers.reduce((map, layer) => layer(map), this.first.apply(images));
    return this.head.reduce(
      (x, layer) => layer.apply(x),
      tf.mean(tf.reshape(values, [images.shape[0], group.order, -1]), 1),
    );
  }
}
