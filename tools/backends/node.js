// Runs the suite on one backend in this process, and prints its result.
import useBackend from '@gsub/cli/dist/backend.js';
import { loadGolden } from './golden.js';
import { runSuite } from './suite.js';

await useBackend(process.argv[2]);
console.log(JSON.stringify({ runtime: `Node ${process.versions.node}`, ...(await runSuite(loadGolden)) }));
