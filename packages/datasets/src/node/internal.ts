// For the other packages. It may change in any release.
export { dataSetNames, generatorNames, loadFields } from './load-images.js';
export { openPictures } from './open-pictures.js';
export { arrayNames } from './read-array.js';
export { type Survey, surveyImages } from './survey.js';
export { encodeGreyJpeg } from './writers/encode.js';
export { cellsOf, columnArrays, labelArrays } from './writers/item-arrays.js';
export { type OutputFormat, outputFormat } from './writers/output-format.js';
export { fileNamer, IMAGE_FORMATS, writeImages } from './writers/write-images.js';
