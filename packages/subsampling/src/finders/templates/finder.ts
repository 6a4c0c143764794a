import type { Element } from '@gsub/groups';
import { exactPart } from '../../frames/frames.js';
import { itemsOf, type PoseFinder, type Views } from '../pose-finder.js';
import { type Match, Matcher } from './matcher.js';
import type { Templates } from './templates.js';

const elementOf = ({ centre, matrix }: Match): Element => ({ shift: centre, matrix });

/**
 * The finder whose pose is that of the best-matching template. It also gives each pose a confidence.
 * @example
 * const finder = byTemplates(await learnTemplates(sprites(), { group: 'e2' }));
 * const { poses, confidence } = await findFrames(images, e2([64, 64]), { finder });
 * @see {@link learnTemplates}
 */
export function byTemplates(templates: Templates): PoseFinder {
  const matcher = new Matcher(templates);
  const known = new WeakMap<Views, Match[]>();
  const matchesOf = (views: Views, isAnyAngle?: boolean): Match[] => {
    const isPlane = matcher.motions !== exactPart(matcher.motions);
    if (
      views.shape.slice(1).join() !== templates.shape.join() ||
      !views.group.equals(exactPart(matcher.motions)) ||
      isPlane !== (isAnyAngle ?? isPlane)
    )
      throw new RangeError(
        `These templates are for ${templates.shape.join('×')} images on ${templates.group}. Learn others for this shape and group.`,
      );
    const matches = known.get(views) ?? itemsOf(views).map((item) => matcher.match(item));
    known.set(views, matches);
    return matches;
  };
  const onGrid = (views: Views): number[][] =>
    matchesOf(views, false).map((match) => {
      const { shift, matrix } = elementOf(match);
      const whole = {
        shift: shift.map(
          (value, axis) => (Math.round(value) + 8 * views.group.shape[axis]) % views.group.shape[axis],
        ),
        matrix: matrix.map((row) => row.map((value) => Math.round(value) + 0)),
      };
      return [views.group.indexOf(whole)];
    });
  return Object.assign(onGrid, {
    anyAngle: (views: Views) => matchesOf(views, true).map(elementOf),
    confidence: (views: Views) => matchesOf(views).map(({ confidence }) => confidence),
    centred: templates.centred,
  });
}
