import { ImageSet } from '../image-set.js';

/** Each pixel's segment, and each segment's red, green and blue. */
interface Scene {
  readonly segments: Uint8Array;
  readonly colours: readonly Float32Array[];
}

/** Images whose segments each have one colour. */
export function paintedScenes(
  count: number,
  [height, width]: readonly [number, number],
  scene: (index: number) => Scene,
): ImageSet {
  return new ImageSet({
    count,
    shape: [height, width, 3],
    segments: (index) => scene(index).segments,
    image(index) {
      const { segments, colours } = scene(index);
      const image = new Float32Array(3 * segments.length);
      for (let i = 0; i < image.length; i++) image[i] = colours[segments[(i / 3) | 0]][i % 3];
      return image;
    },
  });
}
