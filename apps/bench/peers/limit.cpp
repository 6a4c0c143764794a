// A contestant that does nothing but multiply and add, in the widest vectors that this processor has.
#include <chrono>
#include <iostream>
#include <string>

#if defined(__AVX512F__)
constexpr int LANES = 16;
#elif defined(__AVX2__)
constexpr int LANES = 8;
#else
constexpr int LANES = 4;
#endif
constexpr int SUMS = 12;
constexpr long ROUNDS = 40000000;
typedef float Vector __attribute__((vector_size(4 * LANES)));

volatile float seed = 0.5f;

int main() {
  std::cout << "ready" << std::endl;
  for (std::string line; std::getline(std::cin, line);) {
    const auto start = std::chrono::steady_clock::now();
    const Vector factor = seed - Vector{};
    Vector sums[SUMS];
    for (Vector& sum : sums) sum = seed - Vector{};
    for (long round = 0; round < ROUNDS; round++) {
#pragma GCC unroll 12
      for (Vector& sum : sums) sum = sum * factor + factor;
    }
    for (const Vector& sum : sums)
      for (int lane = 0; lane < LANES; lane++) seed = sum[lane] / 2;
    const std::chrono::duration<double, std::milli> elapsed = std::chrono::steady_clock::now() - start;
    std::cout << "{\"ms\":" << elapsed.count() << ",\"operations\":" << 2 * LANES * SUMS * ROUNDS << "}" << std::endl;
  }
}
