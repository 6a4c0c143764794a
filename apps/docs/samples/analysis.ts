import { duplicateGroups, nearest } from '@gsub/analysis';

const codes = { shape: [3, 2], values: [0, 0, 5, 5, 0, 0.01] };
console.log(nearest(codes, [4, 4], 1)); // index 1
console.log(duplicateGroups(codes, 0.1)); // [[0, 2]]
