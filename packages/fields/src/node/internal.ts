// For @gsub/datasets. It may change in any release.
// `tables/` turns a file into sheets of cells. `joins/` finds the tables in those, and gives each image its rows.
export { hasWells } from './joins/find-tables.js';
export { type Account, Join, type Member, notesOn } from './joins/join.js';
export { type Images, WITHIN } from './joins/key.js';
export { assertTableSize, readTableFile, type TableFile } from './tables/table-file.js';
