import { join } from 'node:path';
import type { ImageSet } from '@gsub/datasets';
import { loadImages } from '@gsub/datasets/node';
import { InvariantClassifier } from '@gsub/gconv';
import { act, type Group, p1, p4m } from '@gsub/groups';
import { Random } from '@gsub/random';
import { fitRun } from '@gsub/train/node';
import type { Experiment } from '../experiment.js';
import { eachImage } from '../images.js';
import { SampledClassifier } from './sampled-classifier.js';

const labelsFrom = async (model: InvariantClassifier | SampledClassifier, set: ImageSet): Promise<number[]> =>
  (await eachImage(set, (images) => model.predict(images))).map((row) => row.indexOf(Math.max(...row)));

const movedBy = (group: Group, set: ImageSet, seed: number): ImageSet =>
  set.with({
    image: (index) =>
      act(group, group.at(new Random(seed).fork('move', index).integer(group.order)), set.image(index)),
  });

/** Four classifiers, trained on upright FashionMNIST alone and tested on moved copies. */
export const classifiers: Experiment = async (settings) => {
  const { out, steps = 4000, seed, data = 'fashion-mnist' } = settings;
  const count = settings.trial ? 40 : undefined;
  const [{ images: train }, { images: test }] = [
    await loadImages(data, { count }),
    await loadImages(data, { defaultSplit: 'test', count }),
  ];
  const models = {
    'p4m classifier': new InvariantClassifier({ shape: train.shape, classes: 10, seed }),
    'plain CNN': new SampledClassifier({ sampling: 'stride', seed }),
    BlurPool: new SampledClassifier({ sampling: 'blur', seed }),
    'polyphase sampling': new SampledClassifier({ sampling: 'polyphase', seed }),
  };
  const agreement = (a: number[], b: ArrayLike<number> = test.labels ?? []): number =>
    a.filter((label, i) => label === b[i]).length / a.length;
  const figures: Record<string, Record<string, number>> = {};
  for (const [name, model] of Object.entries(models)) {
    console.error(`Training the ${name}…`);
    await fitRun(join(out, `${name.replace(' ', '-')}-${steps}-${seed}`), model, train, {
      steps,
      seed,
      batchSize: 32,
      existing: 'resume',
    });
    const upright = await labelsFrom(model, test);
    const shifted = await labelsFrom(model, movedBy(p1([28, 28]), test, seed));
    const moved = await labelsFrom(model, movedBy(p4m([28, 28]), test, seed));
    figures[name] = {
      upright: agreement(upright),
      shifted: agreement(shifted),
      moved: agreement(moved),
      sameWhenShifted: agreement(shifted, upright),
      sameWhenMoved: agreement(moved, upright),
    };
  }
  return figures;
};
