import { Random } from '@gsub/random';

const random = new Random(1);
console.log(
  random.fork('weights').normal(),
  random.fork('order', 3).permutation(5),
);
