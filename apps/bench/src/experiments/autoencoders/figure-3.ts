import type { GroupAutoencoder } from '@gsub/gae';
import type { Element, Group, Motion } from '@gsub/groups';
import { takeRows, tensorOf } from '@gsub/runs/internal';
import { move } from '@gsub/subsampling';
import * as tf from '@tensorflow/tfjs-core';
import { column, label, type Panel, picture, row, titled, writeFigure } from '../../figures/svg.js';
import { range } from '../../numbers.js';
import { type Experiment, type Figures, few } from '../experiment.js';
import { type DSprites, ELLIPSE, HEART, loadDSprites } from '../images.js';
import { autoencoders, autoencoderTraining, located, openRow, sweep } from './sweeps.js';

const SIDE = 80;

/** Each follows the one before. */
const EDITS: [string, Motion][] = [
  ['output', {}],
  ['right', { shift: [0, 16] }],
  ['down', { shift: [16, 0] }],
  ['turn', { rotate: 90 }],
  ['turn', { rotate: 90 }],
  ['flip', { flip: true }],
];

const pathOf = (group: Group): Element[] =>
  EDITS.map((_, i) =>
    group.mul(
      ...EDITS.slice(0, i + 1)
        .map(([, motion]) => group.element(motion))
        .reverse(),
    ),
  );

const pictures = async (images: tf.Tensor): Promise<Panel[]> =>
  Promise.all((await takeRows(images)).map((values) => picture(values, [64, 64, 3], SIDE)));

const largest = ({ coloured, factorsOf }: DSprites, shape: number, skip: number): number =>
  range(coloured.count).filter((i) => {
    const found = factorsOf(i);
    return (
      found.shape === shape && found.scale === 5 && found.angle % 10 === 3 && found.x < 12 && found.y < 12
    );
  })[skip];

async function editPoses(
  model: GroupAutoencoder,
  images: tf.Tensor,
): Promise<{ panel: Panel; error: number }> {
  const encoding = await model.encode(images);
  const output = model.decode(encoding);
  const columns = [column([label('input', SIDE), ...(await pictures(tf.clone(images)))])];
  let error = 0;
  for (const [i, g] of pathOf(model.group).entries()) {
    const edited = model.decode({
      ...encoding,
      poses: encoding.poses.map((pose) => model.group.mul(g, pose)),
    });
    error = Math.max(
      error,
      tf.tidy(() => tf.max(tf.abs(tf.sub(edited, move(model.group, g, output)))).dataSync()[0]),
    );
    columns.push(column([label(EDITS[i][0], SIDE), ...(await pictures(edited))]));
  }
  return { panel: row(columns), error };
}

async function swapCode(model: GroupAutoencoder, heart: tf.Tensor, ellipse: tf.Tensor): Promise<Panel> {
  const path = pathOf(model.group);
  const film = move(model.group, path, tf.concat(path.map(() => heart)));
  const [frames, other] = [await model.encode(film), await model.encode(ellipse)];
  const swapped = model.decode({
    invariant: tf.concat2d(
      path.map(() => other.invariant),
      0,
    ),
    poses: frames.poses,
  });
  const rows: [string, tf.Tensor][] = [
    ['input', film],
    ['own code', model.decode(frames)],
    ['ellipse’s', swapped],
  ];
  return column([
    label('', SIDE),
    ...(await Promise.all(
      rows.map(async ([name, images]) => row([label(name, 64, SIDE), ...(await pictures(images))])),
    )),
  ]);
}

/** Editing the pose, and swapping the code, with the paper's GAE-p4m and with the default preset on e2. */
export const figure3: Experiment = async (settings) => {
  const data = {
    data: located(settings.dsprites),
    recipe: 'colored-dsprites',
    'train-size': few(settings, 6400),
    ...(settings.trial && { 'hold-out': 2 }),
    seed: settings.seed,
  };
  const rows = await sweep(
    settings,
    'figure-3',
    { ...data, ...autoencoderTraining(settings, 6400, 2000) },
    { name: autoencoders('GAE-p4m', 'e2') },
  );
  const sprites = await loadDSprites(settings);
  const pick = (shapes: number[], skip: number): tf.Tensor =>
    tensorOf(
      sprites.coloured,
      shapes.map((shape) => largest(sprites, shape, skip)),
    );
  const figures: Figures = {};
  for (const trained of rows) {
    const { name } = trained.labels;
    const model = (await openRow(settings, trained)).model as GroupAutoencoder;
    const { panel, error } = await editPoses(model, pick([0, ELLIPSE, HEART], 0));
    const swapped = await swapCode(model, pick([HEART], 1), pick([ELLIPSE], 1));
    writeFigure(
      settings.out,
      name === 'e2' ? 'figure-3-e2' : 'figure-3',
      row(
        [
          titled('One code, with its pose edited step by step', panel),
          titled('A heart’s poses, with its own code and with an ellipse’s', swapped),
        ],
        16,
      ),
    );
    figures[name] = { mse: trained.scores.mse.mean, largestErrorOfAnEdit: error };
  }
  return figures;
};
