// The process of a contestant that embeds 64×64 objects. Its argument is the path of their array.
import { loadImages } from '@gsub/datasets/node';
import { Embedder, learnEmbedding } from '@gsub/embedding';
import { learnTemplates } from '@gsub/poses';
import { chooseBackend } from '@gsub/runs/node/internal';
import { range } from '../numbers.js';
import { stopwatch } from './stopwatch.js';

await chooseBackend();
const { images: set } = await loadImages(process.argv[2]);
const templates = await learnTemplates(set);
const embedder = new Embedder(templates, await learnEmbedding(set, templates));
const images = range(set.count).map((index) => set.image(index));
for (const lap = stopwatch(); ; await lap()) for (const image of images) embedder.embed(image);
