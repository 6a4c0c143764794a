import type { Templates } from '@gsub/poses';
import { exactPart, type Match, Matcher } from '@gsub/poses/internal';
import { itemsOf, type PoseFinder, type Views } from './pose-finder.js';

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
    matchesOf(views, false).map((match) => [views.group.indexOf(matcher.poseOf(match))]);
  return Object.assign(onGrid, {
    anyAngle: (views: Views) => matchesOf(views, true).map((match) => matcher.poseOf(match)),
    confidence: (views: Views) => matchesOf(views).map(({ confidence }) => confidence),
    centred: templates.centred,
  });
}
