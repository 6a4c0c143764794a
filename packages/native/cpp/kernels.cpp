// The twins of the kernels in @gsub/wasm's assembly folder, where each is documented. They add their terms in the same
// order, and so give the same bits. This file is compiled once for each instruction set, and shares nothing between them.
#include "byte-products.h"
#include "direct.h"
#include "elementwise.h"
#include "fourier.h"
#include "gemm.h"
#include "hashing.h"
#include "motions.h"
#include "phi.h"
#include "pointwise.h"
#include "tokens.h"
#include "transfer.h"

#define KERNEL(name) {#name, [](Memory memory, const double* arguments) { return invoke(name, memory, arguments); }}

const Kernel INSTRUCTION_SET::kernels[] = {
    KERNEL(gemm),           KERNEL(pack),
    KERNEL(addBlock),       KERNEL(copyBlock),
    KERNEL(gather),         KERNEL(scatter),
    KERNEL(scatterAdd),     KERNEL(correlateRows),
    KERNEL(correlatePairs), KERNEL(correlateRowsGradient),
    KERNEL(addBias),        KERNEL(correlatePairsGradient),
    KERNEL(biasGradient),   KERNEL(adamStep),
    KERNEL(sumMoments),     KERNEL(combine),
    KERNEL(sumActivations), KERNEL(sumDistances),
    KERNEL(blurAxis),       KERNEL(binary),
    KERNEL(unary),          KERNEL(saturate),
    KERNEL(fft),            KERNEL(spread),
    KERNEL(modulus),        KERNEL(maxima),
    KERNEL(leastHash),      KERNEL(warpVolume),
    KERNEL(normaliseRows),  KERNEL(softmaxRows),
    KERNEL(gelu),           KERNEL(quantiseRows),      KERNEL(hadamard),
    KERNEL(multiplyBytes),
    {nullptr, nullptr},
};
