import { openRun, train } from '@gsub/runs';

await train('sprites', { out: 'runs/first', size: 32, steps: 50 });
const run = await openRun('runs/first');
const codes = await run.encode('sprites', { count: 100 });
console.log(codes.invariant.length); // 100 images × 32 latents
run.dispose();
