// For the other packages. It may change in any release.

export { type Held, heldPath, isHeld, whileHolding } from './containers/held.js';
export { joinTable } from './join-table.js';
export { dataSetNames, generatorNames, loadFields } from './load-images.js';
export { openFields } from './open-fields.js';
export { openPictures } from './open-pictures.js';
export { openPictureFinder, type PictureFinder } from './picture-finder.js';
export { ensureDownloaded, gsubCache } from './published/download.js';
export { arrayNames } from './read-array.js';
export { type Survey, surveyImages } from './survey.js';
export { decodeGreyJpeg, encodeGreyJpeg } from './writers/encode.js';
export type { FlatColumn } from './writers/flat-columns.js';
export { cellsOf, columnArrays, labelArrays } from './writers/item-arrays.js';
export { encodeLabelTiff } from './writers/label-tiff.js';
export { writeH5ad, writeParquet } from './writers/other-tools.js';
export { type OutputFormat, outputFormat } from './writers/output-format.js';
export { type TreatedWell, writePlates } from './writers/plate-folder.js';
export { fileNamer, IMAGE_FORMATS, writeImages } from './writers/write-images.js';
export { writeZip } from './writers/zip.js';
