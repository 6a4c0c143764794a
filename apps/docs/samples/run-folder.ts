import { sprites } from '@gsub/datasets';
import { GroupAutoencoder } from '@gsub/gae';
import { restore } from '@gsub/train';
import { fitRun, readModel } from '@gsub/train/node';
import { useWasm } from '@gsub/wasm';
import { wasmThreads } from '@gsub/wasm/node';

await useWasm();
const images = sprites({ count: 500, size: 32 });
const model = new GroupAutoencoder({
  group: 'p4m',
  shape: images.shape,
  seed: 1,
});
await fitRun('runs/sprites', model, images, {
  steps: 50,
  threads: wasmThreads(2),
  existing: 'resume',
});

const later = restore(readModel('runs/sprites'), GroupAutoencoder);
console.log(later.config.group);
