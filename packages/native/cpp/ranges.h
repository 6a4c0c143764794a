// No kernel makes a pointer but through these checks.
#pragma once
#include <type_traits>

#include "table.h"
#include "vectors.h"

namespace {

/** An address, a stride or a count: from 0 to below 2³², so that sums and small multiples cannot overflow. */
using Size = int64_t;

[[noreturn]] __attribute__((cold, noinline)) void fail() { throw OutOfRange{}; }

INLINE void require(bool holds) {
  if (__builtin_expect(!holds, 0)) fail();
}

/** A product that is itself a size, or nearly. */
INLINE Size times(Size a, Size b) {
  Size product;
  require(!__builtin_mul_overflow(a, b, &product) && product >= 0 && product < (Size{1} << 40));
  return product;
}

INLINE Size least(Size a, Size b) { return a < b ? a : b; }

INLINE Size roundUp(Size value, Size multiple) { return (value + multiple - 1) / multiple * multiple; }

/** A run of whole floats. */
INLINE char* run(Memory memory, Size at, Size bytes) {
  require(at >= 0 && bytes >= 0 && bytes % 4 == 0 && at + bytes <= memory.size);
  return memory.base + at;
}

/** `rows` runs that start `row` bytes apart. */
INLINE char* block(Memory memory, Size at, Size rows, Size row, Size bytes) {
  require(bytes % 4 == 0);
  return rows == 0 || bytes == 0 ? memory.base : run(memory, at, roundUp(times(rows - 1, row), 4) + bytes);
}

/** Turns the numbers from JavaScript into a kernel's own parameters. */
template <class T>
INLINE T parameter(double value) {
  return static_cast<T>(value);
}

template <>
INLINE Size parameter<Size>(double value) {
  require(value >= 0 && value < 4294967296.0 && static_cast<Size>(value) == value);
  return static_cast<Size>(value);
}

/** An argument that was left out is NaN. */
template <>
INLINE bool parameter<bool>(double value) {
  return value > 0;
}

template <class Result, class... Parameters>
INLINE double invoke(Result (*kernel)(Memory, Parameters...), Memory memory, const double* arguments) {
  static_assert(sizeof...(Parameters) <= MOST_ARGUMENTS);
  // Braces fix the order in which the arguments are taken.
  struct Call {
    double result = 0;
    INLINE Call(Result (*kernel)(Memory, Parameters...), Memory memory, Parameters... parameters) {
      if constexpr (std::is_void_v<Result>) kernel(memory, parameters...);
      else result = kernel(memory, parameters...);
    }
  };
  return Call{kernel, memory, parameter<Parameters>(*arguments++)...}.result;
}

}  // namespace
