import { multiplyAdd, sumLanes } from './simd';

export { correlatePairs, correlatePairsGradient, correlateRows, correlateRowsGradient } from './direct';
export { binary, saturate, sumAxis, unary } from './elementwise';
export { fft, modulus, spread } from './fourier';
export { addBlock, copyBlock, gemm, pack } from './gemm';
export { moveVolume, warpImage, warpVolume } from './motions';
export { combine, normalGradientTerms, normalTerms, sumMoments } from './normalise';
export { blurAxis, sumActivations, sumDistances } from './phi';
export { adamStep, addBias, biasGradient, fill, squaredError } from './pointwise';
export { depthwiseGradient, mapRows } from './rows';
export {
  addChannel,
  addExcess,
  differences,
  lower,
  nthLeast,
  rowMoments,
  samplePoints,
  skews,
  sortColumns,
} from './search';
export { gelu, hadamard, multiplyBytes, normaliseRows, quantiseRows, softmaxRows } from './tokens';
export { gather, scatter, scatterAdd } from './transfer';

/** 4·(a·b + c). Early drafts of relaxed SIMD ordered the operands differently, so the loader asks. */
export function probe(a: f32, b: f32, c: f32): f32 {
  return sumLanes(multiplyAdd(f32x4.splat(a), f32x4.splat(b), f32x4.splat(c)));
}
export { leastHash, scan } from './hashing';
export { edges, halve, maxima, outline, powerSums, reaches, transpose } from './patches';
