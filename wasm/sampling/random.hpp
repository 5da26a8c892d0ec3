#pragma once

// Random numbers that are the same on every platform. Seeded lessons depend on every bit of this file.

#include <cstdint>

namespace layercut {

// SplitMix64's finalizer: a one-to-one scramble of 64 bits.
constexpr std::uint64_t scramble(std::uint64_t x) {
  x = (x ^ (x >> 30)) * 0xbf58476d1ce4e5b9U;
  x = (x ^ (x >> 27)) * 0x94d049bb133111ebU;
  return x ^ (x >> 31);
}

// A key for the `index`-th thing under `key`. Neighbouring keys and indices give unrelated results.
constexpr std::uint64_t derive(std::uint64_t key, std::uint64_t index) {
  return scramble(scramble(key + 0x9e3779b97f4a7c15U) + (index + 1) * 0x9e3779b97f4a7c15U);
}

// The top 53 bits as a number strictly between 0 and 1.
constexpr double to_uniform(std::uint64_t bits) {
  return static_cast<double>(static_cast<std::int64_t>((bits >> 11) | 1)) * 0x1p-53;
}

// Doty-Humphrey's SFC64 generator. `Bits` is a 64-bit integer, or a SIMD vector of them for several streams.
template <class Bits>
struct Sfc64 {
  Bits a;
  Bits b;
  Bits c;
  Bits counter;

  Bits next() {
    const Bits result = a + b + counter;
    counter += 1;
    a = b ^ (b >> 11);
    Bits shifted = c << 3;
#ifdef __wasm_simd128__
    // Else the compiler makes c * 9 of the next line, and SIMD units have no quick 64-bit product.
    if constexpr (sizeof(Bits) == 16) asm("" : "+r"(shifted));
#endif
    b = c + shifted;
    c = ((c << 24) | (c >> 40)) + result;
    return result;
  }
};

// One stream of random numbers.
class Random {
 public:
  explicit Random(std::uint64_t key) : generator_{derive(key, 0), derive(key, 1), derive(key, 2), 1} {}

  std::uint64_t bits() { return generator_.next(); }
  double uniform() { return to_uniform(bits()); }

 private:
  Sfc64<std::uint64_t> generator_;
};

}  // namespace layercut
