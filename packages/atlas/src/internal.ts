// Shared with @gsub/runs. Not public: it may change in any release.
export { type AtlasInput, renderAtlas } from './atlas.js';
export type { Column } from './columns.js';
export { ACROSS, PER_SHEET, pitchOf, type Sheets } from './content.js';
export { FieldPictures } from './fields.js';
export { drawPictures, type Pictures, type Sources } from './pictures.js';
export type { JpegEncoder } from './sheets.js';
