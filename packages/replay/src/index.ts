export { type Replayed, replayed } from './replayed.js';
