// Shared with @gsub/runs. Not public: it may change in any release.
export { fitInFolder, RUN_FILES, resumedFolder } from './fit-run.js';
export { readCheckpoint } from './run-files.js';
