import { MetaFun, sinusoids } from '@gsub/metafun';
import { fit } from '@gsub/train';
import { useWasm } from '@gsub/wasm';

await useWasm();
const model = new MetaFun({ inputs: 1, outputs: 1 });
await fit(model, sinusoids(), { steps: 20, clipNorm: 1 }); // A good fit takes thousands.

const { mean, deviation } = await model.predict(
  { x: [-2, 0, 1], y: [-1.8, 0, 1.7] },
  [0.5, 3],
);
console.log(await mean.data(), await deviation.data());
