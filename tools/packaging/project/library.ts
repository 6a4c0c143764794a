import { openRun, train } from 'gsub';
import { loadImages } from 'gsub/datasets/node';
import { p4m } from 'gsub/groups';

await train('pngs/', { out: 'by-program', steps: 20 });
const run = await openRun('by-program');
const codes: Float32Array = (await run.encode('pngs/')).invariant;

// @ts-expect-error The types are there, and refuse this.
const wrong: string = p4m([16, 16]).order;
if (Number(wrong) !== 2048 || (await loadImages('pngs')).images.count !== 4)
  throw new Error('A subpath is wrong.');
console.log(JSON.stringify([...codes]));
