// GeoJSON in a field's pixels, as QuPath writes it.
import { DataError, plural } from '@gsub/support/internal';
import { areNumbers, dig, listIn, numbersOr, textIn } from './json-values.js';
import type { Drawing, Ring } from './outline.js';

/** A collection, a list of features, or one. Undefined for other JSON. */
function featuresIn(json: unknown): readonly unknown[] | undefined {
  if (dig(json, 'type') === 'FeatureCollection') return listIn(dig(json, 'features'));
  const features = Array.isArray(json) ? json : [json];
  return features.every((one) => dig(one, 'geometry') !== undefined || dig(one, 'coordinates'))
    ? features
    : undefined;
}

function polygonsOf(geometry: unknown, file: string): Ring[][] {
  const type = dig(geometry, 'type');
  if (type === 'GeometryCollection')
    return listIn(dig(geometry, 'geometries')).flatMap((one) => polygonsOf(one, file));
  const coordinates = dig(geometry, 'coordinates');
  const polygons = type === 'Polygon' ? [coordinates] : type === 'MultiPolygon' ? listIn(coordinates) : [];
  const isPoint = (point: unknown): boolean => areNumbers(point) && point.length >= 2;
  const isRing = (ring: unknown): boolean => Array.isArray(ring) && ring.every(isPoint);
  if (!polygons.every((rings) => Array.isArray(rings) && rings.every(isRing)))
    throw new DataError(file, 'it is damaged: a polygon is not a list of rings of points');
  return (polygons as number[][][][]).map((rings) =>
    rings.map((ring) => ring.flatMap((point) => point.slice(0, 2))),
  );
}

const propertyOf = (feature: unknown, ...keys: string[]): unknown => dig(feature, 'properties', ...keys);

/** QuPath says so in a property, and its older versions in the id. */
const isDetection = (feature: unknown): boolean =>
  /cell|detection|tile/i.test(
    textIn(propertyOf(feature, 'objectType') ?? propertyOf(feature, 'object_type')) ??
      textIn(dig(feature, 'id'))?.match(/^Path\w+Object$/)?.[0] ??
      '',
  );

export function geoJsonDrawings(json: unknown, file: string): Drawing[] | undefined {
  const all = featuresIn(json);
  if (!all) return undefined;
  // Where there are cells, an annotation is the region in which they were found.
  const features = all.some(isDetection) ? all.filter(isDetection) : all;
  const numbers = numbersOr(
    features.map((one) => propertyOf(one, 'label') ?? propertyOf(one, 'id') ?? dig(one, 'id')),
  );
  const outlines = features
    .map((feature, i) => ({
      number: numbers[i],
      class: textIn(propertyOf(feature, 'classification', 'name') ?? propertyOf(feature, 'classification')),
      polygons: polygonsOf(dig(feature, 'geometry') ?? feature, file),
    }))
    .filter(({ polygons }) => polygons.length > 0);
  const [regions, lines] = [all.length - features.length, features.length - outlines.length];
  const leftOut = [
    ...(regions > 0 ? [`${plural(regions, 'annotation')} beside the detections`] : []),
    ...(lines > 0 ? [`${plural(lines, 'feature')} with no area`] : []),
  ];
  return [{ outlines, leftOut }];
}
