// Runs the suite on one backend in this process, and prints its result.
import { chooseBackend } from '@gsub/runs/node/internal';
import { loadGolden } from './golden.js';
import { runSuite } from './suite.js';

await chooseBackend({ backend: process.argv[2] });
console.log(JSON.stringify({ runtime: `Node ${process.versions.node}`, ...(await runSuite(loadGolden)) }));
