// Shared with the other @gsub packages. Not public: it may change in any release.

export * as Plot from '@observablehq/plot';
export { type Content, Html, html, page } from './html.js';
export {
  COLOURS,
  chart,
  column,
  escaped,
  imagePanel,
  label,
  type Panel,
  row,
  svgOf,
  titled,
} from './panels.js';
