#pragma once
#include "ranges.h"

namespace {

/** Calls `body(lanes, offset in the run, offset in the cycle)`. */
template <class Body>
INLINE void alongCycles(Size bytes, Size cycle, Body body) {
  require(cycle > 0);
  for (Size start = 0; start < bytes; start += cycle)
    along(least(cycle, bytes - start), [=](auto lanes, Size j) LAMBDA { body(lanes, start + j, j); });
}

/** `u` where `y` is positive, or everywhere if there is no `y`. */
template <class L>
INLINE auto kept(L lanes, const char* u, const char* y, Size i) {
  return y ? where(lanes.load(y + i) > 0, lanes.load(u + i)) : lanes.load(u + i);
}

void fill(Memory memory, Size toAt, Size bytes, float value) {
  char* const to = run(memory, toAt, bytes);
  along(bytes, [=](auto lanes, Size i) LAMBDA { lanes.store(to + i, lanes.splat(value)); });
}

void addBias(Memory memory, Size yAt, Size bytes, Size biasAt, Size cycle, float floor) {
  char* const y = run(memory, yAt, bytes);
  const char* const bias = run(memory, biasAt, cycle);
  alongCycles(bytes, cycle, [=](auto lanes, Size i, Size j) LAMBDA {
    lanes.store(y + i, atLeast(lanes.load(y + i) + lanes.load(bias + j), lanes.splat(floor)));
  });
}

void biasGradient(Memory memory, Size toAt, Size dyAt, Size yAt, Size bytes, Size sumsAt, Size cycle, bool relu) {
  char *const to = relu ? run(memory, toAt, bytes) : nullptr, *const sums = run(memory, sumsAt, cycle);
  const char *const dy = run(memory, dyAt, bytes), *const y = relu ? run(memory, yAt, bytes) : nullptr;
  alongCycles(bytes, cycle, [=](auto lanes, Size i, Size j) LAMBDA {
    const auto value = kept(lanes, dy, y, i);
    if (to) lanes.store(to + i, value);
    lanes.add(sums + j, value);
  });
}

void adamStep(Memory memory, Size weightsAt, Size gradientAt, Size meanAt, Size squareAt, Size count,
              float scale, double beta1, double beta2, float rate, float epsilon) {
  const auto all = [=](Size at) { return run(memory, at, 4 * count); };
  char *const weights = all(weightsAt), *const gradient = all(gradientAt), *const mean = all(meanAt), *const square = all(squareAt);
  along(4 * count, [=](auto lanes, Size i) LAMBDA {
    const auto average = [=](char* at, auto value, double decay) LAMBDA {
      const auto mixed = multiplyAdd(lanes.load(at + i), lanes.splat(decay), value * static_cast<float>(1 - decay));
      const auto flushed = where(~(magnitude(mixed) < 1e-30f), mixed);
      lanes.store(at + i, flushed);
      return flushed;
    };
    const auto g = lanes.load(gradient + i) * scale;
    const auto m = average(mean, g, beta1), v = average(square, g * g, beta2);
    lanes.store(weights + i, lanes.load(weights + i) - m * rate / (root(v) + epsilon));
  });
}

void sumMoments(Memory memory, Size uAt, Size yAt, Size vAt, Size bytes, Size uCentreAt, Size vCentreAt, Size firstAt, Size secondAt, Size cycle) {
  const char *const u = run(memory, uAt, bytes), *const y = yAt ? run(memory, yAt, bytes) : nullptr, *const v = run(memory, vAt, bytes);
  const char *const uCentre = run(memory, uCentreAt, cycle), *const vCentre = run(memory, vCentreAt, cycle);
  char *const first = run(memory, firstAt, cycle), *const second = run(memory, secondAt, cycle);
  alongCycles(bytes, cycle, [=](auto lanes, Size i, Size j) LAMBDA {
    const auto centred = kept(lanes, u, y, i) - lanes.load(uCentre + j);
    lanes.add(first + j, centred);
    lanes.add(second + j, centred * (lanes.load(v + i) - lanes.load(vCentre + j)));
  });
}

void combine(Memory memory, Size toAt, Size uAt, Size yAt, Size vAt, Size bytes, Size aAt, Size bAt, Size cAt, Size cycle, float floor) {
  const char *const u = run(memory, uAt, bytes), *const y = yAt ? run(memory, yAt, bytes) : nullptr, *const v = run(memory, vAt, bytes);
  const char *const a = run(memory, aAt, cycle), *const b = run(memory, bAt, cycle), *const c = run(memory, cAt, cycle);
  char* const to = run(memory, toAt, bytes);
  alongCycles(bytes, cycle, [=](auto lanes, Size i, Size j) LAMBDA {
    const auto rest = multiplyAdd(lanes.load(b + j), lanes.load(v + i), lanes.load(c + j));
    lanes.store(to + i, atLeast(multiplyAdd(lanes.load(a + j), kept(lanes, u, y, i), rest), lanes.splat(floor)));
  });
}

}  // namespace
