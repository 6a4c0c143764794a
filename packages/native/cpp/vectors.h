// Vectors of the compiler's own, and the few operations that it has no operator for.
#pragma once
#if defined(__x86_64__)
#include <immintrin.h>
#else
#include <arm_neon.h>
#endif

#define INLINE inline __attribute__((always_inline))
#define LAMBDA __attribute__((always_inline))
#define UNROLL _Pragma("GCC unroll 16")

// A test may set more lanes than the processor has.
#ifndef LANES
#if defined(__AVX512F__)
#define LANES 16
#elif defined(__AVX2__)
#define LANES 8
#else
#define LANES 4
#endif
#endif

namespace {

template <int WIDTH>
struct Vector;

// GCC ignores a vector's size where that is a template's parameter.
#define DEFINE_VECTOR(WIDTH)                                        \
  template <>                                                       \
  struct Vector<WIDTH> {                                            \
    typedef float Floats __attribute__((vector_size(4 * WIDTH)));   \
    typedef int32_t Ints __attribute__((vector_size(4 * WIDTH)));   \
    typedef uint32_t Words __attribute__((vector_size(4 * WIDTH))); \
  };
DEFINE_VECTOR(4)
DEFINE_VECTOR(8)
DEFINE_VECTOR(16)

/** N floats, in a vector of at least four. One loop body then serves a run and its tail. */
template <int N>
struct Lanes {
  static constexpr int count = N;
  static constexpr int width = N < 4 ? 4 : N;
  using Floats = typename Vector<width>::Floats;
  using Ints = typename Vector<width>::Ints;
  using Words = typename Vector<width>::Words;

  static INLINE Floats load(const char* at) {
    if constexpr (N == 2) {
      typedef double Pair __attribute__((vector_size(16)));
      double pair;
      __builtin_memcpy(&pair, at, 8);
      return (Floats)Pair{pair, 0};
    } else if constexpr (N == 1) {
      float one;
      __builtin_memcpy(&one, at, 4);
      return Floats{one, 0, 0, 0};
    } else {
      Floats values;
      __builtin_memcpy(&values, at, 4 * N);
      return values;
    }
  }
  static INLINE void store(char* at, Floats values) { __builtin_memcpy(at, &values, 4 * N); }
  static INLINE void add(char* at, Floats values) { store(at, load(at) + values); }
  // Subtracting zero keeps the sign of −0, and so costs nothing.
  static INLINE Floats splat(float value) { return value - Floats{}; }
};

template <class T>
INLINE T read(const char* at) {
  T value;
  __builtin_memcpy(&value, at, sizeof value);
  return value;
}

template <class T>
INLINE void write(char* at, T value) {
  __builtin_memcpy(at, &value, sizeof value);
}

#if defined(__AVX512F__)
/** The first floats of a whole vector. The others are zero, and their memory is not touched. */
struct Tail : Lanes<16> {
  __mmask16 mask;

  INLINE explicit Tail(int64_t count) : mask((1u << count) - 1) {}
  INLINE Floats load(const char* at) const { return _mm512_maskz_loadu_ps(mask, at); }
  INLINE void store(char* at, Floats values) const { _mm512_mask_storeu_ps(at, mask, values); }
  INLINE void add(char* at, Floats values) const { store(at, load(at) + values); }
};
#else
struct Tail : Lanes<LANES> {
  int64_t bytes;

  INLINE explicit Tail(int64_t count) : bytes(4 * count) {}
  INLINE Floats load(const char* at) const {
    Floats values{};
    __builtin_memcpy(&values, at, bytes);
    return values;
  }
  INLINE void store(char* at, Floats values) const { __builtin_memcpy(at, &values, bytes); }
  INLINE void add(char* at, Floats values) const { store(at, load(at) + values); }
};
#endif

/** Calls `body(lanes, offset)` over a run of bytes, with the widest vectors that fit. */
template <class Body>
INLINE void alongPieces(int64_t bytes, Body body) {
  int64_t i = 0;
  for (; i + 4 * LANES <= bytes; i += 4 * LANES) body(Lanes<LANES>{}, i);
  if (i == bytes) return;
  if constexpr (LANES > 8)
    if (bytes & 32) body(Lanes<8>{}, i), i += 32;
  if (LANES > 4 && bytes & 16) body(Lanes<4>{}, i), i += 16;
  if (bytes & 8) body(Lanes<2>{}, i), i += 8;
  if (bytes & 4) body(Lanes<1>{}, i);
}

/** The same for a body whose lanes never meet, which can then take the whole tail at once. */
template <class Body>
INLINE void along(int64_t bytes, Body body) {
  if constexpr (LANES < 16) return alongPieces(bytes, body);
  int64_t i = 0;
  for (; i + 4 * LANES <= bytes; i += 4 * LANES) body(Lanes<LANES>{}, i);
  if constexpr (LANES == 16) {
    // A masked access costs as much as a whole one, and a load cannot take its value from a masked store.
    if (bytes - i == 32) body(Lanes<8>{}, i);
    else if (bytes - i == 16) body(Lanes<4>{}, i);
    else if (bytes - i == 8) body(Lanes<2>{}, i);
    else if (i < bytes) body(Tail((bytes - i) / 4), i);
  }
}

/** a·b + c, rounded once. */
template <class V>
INLINE V multiplyAdd(V a, V b, V c) {
#if defined(__x86_64__)
  if constexpr (sizeof(V) == 16) return _mm_fmadd_ps(a, b, c);
  if constexpr (sizeof(V) == 32) return _mm256_fmadd_ps(a, b, c);
#if defined(__AVX512F__)
  if constexpr (sizeof(V) == 64) return _mm512_fmadd_ps(a, b, c);
#endif
#else
  if constexpr (sizeof(V) == 16) return (V)vfmaq_f32((float32x4_t)c, (float32x4_t)a, (float32x4_t)b);
#endif
  for (unsigned i = 0; i < sizeof(V) / 4; i++) c[i] = __builtin_fmaf(a[i], b[i], c[i]);
  return c;
}

template <class V>
INLINE V root(V x) {
#if defined(__x86_64__)
  if constexpr (sizeof(V) == 16) return _mm_sqrt_ps(x);
  if constexpr (sizeof(V) == 32) return _mm256_sqrt_ps(x);
#if defined(__AVX512F__)
  if constexpr (sizeof(V) == 64) return _mm512_sqrt_ps(x);
#endif
#else
  if constexpr (sizeof(V) == 16) return (V)vsqrtq_f32((float32x4_t)x);
#endif
  for (unsigned i = 0; i < sizeof(V) / 4; i++) x[i] = __builtin_sqrtf(x[i]);
  return x;
}

/** The lanes of `a` before `first`, and those of `b` from there on. Eight lanes are always joined in the middle. */
template <class V>
INLINE V joinedAt(int first, V a, V b) {
#if defined(__AVX512F__)
  if constexpr (sizeof(V) == 64) return _mm512_mask_blend_ps(0xffff << first, a, b);
#endif
#if defined(__AVX2__)
  if constexpr (sizeof(V) == 32) {
    // The compiler would choose an instruction that shares a port with the products.
    asm("vblendps $0xf0, %2, %1, %0" : "=x"(a) : "x"(a), "x"(b));
    return a;
  }
#endif
  for (unsigned i = first; i < sizeof(V) / 4; i++) a[i] = b[i];
  return a;
}

/** N floats, over and over in a vector of WIDTH. */
template <int N, int WIDTH>
INLINE typename Lanes<WIDTH>::Floats repeated(const char* at) {
  const auto some = Lanes<N>::load(at);
#if defined(__AVX512DQ__)
  if constexpr (N == 4 && WIDTH == 16) return _mm512_broadcast_f32x4(some);
  if constexpr (N == 8 && WIDTH == 16) return _mm512_broadcast_f32x8(some);
#endif
  if constexpr (N == 4 && WIDTH == 8) return Lanes<8>::Floats{some[0], some[1], some[2], some[3], some[0], some[1], some[2], some[3]};
  typename Lanes<WIDTH>::Floats all;
  for (int i = 0; i < WIDTH; i++) all[i] = some[i % N];
  return all;
}

/** As wasm's pmax and pmin, which keep a NaN in `a`. */
template <class V>
INLINE V atLeast(V a, V b) {
  return a < b ? b : a;
}

template <class V>
INLINE V atMost(V a, V b) {
  return b < a ? b : a;
}

/** `x` where the mask is set, and +0 elsewhere. */
template <class V, class Mask>
INLINE V where(Mask mask, V x) {
  return (V)((Mask)x & mask);
}

template <class V>
INLINE V magnitude(V x) {
  return (V)((decltype(x < x))x & 0x7fffffff);
}

INLINE float sumLanes(Lanes<4>::Floats v) { return (v[0] + v[2]) + (v[1] + v[3]); }

INLINE void copyRun(char* to, const char* from, int64_t bytes) {
  along(bytes, [=](auto lanes, int64_t i) LAMBDA { lanes.store(to + i, lanes.load(from + i)); });
}

INLINE void addRun(char* to, const char* from, int64_t bytes) {
  along(bytes, [=](auto lanes, int64_t i) LAMBDA { lanes.add(to + i, lanes.load(from + i)); });
}

/** Copies or adds a run of N to 2·N floats, as two vectors that may overlap. Both are read before either is written. */
template <int N, bool ADD>
INLINE void shortRun(char* to, const char* from, int64_t bytes) {
  using L = Lanes<N>;
  const int64_t last = bytes - 4 * N;
  if (last == 0) return ADD ? L::add(to, L::load(from)) : L::store(to, L::load(from));
  auto head = L::load(from), tail = L::load(from + last);
  if (ADD) head = L::load(to) + head, tail = L::load(to + last) + tail;
  L::store(to, head);
  L::store(to + last, tail);
}

/** Calls `body(lanes)` with the lanes of `shortRun` for so many floats, or returns false where there are none. */
template <class Body>
INLINE bool ifShort(int64_t floats, Body body) {
  if (floats < 1 || floats > 2 * LANES) return false;
  if (floats >= LANES) body(Lanes<LANES>{});
  else if (LANES > 8 && floats >= 8) body(Lanes<8>{});
  else if (floats >= 4) body(Lanes<4>{});
  else if (floats >= 2) body(Lanes<2>{});
  else body(Lanes<1>{});
  return true;
}

}  // namespace
