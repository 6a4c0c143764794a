// anchor/ picks the one view that all moved copies of an image share, and templates/ finds the object's pose in that view.
export { learnTemplates, type TemplateOptions } from './templates/learn.js';
export type { ImageList, Templates } from './templates/templates.js';
