import { MarkovNeuralProcess, randomFunctions } from '@gsub/markov-np';
import { fit } from '@gsub/train';
import { useWasm } from '@gsub/wasm';

await useWasm();
const model = new MarkovNeuralProcess({ inputs: 1, outputs: 1 });
await fit(model, randomFunctions('monotonic'), { steps: 10, clipNorm: 1 }); // A good fit takes thousands.

const observed = { x: [-1.5, 1], y: [-0.8, 0.4] };
const { mean, deviation } = await model.predict(observed, [0, 0.5]);
const functions = await model.sample(observed, [0, 0.5], { samples: 3 });
console.log(
  await mean.data(),
  await deviation.data(),
  await functions.array(),
);
