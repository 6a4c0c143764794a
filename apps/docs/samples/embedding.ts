import { distance } from '@gsub/analysis';
import { sprites } from '@gsub/datasets';
import { Embedder, learnEmbedding } from '@gsub/embedding';
import { learnTemplates } from '@gsub/poses';
import { useWasm } from '@gsub/wasm';

await useWasm(); // for its SIMD kernels
const images = sprites({ count: 100 });
const templates = await learnTemplates(images, { group: 'e2' });
const embedder = new Embedder(
  templates,
  await learnEmbedding(images, templates),
);

const [a, b] = [0, 1].map(
  (index) => embedder.embed(images.image(index)).vector,
);
console.log(embedder.length, distance(a, b));
