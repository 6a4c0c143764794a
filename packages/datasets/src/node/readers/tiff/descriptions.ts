// What ImageJ and tifffile write into a TIFF's description.
import type { Spacing } from '../../../source.js';
import { inMicrometres, pixelSizeOf, validSpacing } from '../spacing.js';
import type { Directory } from './directories.js';

/** Pages as an array. `axes` has c for channels, d for depth, and n for any other. */
export interface Planes {
  readonly shape: readonly number[];
  readonly axes: string;
  readonly spacing?: Spacing;
}

const isImageJ = (description: string): boolean => /^(ImageJ|SCIFIO)=/.test(description);

const settingIn = (description: string, key: string): string | undefined =>
  new RegExp(`^${key}=(.*)`, 'm').exec(description)?.[1].trim();

/** How ImageJ's stored numbers become values. It writes signed ones as unsigned, with a line that takes off 32,768. */
export type Calibration = { readonly offset: number; readonly slope: number } | 'curve' | 'none';

/** Undefined where ImageJ did not write the description. */
export function imageJCalibration(description: string): Calibration | undefined {
  if (!isImageJ(description)) return undefined;
  const [kind, offset, slope] = ['cf', 'c0', 'c1'].map((key) => Number(settingIn(description, key)));
  if (Number.isNaN(kind)) return 'none';
  return kind === 0 && Number.isFinite(offset + slope) && slope !== 0 ? { offset, slope } : 'curve';
}

/** Channels change fastest, then slices, then frames. */
export function imageJPlanes(
  description: string,
  { xResolution, yResolution = xResolution }: Directory['tags'],
): Planes | undefined {
  if (!isImageJ(description)) return undefined;
  const count = (key: string): number =>
    Number(new RegExp(`^${key}=(\\d+)`, 'm').exec(description)?.[1] ?? 0);
  const channels = count('channels') || 1;
  const images = count('images') || channels * (count('slices') || 1) * (count('frames') || 1);
  const text = (key: string): string | undefined => settingIn(description, key);
  // ImageJ leaves out a spacing of 1, and other programs one that they do not know.
  const isCalibrated =
    text('spacing') !== undefined ||
    (/^1\./.test(text('ImageJ') ?? '') && text('ImageJ') !== '1.11a' && text('unit'));
  const [z, y, x] = ['zunit', 'yunit', 'unit'].map((key) => inMicrometres(text(key) ?? text('unit')));
  const spacing = isCalibrated
    ? validSpacing([
        z * Math.abs(Number(text('spacing') ?? 1)),
        y / (yResolution?.[0] ?? 1),
        x / (xResolution?.[0] ?? 1),
      ])
    : undefined;
  if (images % channels !== 0) return { shape: [images], axes: 'n', spacing };
  const slices = count('slices');
  const depth = slices > 1 && (images / channels) % slices === 0 ? slices : images / channels;
  return { shape: [images / channels / depth, depth, channels], axes: 'ndc', spacing };
}

/** By the value of the ResolutionUnit tag. */
const RESOLUTION_UNITS: Readonly<Record<number, string>> = { 2: 'inch', 3: 'cm', 4: 'mm', 5: 'um' };
/** 600 dots to an inch. Programs write this or less for screens and printers, whatever the picture shows. */
const COARSEST_TRUSTED = 42;

/** A pixel's width in micrometres, by the resolution tags and ImageJ's unit. */
export function taggedPixelSize({ descriptions, tags }: Directory): number | undefined {
  const { xResolution: [across] = [0], yResolution: [down] = [across], resolutionUnit: [code] = [2] } = tags;
  const imageJ = descriptions.find(isImageJ) ?? '';
  const unit = settingIn(imageJ, 'unit') ?? RESOLUTION_UNITS[code];
  const size = pixelSizeOf(1 / across, 1 / down, unit, settingIn(imageJ, 'yunit'));
  return size && size >= COARSEST_TRUSTED && /^(inch|cm)/.test(unit) ? undefined : size;
}

/** The shape of the array that tifffile was given, with its axes where it was told them. */
export function shapedArray(description: string): { shape: number[]; axes?: string } | undefined {
  const sizes = /^\{.*?"shape": ?\[([\d, ]+)\]|^shape=\(([\d, ]+)\)/s.exec(description);
  const shape = (sizes?.[1] ?? sizes?.[2])?.match(/\d+/g)?.map(Number);
  const axes = /"axes": ?"([A-Za-z]+)"/.exec(description)?.[1].toUpperCase();
  return shape && { shape, axes: axes?.length === shape.length ? axes : undefined };
}
