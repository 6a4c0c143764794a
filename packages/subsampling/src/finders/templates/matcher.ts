import { argMax, unpack, Workspace } from '@gsub/support/internal';
import { type AnyGroup, motionsOf } from '../../frames/frames.js';
import { Foreground } from './foreground.js';
import { Locator, type Place } from './locator.js';
import { methodFor } from './methods.js';
import { type Bank, balance, type Sampler, type Turn } from './spectrum.js';
import type { Geometry, Templates } from './templates.js';

export interface Sighting extends Place {
  /** The object's size over the usual one, where sizes are evened out. Otherwise 1. */
  readonly zoom: number;
  readonly spectrum: Float32Array;
}

/** From an image to its object's place and spectrum. The foreground stays in the workspace until the next image. */
export class Spotter {
  readonly space: Workspace = new Workspace();
  readonly foreground: Foreground;
  readonly locator: Locator;
  readonly sampler: Sampler;

  constructor(readonly geometry: Geometry) {
    this.foreground = new Foreground(this.space, geometry);
    this.locator = new Locator(this.space, geometry);
    this.sampler = new (methodFor(geometry.shape).Sampler)(this.space, geometry);
  }

  spot(image: Float32Array): Sighting {
    const { planes } = this.foreground;
    this.foreground.read(image);
    const place = this.locator.locate(planes);
    const { spread } = this.geometry;
    const zoom = spread ? Math.max(1 / 4, Math.min(4, place.spread / spread)) : 1;
    return { ...place, zoom, spectrum: this.sampler.of(planes, place.centre, zoom) };
  }
}

export interface Match extends Sighting, Turn {
  /** Each template's best correlation, from −1 to 1. */
  readonly scores: Float32Array;

  /** By how much the pose beats the best that is mirrored or over 30° away. */
  readonly confidence: number;
}

export class Matcher extends Spotter {
  readonly motions: AnyGroup;
  readonly bank: Bank;

  constructor(readonly templates: Templates) {
    if (!templates?.spectra || !Array.isArray(templates.mix))
      throw new TypeError('Expected templates, as learnTemplates gives them.');
    super(templates);
    this.motions = motionsOf(templates.group, templates.shape);
    const spectra = unpack(
      'templates',
      templates.spectra,
      this.sampler.frequencies.length * this.sampler.rows,
    );
    this.bank = new (methodFor(templates.shape).Bank)(
      this.space,
      this.motions,
      this.sampler.rows,
      spectra.length,
    ).load(spectra);
  }

  match(image: Float32Array): Match {
    const { bank } = this;
    const sighting = this.spot(image);
    const scores = bank.match(balance(sighting.spectrum, this.templates.valueShare));
    const best = argMax(scores);
    const { matrix } = bank.turnOf(best);
    return { ...sighting, matrix, scores, confidence: Math.max(0, scores[best] - bank.rivalOf(best)) };
  }
}
