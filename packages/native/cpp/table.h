// What joins the addon to the kernels of each instruction set.
#pragma once
#include <stdint.h>

/** A kernel's view of the world: one memory, in which every address is an offset. */
struct Memory {
  char* base;
  int64_t size;
};

/** Thrown for an argument that is not of its kind, or a range that leaves the memory. */
struct OutOfRange {};

constexpr int MOST_ARGUMENTS = 13;

struct Kernel {
  const char* name;
  double (*run)(Memory memory, const double* arguments);
};

/** Each ends with a kernel that has no name. */
namespace avx2 { extern const Kernel kernels[]; }
namespace avx512 { extern const Kernel kernels[]; }
namespace neon { extern const Kernel kernels[]; }
