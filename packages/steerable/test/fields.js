import { move } from '@gsub/subsampling';
import * as tf from '@tensorflow/tfjs-core';

/** Applies a member's matrices to the fields at each point of [batch, height, width, type.size]. */
export function turnComponents(values, type, member) {
  const matrix = Array.from({ length: type.size }, () => new Array(type.size).fill(0));
  let first = 0;
  for (const { representation, size, count } of type.blocks)
    for (let field = 0; field < count; field++, first += size)
      for (const [i, row] of representation[member].entries())
        for (const [j, entry] of row.entries()) matrix[first + j][first + i] = entry;
  return tf.reshape(tf.matMul(tf.reshape(values, [-1, type.size]), tf.tensor2d(matrix)), values.shape);
}

/** (g·f)(u) = ρ(g)·f(g⁻¹u), for an element of the grid's group. */
export const moveFields = (group, g, values, type) =>
  turnComponents(move(group, g, values), type, type.symmetry.indexOf(g.matrix));

/** Smooth fields that fade towards the edge, sampled after a member has turned them about the middle. */
export function smoothFields(side, type, member) {
  const back = type.symmetry.matrices[type.symmetry.inverses[member]];
  const values = new Float32Array(side * side * type.size).map((_, i) => {
    const [channel, pixel] = [i % type.size, Math.floor(i / type.size)];
    const place = [Math.floor(pixel / side), pixel % side].map((value) => value - (side - 1) / 2);
    const [y, x] = back.map((row) => row[0] * place[0] + row[1] * place[1]);
    const wave = Math.sin(0.5 * y * Math.cos(channel + 1) + 0.5 * x * Math.sin(channel + 1) + channel);
    return wave * Math.exp(-(x * x + y * y) / (side / 4) ** 2);
  });
  return turnComponents(tf.tensor(values, [1, side, side, type.size]), type, member);
}
