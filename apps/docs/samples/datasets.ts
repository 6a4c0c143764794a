import { loadImages } from '@gsub/datasets/node';

// Or the path of a file, a folder or a zip.
const { images, skipped } = await loadImages('sprites', {
  count: 100,
  size: 32,
});
console.log(images.shape, images.classes, images.image(0).length, skipped);
