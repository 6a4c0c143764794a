// Shared with @gsub/runs. Not public: it may change in any release.
// writing/ packs a set into a page. data/ answers the page's questions, with labelling/ and tiles/, and page/ is the page.
export type { Content, Display, Sheets } from './content.js';
export { type AtlasData, QUESTIONS, type Shot } from './data/atlas-data.js';
export type { Column } from './data/cells.js';
export type { Holdings, Wanted } from './data/holdings.js';
export { LocalData } from './data/local-data.js';
export { windowOn } from './data/scene.js';
export { holdingsOf } from './data/unpack.js';
export { decodeMessage, encodeMessage } from './data/wire.js';
export { type Entry, type Keeper, parseEntry, type Source } from './labelling/history.js';
export { tileOf } from './tiles/from-values.js';
export { Recent } from './tiles/recent.js';
export { SheetReader, type SheetSource } from './tiles/sheet-reader.js';
export { type AtlasInput, posesInTiles, renderAtlas } from './writing/atlas.js';
export { columnFrom, type ShownColumn } from './writing/columns.js';
export { FieldPictures } from './writing/fields.js';
export { contentOf, pageOf } from './writing/page.js';
export {
  drawPictures,
  MOST_IN_PAGE,
  type Pictures,
  type Sources,
  sheetMakerFor,
} from './writing/pictures.js';
export type { JpegEncoder } from './writing/sheets.js';
