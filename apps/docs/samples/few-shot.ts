import { episodes, MetaFunClassifier } from '@gsub/metafun';
import { Random } from '@gsub/random';
import { fit } from '@gsub/train';
import { useWasm } from '@gsub/wasm';

await useWasm();
// 20 classes of 10 examples. readArray of @gsub/datasets/node gives the same from a file.
const labels = Array.from({ length: 200 }, (_, i) => i % 20);
const values = labels.flatMap((label) => [
  ...new Random(label).fill(new Float32Array(2), -1, 1),
]);
const model = new MetaFunClassifier({ inputs: 2 });
await fit(
  model,
  episodes({ shape: [200, 2], values }, labels, { ways: 5, shots: 1 }),
  { steps: 5 },
);

const [left, right] = [
  [-1, 0],
  [1, 0],
];
const probabilities = await model.predict({ x: [left, right], y: [0, 1] }, [
  [0.8, 0.1],
]);
console.log(await probabilities.array());
