import { act, p4m, stabiliser } from '@gsub/groups';

const G = p4m([3, 3]);
const image = Uint8Array.of(1, 2, 3, 4, 5, 6, 7, 8, 9);
console.log(act(G, G.element({ rotate: 90 }), image)); // 3 6 9 2 5 8 1 4 7
console.log(stabiliser(G, image).length); // 1
