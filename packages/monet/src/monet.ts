import { assertFinite } from '@gsub/arrays/internal';
import { codeOf, drawPosterior } from '@gsub/gae/internal';
import { checkImages, ModelPose } from '@gsub/gconv/internal';
import type { Element, Group } from '@gsub/groups';
import type { Random } from '@gsub/random';
import { replayed } from '@gsub/replay';
import { derivedFromTensor, tensorFrom } from '@gsub/replay/internal';
import { centred, type Frames, fromFrame, move, toFrame } from '@gsub/subsampling';
import { scoped } from '@gsub/subsampling/internal';
import { joinRows, peek, rowsOf } from '@gsub/support/internal';
import { type Batch, type Blueprint, type Objective, Parameters, type Trainable } from '@gsub/train';
import * as tf from '@tensorflow/tfjs-core';
import { Attention } from './attention.js';
import { broadcastComponent } from './broadcast-component.js';
import type { Component } from './component.js';
import { type MonetConfig, resolve } from './config.js';
import { editScenes } from './edit.js';
import { gaeComponent } from './gae-component.js';
import { logSumExp, sceneTerms } from './loss.js';
import { recolour } from './recolour.js';
import type { Scenes, Slots } from './scenes.js';
import { addMeanColour, overMeanColour } from './slot-colour.js';

/** In the scene's frame: a copy of the image for each slot, the log masks, and what the component sees. */
type Attended = Record<'copies' | 'logMasks' | 'inputs', tf.Tensor>;

/** The weight of both divergences. */
const BETA = 0.5;

/**
 * MONet (Burgess et al., 2019): attention splits an image into slots, and one component model explains each.
 * It takes float32 [batch, height, width, channels]. You dispose of it, and of the tensors that it returns.
 * @example
 * const segments = await new Monet({ shape: [64, 64, 3] }).segment(images);
 */
export class Monet implements Trainable {
  static readonly modelName: string = 'Monet';
  readonly config: Required<MonetConfig>;
  /** Where poses live: p4m, or pmm where images are not square. */
  readonly group: Group;
  readonly parameters: Parameters;
  readonly blueprint?: Blueprint;
  private readonly pose: ModelPose;
  private readonly attention: Attention;
  private readonly component: Component;
  readonly #loss = replayed(this.lossOn.bind(this));

  constructor(config: MonetConfig) {
    this.config = resolve(config);
    const { shape, component, slots, attentionChannels, hints, pose, seed } = this.config;
    this.pose = new ModelPose('Monet', { group: shape[0] === shape[1] ? 'p4m' : 'pmm', shape, pose });
    this.group = this.pose.group;
    const parameters = new Parameters(seed);
    this.parameters = parameters;
    const factory =
      typeof component === 'function'
        ? component
        : { gae: gaeComponent, broadcast: broadcastComponent }[component];
    this.attention = new Attention(parameters, shape, slots, attentionChannels, hints);
    this.component = parameters.build(() => factory(parameters, this.config));
    if (typeof component === 'string')
      this.blueprint = { module: import.meta.url, name: Monet.modelName, config: this.config };
  }

  /** Each pixel's slot, as int32 [batch, height, width]. */
  async segment(images: tf.Tensor): Promise<tf.Tensor3D> {
    const frames = await this.framesOf('segment', images);
    return tf.tidy(
      () =>
        tf.argMax(
          this.leave(tf.exp(this.attention.logMasks(toFrame(images, frames))), frames),
          1,
        ) as tf.Tensor3D,
    );
  }

  async decompose(images: tf.Tensor): Promise<Scenes> {
    const { slots, latents, shape } = this.config;
    const frames = await this.framesOf('decompose', images);
    const poses = await this.locateSlots(images, frames);
    return scoped(() => {
      const attended = this.attend(images, frames);
      const codes = codeOf(this.posteriorOf(attended, poses), latents);
      return {
        codes: tf.reshape(codes, [-1, slots, latents]),
        poses: frames.poses.map((scene, i) =>
          poses.slice(i * slots, (i + 1) * slots).map((pose) => this.group.mul(scene, pose)),
        ),
        masks: this.leave(tf.exp(attended.logMasks), frames),
        appearances: this.leave(this.draw(codes, poses).colours, frames, shape[2]),
      };
    });
  }

  /** Draws decomposed scenes again, with each slot at a new pose, or left out for `null`. Objects keep attention's outlines. */
  edit(scenes: Scenes, poses: Slots['poses']): Promise<tf.Tensor4D> {
    return editScenes(this.group, scenes, poses);
  }

  /** Draws scenes from codes and poses alone, which may come from different scenes. The decoder's masks are softer than attention's. */
  compose({ codes, poses }: Slots): tf.Tensor4D {
    const { slots, latents, shape } = this.config;
    if (
      codes.shape.join() !== [poses.length, slots, latents].join() ||
      !poses.every((scene) => scene.length === slots && scene.some(Boolean))
    ) {
      throw new RangeError(
        `compose: it needs codes [batch, ${slots}, ${latents}], and ${slots} poses for each image, not all null.`,
      );
    }
    return tf.tidy(() => {
      const { colours, logits } = this.draw(
        tf.reshape(codes, [-1, latents]),
        poses.flat().map((pose) => pose ?? this.group.identity),
      );
      const shown = tf.add(
        logits,
        tf.tensor(
          poses.flat().map((pose) => (pose ? 0 : -1e9)),
          [poses.length, slots, 1],
        ),
      );
      const masks = tf.expandDims(tf.exp(tf.sub(shown, logSumExp(shown))), 3);
      return tf.reshape(tf.sum(tf.mul(colours, masks), 1), [-1, ...shape]) as tf.Tensor4D;
    });
  }

  /** The slots' appearances under attention's masks. */
  async reconstruct(images: tf.Tensor): Promise<tf.Tensor4D> {
    const { codes, masks, appearances } = await this.decompose(images);
    const flat = [images.shape[0], this.config.slots, -1];
    const mixed = tf.tidy(() =>
      tf.reshape(
        tf.sum(
          tf.mul(tf.reshape(appearances, [...flat, this.config.shape[2]]), tf.reshape(masks, [...flat, 1])),
          1,
        ),
        images.shape,
      ),
    );
    tf.dispose([codes, masks, appearances]);
    return mixed as tf.Tensor4D;
  }

  /** MONet's loss for each pixel. */
  async objective({ images }: Batch, random: Random): Promise<Objective> {
    const [scenes, ...poses] = await this.scenesFrom(images, random);
    const loss = this.#loss.with(scenes, ...poses, random);
    // A component of the user's own may depend on what a replay would not see.
    return typeof this.config.component === 'function' ? () => loss() : loss;
  }

  dispose(): void {
    this.parameters.dispose();
  }

  /** The images, or a copy with some of them recoloured, and their poses. */
  private async scenesFrom(
    images: tf.Tensor,
    random: Random,
  ): Promise<[tf.Tensor | Float32Array[], Frames, readonly Element[] | undefined]> {
    const { shape, recolour: share } = this.config;
    if (share === 0) return [images, ...(await this.posesIn(images))];
    checkImages('Monet', images, shape);
    const values = await peek(tf, images, (given) => given.slice());
    const scenes = rowsOf(values, images.shape[0]);
    for (const scene of scenes) if (random.uniform() < share) recolour(scene, shape[2], random);
    const changed = tf.tensor(values, images.shape);
    return [scenes, ...(await this.posesIn(changed).finally(() => changed.dispose()))];
  }

  /** Each scene's frame, and its slots' poses unless the loss can find those itself. */
  private async posesIn(scenes: tf.Tensor): Promise<[Frames, readonly Element[] | undefined]> {
    const { group, poses } = await this.framesOf('Monet', scenes);
    // Only WebGPU cannot read a tensor at once.
    const isDeferred = this.component.locateMasks && tf.getBackend() !== 'webgpu';
    return [{ group, poses }, isDeferred ? undefined : await this.locateSlots(scenes, { group, poses })];
  }

  private lossOn(
    scenes: tf.Tensor | readonly Float32Array[],
    frames: Frames,
    located: readonly Element[] | undefined,
    random: Random,
  ): tf.Scalar {
    const { shape } = this.config;
    const images =
      scenes instanceof tf.Tensor
        ? scenes
        : tensorFrom(scenes, [scenes.length, ...shape], (rows) => joinRows(Float32Array, rows));
    const attended = this.attend(images, frames);
    const { copies, logMasks } = attended;
    const poses =
      located ?? derivedFromTensor(tf.exp(logMasks), (this.component as Required<Component>).locateMasks);
    const { code, divergence } = drawPosterior(this.posteriorOf(attended, poses), random);
    const { colours, logits } = this.draw(code, poses);
    const { likelihood, masks } = sceneTerms(tf.reshape(copies, colours.shape), logMasks, colours, logits);
    const bound = tf.add(likelihood, tf.mul(tf.add(divergence, masks), BETA));
    return tf.div(bound, images.size / shape[2]);
  }

  private async framesOf(call: string, images: tf.Tensor): Promise<Frames> {
    checkImages(call, images, this.config.shape);
    if (this.config.equivariant) return centred((await this.pose.find(images)) as Frames);
    await peek(tf, images, (values) => assertFinite(call, values, images.shape[0]));
    return { group: this.group, poses: new Array(images.shape[0]).fill(this.group.identity) };
  }

  private attend(images: tf.Tensor, frames: Frames): Attended {
    const { slots, shape } = this.config;
    const views = toFrame(images, frames);
    const logMasks = this.attention.logMasks(views);
    const copies = tf.reshape(tf.concat(new Array(slots).fill(tf.reshape(views, [images.shape[0], -1])), 1), [
      -1,
      ...shape,
    ]);
    return {
      copies,
      logMasks,
      inputs: this.component.input(copies, tf.reshape(logMasks, [-1, shape[0], shape[1], 1])),
    };
  }

  private posteriorOf({ copies, logMasks, inputs }: Attended, poses: readonly Element[]): tf.Tensor {
    const posterior = this.component.encode(toFrame(inputs, { group: this.group, poses }));
    return this.config.hints ? addMeanColour(posterior, copies, logMasks) : posterior;
  }

  /** Nothing can be awaited under the gradient tape, so attention runs here without it. */
  private async locateSlots(images: tf.Tensor, frames: Frames): Promise<readonly Element[]> {
    const { locate, locateMasks } = this.component;
    if (locateMasks) {
      const masks = tf.tidy(() => tf.exp(this.attention.logMasks(toFrame(images, frames))));
      return locateMasks(await masks.data<'float32'>().finally(() => masks.dispose()));
    }
    if (!locate) return new Array(images.shape[0] * this.config.slots).fill(this.group.identity);
    const inputs = tf.tidy(() => this.attend(images, frames).inputs);
    return locate(inputs).finally(() => inputs.dispose());
  }

  /** `colours` is [batch, slots, pixels, channels] and `logits` is [batch, slots, pixels]. */
  private draw(codes: tf.Tensor, poses: readonly Element[]): Record<'colours' | 'logits', tf.Tensor> {
    const { slots, shape } = this.config;
    const flat = [poses.length / slots, slots, shape[0] * shape[1]];
    const decoded = this.component.decode(codes);
    const views = this.config.hints ? overMeanColour(decoded, codes) : decoded;
    const drawn = tf.reshape(move(this.group, poses, views), [...flat, shape[2] + 1]);
    const [colours, logits] = tf.split(drawn, [shape[2], 1], 3);
    return { colours, logits: tf.reshape(logits, flat) };
  }

  /** Moves each slot of [batch, slots, pixels, …] out of its scene's frame. */
  private leave(x: tf.Tensor, { group, poses, symmetries }: Frames, channels?: number): tf.Tensor {
    const { slots } = this.config;
    const repeat = <T>(items: readonly T[]): T[] => items.flatMap((item) => new Array<T>(slots).fill(item));
    const frames = { group, poses: repeat(poses), symmetries: symmetries && repeat(symmetries) };
    const moved = fromFrame(tf.reshape(x, [-1, ...group.shape, channels ?? 1]), frames);
    return tf.reshape(moved, [-1, slots, ...group.shape, ...(channels ? [channels] : [])]);
  }
}
