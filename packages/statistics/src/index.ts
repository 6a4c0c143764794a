export { benjaminiHochberg } from './corrections.js';
export { type Difference, type DifferenceOptions, testDifference } from './test-difference.js';
