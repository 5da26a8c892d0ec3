#pragma once

// Bit-slicing: one trial in each bit of a row of SIMD words.

#include <array>
#include <bit>
#include <cstddef>
#include <cstdint>
#include <cstring>

#ifdef __wasm_simd128__
#include <wasm_simd128.h>
#endif

namespace layercut {

using Word = std::uint64_t __attribute__((vector_size(16)));

constexpr Word kAllLanes = {~std::uint64_t{0}, ~std::uint64_t{0}};
constexpr std::size_t kWords = 8;
constexpr std::uint32_t kLanes = 128 * kWords;

inline bool any(Word word) {
#ifdef __wasm_simd128__
  return wasm_v128_any_true(static_cast<v128_t>(word));
#else
  return (word[0] | word[1]) != 0;
#endif
}

// One bit for each of the kLanes trials of a pass.
struct Lanes {
  std::array<Word, kWords> words;

  template <class Make>
  static Lanes from(Make make) {
    Lanes lanes;
#pragma GCC unroll 16
    for (std::size_t i = 0; i < kWords; ++i) lanes.words[i] = make(i);
    return lanes;
  }

  static Lanes none() {
    return from([](std::size_t /*i*/) { return Word{}; });
  }
  static Lanes all() {
    return from([](std::size_t /*i*/) { return kAllLanes; });
  }

  // The same bits as 64-bit integers.
  using Halves = std::array<std::uint64_t, 2 * kWords>;
  static Lanes from_halves(const Halves& halves) {
    return from([&](std::size_t i) { return Word{halves[2 * i], halves[2 * i + 1]}; });
  }
  [[nodiscard]] Halves halves() const {
    Halves halves;
    std::memcpy(halves.data(), words.data(), sizeof(halves));
    return halves;
  }

  // Lanes `begin` up to `end`.
  static Lanes range(std::uint32_t begin, std::uint32_t end);

  [[nodiscard]] bool any() const {
    Word sum{};
#pragma GCC unroll 16
    for (const Word word : words) sum |= word;
    return layercut::any(sum);
  }

  [[nodiscard]] bool has(std::uint32_t lane) const {
    return (words[lane / 128][lane / 64 % 2] >> lane % 64 & 1) != 0;
  }

  [[nodiscard]] std::uint32_t count() const {
    int total = 0;
    for (const Word word : words) total += std::popcount(word[0]) + std::popcount(word[1]);
    return total;
  }
};

inline Lanes operator&(const Lanes& a, const Lanes& b) {
  return Lanes::from([&](std::size_t i) { return a.words[i] & b.words[i]; });
}
inline Lanes operator|(const Lanes& a, const Lanes& b) {
  return Lanes::from([&](std::size_t i) { return a.words[i] | b.words[i]; });
}
// The lanes of a that are not in b.
inline Lanes operator-(const Lanes& a, const Lanes& b) {
  return Lanes::from([&](std::size_t i) { return a.words[i] & ~b.words[i]; });
}

inline Lanes Lanes::range(std::uint32_t begin, std::uint32_t end) {
  const auto below = [](std::uint32_t limit) {
    Lanes lanes = none();
    for (std::size_t i = 0; i < limit / 128; ++i) lanes.words[i] = kAllLanes;
    if (limit == kLanes) return lanes;
    const std::uint64_t part = (std::uint64_t{1} << limit % 64) - 1;
    lanes.words[limit / 128] = limit % 128 < 64 ? Word{part, 0} : Word{kAllLanes[0], part};
    return lanes;
  };
  return below(end) - below(begin);
}

}  // namespace layercut
