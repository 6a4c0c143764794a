import { ImageSet, sprites } from '@gsub/datasets';
import { ConvAutoencoder, GroupAutoencoder } from '@gsub/gae';
import { p4m } from '@gsub/groups';
import { Random } from '@gsub/random';
import { openRun } from '@gsub/runs';
import { centred, findFrames, toFrame } from '@gsub/subsampling';
import { serialiseModel } from '@gsub/train';
import { mean, range } from '../../numbers.js';
import { type Experiment, few } from '../experiment.js';
import { eachImage, errorsOf } from '../images.js';
import { learn } from '../tasks.js';

const [SIZE, PEN] = [64, 3];

/** One or two cubic curves in one colour, like a quick drawing. */
function scribble(random: Random): Float32Array {
  const [image, colour] = [new Float32Array(SIZE * SIZE * 3), random.fill(new Float32Array(3), 0.3, 1)];
  for (let stroke = random.integer(2); stroke >= 0; stroke--) {
    const controls = range(2).map(() => random.fill(new Float32Array(4), 12, SIZE - 12));
    for (const t of range(101).map((i) => i / 100)) {
      const [row, column] = controls.map(
        ([a, b, c, d]) => a * (1 - t) ** 3 + 3 * t * (1 - t) * (b * (1 - t) + c * t) + d * t ** 3,
      );
      for (const i of range(2 * PEN + 1, Math.round(row) - PEN))
        for (const j of range(2 * PEN + 1, Math.round(column) - PEN))
          if (Math.hypot(i - row, j - column) <= PEN) image.set(colour, 3 * (i * SIZE + j));
    }
  }
  return image;
}

/** The two models of the site's front page. Both learn from sprites and scribbles that are centred in their canonical frames. */
export const siteAutoencoders: Experiment = async (settings) => {
  const { seed } = settings;
  const [count, tests] = [few(settings, 12_000, 8), few(settings, 500)];
  const [shapes, random, G] = [sprites({ count, seed }), new Random(seed), p4m([SIZE, SIZE])];
  const { shape } = shapes;
  const moved = new ImageSet({
    count,
    shape,
    image: (index) => (index % 2 ? scribble(random.fork(index)) : shapes.image(index)),
  });
  const views = await eachImage(moved, async (images) =>
    toFrame(images, centred(await findFrames(images, G))),
  );
  const aligned = new ImageSet({ count, shape, image: (index) => views[index].slice() });
  const models = {
    gae: new GroupAutoencoder({ shape, seed }),
    convae: new ConvAutoencoder({ shape, head: 'colour', seed }),
  };
  const figures: Record<string, Record<string, number>> = {};
  for (const [name, model] of Object.entries(models)) {
    await learn(settings, name, model, aligned.select(range(count - tests, tests)), { steps: 6000 });
    const run = await openRun(await serialiseModel(model));
    const errorOn = async (set: ImageSet): Promise<number> =>
      mean(await errorsOf(run, set.select(range(tests))));
    figures[name] = { centred: await errorOn(aligned), moved: await errorOn(moved) };
  }
  return figures;
};
