#pragma once

// Bit-slicing: one trial in each bit of a row of SIMD words.

#include <algorithm>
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

constexpr std::size_t kCacheLine = 64;

// One bit for each of 128 trials a word. Emscripten's heap would otherwise let words straddle cache lines.
template <std::size_t kSize>
struct alignas(std::min(kCacheLine, kSize * sizeof(Word))) LaneRow {
  std::array<Word, kSize> words;

  template <class Make>
  static LaneRow from(Make make) {
    LaneRow lanes;
#pragma GCC unroll 16
    for (std::size_t i = 0; i < kSize; ++i) lanes.words[i] = make(i);
    return lanes;
  }

  static LaneRow none() {
    return from([](std::size_t /*i*/) { return Word{}; });
  }
  static LaneRow all() {
    return from([](std::size_t /*i*/) { return kAllLanes; });
  }

  // The same bits as 64-bit integers.
  using Halves = std::array<std::uint64_t, 2 * kSize>;
  [[nodiscard]] Halves halves() const {
    Halves halves;
    std::memcpy(halves.data(), words.data(), sizeof(halves));
    return halves;
  }

  // Lanes `begin` up to `end`.
  static LaneRow range(std::uint32_t begin, std::uint32_t end) {
    const auto below = [](std::uint32_t limit) {
      LaneRow lanes = none();
      for (std::size_t i = 0; i < limit / 128; ++i) lanes.words[i] = kAllLanes;
      if (limit == 128 * kSize) return lanes;
      const std::uint64_t rest = (std::uint64_t{1} << limit % 64) - 1;
      lanes.words[limit / 128] = limit % 128 < 64 ? Word{rest, 0} : Word{kAllLanes[0], rest};
      return lanes;
    };
    return below(end) - below(begin);
  }

  [[nodiscard]] bool any() const { return layercut::any(merged()); }

  // The words laid over one another.
  [[nodiscard]] Word merged() const {
    Word sum{};
#pragma GCC unroll 16
    for (const Word word : words) sum |= word;
    return sum;
  }

  [[nodiscard]] bool has(std::uint32_t lane) const {
    return (reinterpret_cast<const unsigned char*>(words.data())[lane / 8] >> lane % 8 & 1) != 0;
  }

  void set(std::uint32_t lane, bool on) {
    unsigned char& byte = reinterpret_cast<unsigned char*>(words.data())[lane / 8];
    byte = (byte & ~(1U << lane % 8)) | static_cast<unsigned>(on) << lane % 8;
  }

  // Calls `visit` with each lane in turn, for as long as it returns true.
  template <class Visit>
  void each_while(Visit visit) const {
    const Halves all = halves();
    for (std::uint32_t half = 0; half < all.size(); ++half) {
      for (std::uint64_t left = all[half]; left != 0; left &= left - 1) {
        if (!visit(64 * half + static_cast<std::uint32_t>(std::countr_zero(left)))) return;
      }
    }
  }

  [[nodiscard]] std::uint32_t count() const {
    int total = 0;
    for (const Word word : words) total += std::popcount(word[0]) + std::popcount(word[1]);
    return total;
  }
};

// The kLanes trials of a pass.
using Lanes = LaneRow<kWords>;

template <std::size_t kSize>
inline LaneRow<kSize> operator&(const LaneRow<kSize>& a, const LaneRow<kSize>& b) {
  return LaneRow<kSize>::from([&](std::size_t i) { return a.words[i] & b.words[i]; });
}
template <std::size_t kSize>
inline LaneRow<kSize> operator|(const LaneRow<kSize>& a, const LaneRow<kSize>& b) {
  return LaneRow<kSize>::from([&](std::size_t i) { return a.words[i] | b.words[i]; });
}
template <std::size_t kSize>
inline LaneRow<kSize> operator^(const LaneRow<kSize>& a, const LaneRow<kSize>& b) {
  return LaneRow<kSize>::from([&](std::size_t i) { return a.words[i] ^ b.words[i]; });
}
// The lanes of a that are not in b.
template <std::size_t kSize>
inline LaneRow<kSize> operator-(const LaneRow<kSize>& a, const LaneRow<kSize>& b) {
  return LaneRow<kSize>::from([&](std::size_t i) { return a.words[i] & ~b.words[i]; });
}

}  // namespace layercut
