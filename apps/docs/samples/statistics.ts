import { testDifference } from '@gsub/statistics';

// One value for each well.
const treated = [5.1, 5.8, 5.5, 6.0];
const control = [4.2, 4.9, 4.4, 4.7];
const { effect, low, high, p } = testDifference(treated, control);
console.log(effect, low, high, p);
