// Shared with the other @gsub packages. Not public: it may change in any release.
export { writeAtomic, writeFailure } from './atomic.js';
export { FolderInUse, lockFolder } from './lock.js';
export { makeFolder } from './run-files.js';
