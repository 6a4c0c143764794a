import { Workspace } from '@gsub/arrays/internal';
import type { Element } from '@gsub/groups';
import { argMax, unpack } from '@gsub/support/internal';
import { anchorOf } from '../anchor/anchor.js';
import { type AnyGroup, exactPart, motionsOf, onGrain } from '../motions.js';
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

  /** The view of an image that all its moved copies share, and where that lies in the image. */
  anchorOf(image: Float32Array, into?: Float32Array): { view: Float32Array; pose: Element } {
    return anchorOf(exactPart(this.motions), image, 'grid', this.templates.centred, into);
  }

  /** A match as an element of the group. On a grid's own group, that is the nearest whole pixel. */
  poseOf({ centre, matrix }: Match): Element {
    const grid = exactPart(this.motions);
    if (grid !== this.motions) return onGrain({ shift: centre, matrix });
    const whole = {
      shift: centre.map((value, axis) => (Math.round(value) + 8 * grid.shape[axis]) % grid.shape[axis]),
      matrix: matrix.map((row) => row.map((value) => Math.round(value) + 0)),
    };
    return grid.at(grid.indexOf(whole));
  }

  /** A match of the anchor that lies at `anchor`, as it is in the image. `size` is the diameter, times `scale`, of a disc or ball that is as spread out. */
  placed(anchor: Element, match: Match, scale: number): { pose: Element; confidence: number; size: number } {
    return {
      pose: this.motions.mul(anchor, this.poseOf(match)),
      confidence: match.confidence,
      size: 2 * Math.sqrt(1 + 2 / match.centre.length) * match.spread * scale,
    };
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
