// Shared with the other @gsub packages. Not public: it may change in any release.
export { makeFolder, writeAtomic, writeChunks, writeFailure } from './atomic.js';
export { type WideRow, writeCsv } from './csv.js';
export { FolderInUse, type Lock, lockFolder, waitForFolder } from './lock.js';
export { discardDrafts, draftOf, hasDrafts, publish, readPublished } from './publish.js';
export { withLockedFolder } from './with-lock.js';
