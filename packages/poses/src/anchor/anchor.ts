import { act, type CanonicalForm, canonicalForm, type Domain, type Group } from '@gsub/groups';
import { quickAnchor } from './least-hash.js';

function compare(a: Float32Array, b: Float32Array): number {
  // As integers, so that 0 and −0 are told apart.
  const [x, y] = [a, b].map(({ buffer, byteOffset, length }) => new Int32Array(buffer, byteOffset, length));
  for (let i = 0; i < x.length; i++) if (x[i] !== y[i]) return x[i] < y[i] ? -1 : 1;
  return 0;
}

function isBlank(group: Group, image: Float32Array): boolean {
  const channels = (image.length * group.fibre.order) / group.order;
  return compare(image.subarray(channels), image.subarray(0, -channels)) === 0;
}

const blankForms = new WeakMap<Group, CanonicalForm>();

/** All elements tie on an image of one colour, whatever that is. Sets often have many such. */
function blankForm(group: Group): CanonicalForm {
  const form =
    blankForms.get(group) ?? canonicalForm(group, new Float32Array(group.order / group.fibre.order), 'grid');
  blankForms.set(group, form);
  return form;
}

/** The one view of an item that all its moved copies share, written to `view`. With `centred`, only turns and flips about the middle count. */
export function anchorOf(
  group: Group,
  item: Float32Array,
  domain: Domain,
  centred = false,
  view: Float32Array = new Float32Array(item.length),
): CanonicalForm & { view: Float32Array } {
  if (!centred) {
    const quick = domain === 'grid' && quickAnchor(group, item, view);
    if (quick) return quick;
    const form =
      domain === 'grid' && isBlank(group, item) ? blankForm(group) : canonicalForm(group, item, domain);
    view.set(act(group, group.inverse(form.pose), item, domain));
    return { ...form, view };
  }
  const turns = group.fibre.matrices.map((matrix) => group.element({ matrix }));
  const views = turns.map((turn) => act(group, group.inverse(turn), item, domain));
  const least = views.reduce((best, turned, i) => (compare(turned, views[best]) < 0 ? i : best), 0);
  const symmetries = turns.filter((_, i) => i > 0 && compare(views[i], views[0]) === 0);
  view.set(views[least]);
  return { pose: turns[least], symmetries, view };
}
