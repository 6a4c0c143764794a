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

namespace {

template <auto FUNCTION>
double entry(Memory memory, const double* arguments) {
  return invoke(FUNCTION, memory, arguments);
}

void runCalls(Memory memory, Size at, Size bytes);

}  // namespace

#define KERNEL(name) {#name, entry<name>}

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
    KERNEL(multiplyBytes),  KERNEL(fill),
    KERNEL(warpImage),      KERNEL(runCalls),
    {nullptr, nullptr},
};

namespace {

/** Each call is doubles: its kernel's place in the list above, the count of its arguments, and those. */
void runCalls(Memory memory, Size at, Size bytes) {
  constexpr Size CALLABLE = sizeof INSTRUCTION_SET::kernels / sizeof(Kernel) - 2;
  for (const char *next = run(memory, at, bytes), *const end = next + bytes; next < end;) {
    require(end - next >= 16);
    const Size number = parameter<Size>(read<double>(next)), count = parameter<Size>(read<double>(next + 8));
    require(number < CALLABLE && count <= MOST_ARGUMENTS && end - next >= 16 + 8 * count);
    double arguments[MOST_ARGUMENTS];
    for (Size i = 0; i < MOST_ARGUMENTS; i++) arguments[i] = i < count ? read<double>(next + 16 + 8 * i) : __builtin_nan("");
    INSTRUCTION_SET::kernels[number].run(memory, arguments);
    next += 16 + 8 * count;
  }
}

}  // namespace
