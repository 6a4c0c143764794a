import type { ImageShape, PoseName } from '@gsub/gconv';
import { checkConfig, storedPose } from '@gsub/gconv/internal';
import type { Seed } from '@gsub/random';
import type { PoseFinder } from '@gsub/subsampling';
import type { ComponentFactory } from './component.js';

export interface MonetConfig {
  shape: ImageShape;
  /** `'gae'`, the default, makes MONet-GAE, and `'broadcast'` plain MONet. A model with your own cannot be saved, or trained on threads. */
  component?: 'gae' | 'broadcast' | ComponentFactory;
  /** The movements of an object that its code ignores. Default `'p1'`. */
  group?: 'p1' | 'p4' | 'p4m';
  /** Default `'fast'`. */
  preset?: 'fast' | 'paper';
  /** The background and the most objects. Default 5, or with the fast preset 4 up to 32×32. */
  slots?: number;
  /** The component's width. Default 16, or the paper's. */
  channels?: number;
  /** The U-Net's width. Default 8, or the paper's 32. */
  attentionChannels?: number;
  /**
   * Starts each step of attention from the patch of one colour that is least explained so far, and each code from its slot's
   * mean colour. It then learns objects of plain colours much sooner. Default `false`, which is MONet's way.
   */
  hints?: boolean;
  /** The share of training scenes whose objects are all given one colour, so that shape must tell them apart. It suits a plain ground. Default 0. */
  recolour?: number;
  /** Default 16. */
  latents?: number;
  /** With `'colour'`, the component draws shapes, and its code gives their colours. Default: that for the fast MONet-GAE, and otherwise `'plain'`. */
  head?: 'plain' | 'colour';
  /** Runs in the whole scene's canonical frame, so that the segmentation moves with the image to the bit. Default `false`. */
  equivariant?: boolean;
  /** How that frame is found. Default `'moments'`. */
  pose?: Exclude<PoseName, 'phi'> | PoseFinder;
  seed?: Seed;
}

export function resolve(config: MonetConfig): Required<MonetConfig> {
  checkConfig(
    'Monet',
    config,
    {
      component: 'any',
      group: ['p1', 'p4', 'p4m'],
      preset: ['fast', 'paper'],
      slots: 'count',
      channels: 'count',
      attentionChannels: 'count',
      hints: [true, false],
      recolour: 'share',
      latents: 'count',
      head: ['plain', 'colour'],
      equivariant: [true, false],
      pose: 'any',
      seed: 'any',
    },
    true,
  );
  const {
    shape,
    component = 'gae',
    group = 'p1',
    preset = 'fast',
    hints = false,
    recolour = 0,
    latents = 16,
    head = component === 'gae' && preset === 'fast' ? 'colour' : 'plain',
    equivariant = false,
    seed = 0,
  } = config;
  if (typeof component !== 'function' && component !== 'gae' && component !== 'broadcast') {
    throw new RangeError(`Monet: component must be gae, broadcast or a function, but got ${component}.`);
  }
  if (component === 'broadcast' && group !== 'p1')
    throw new RangeError(`Monet: the broadcast component has no pose, so group ${group} does not apply.`);
  const pose = storedPose('Monet', config.pose ?? 'moments') as Required<MonetConfig>['pose'];
  if (pose !== 'moments' && !equivariant)
    throw new RangeError("Monet: pose finds the whole scene's frame, which needs `equivariant: true`.");
  const defaults =
    preset === 'paper'
      ? [5, { p1: 32, p4: 26, p4m: 18 }[group], 32]
      : [Math.max(shape[0], shape[1]) > 32 ? 5 : 4, 16, 8];
  const { slots = defaults[0], channels = defaults[1], attentionChannels = defaults[2] } = config;
  if (hints && latents <= shape[2])
    throw new RangeError(
      `Monet: hints use a latent for each of the ${shape[2]} channels, so latents must be more than that.`,
    );
  if (slots < 2 || slots > 255) throw new RangeError(`Monet: slots must be from 2 to 255, but got ${slots}.`);
  return {
    shape,
    component,
    group,
    preset,
    slots,
    channels,
    attentionChannels,
    hints,
    recolour,
    latents,
    head,
    equivariant,
    pose,
    seed,
  };
}
