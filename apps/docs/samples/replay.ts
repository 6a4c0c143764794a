import { replayed } from '@gsub/replay';
import { Dense, fit, meanSquaredError, Parameters } from '@gsub/train';
import { useWasm } from '@gsub/wasm';
import * as tf from '@tensorflow/tfjs-core';

await useWasm();
const parameters = new Parameters(0);
const layer = new Dense(parameters, 'layer', { inputs: 4, outputs: 1 });
const x = tf.randomUniform([64, 4], 0, 1, 'float32', 1);

// In training, the gradient is replayed too.
const loss = replayed((inputs: tf.Tensor, targets: tf.Tensor) =>
  meanSquaredError(layer.apply(inputs), targets),
);
await fit(
  { parameters, objective: (batch) => loss.with(batch.x, batch.y) },
  { x, y: tf.sum(x, 1, true) },
  { steps: 100 },
);

const predict = replayed((inputs: tf.Tensor) => layer.apply(inputs));
for (let call = 0; call < 3; call++) predict(x).dispose();
console.log(predict.whyEager); // undefined, since it is replayed
predict.dispose();
