#pragma once

// Numbers for a Circuit, each a run of digits that starts as zeros.

#include <array>
#include <cmath>
#include <cstddef>
#include <cstdint>
#include <cstring>

namespace layercut::tree {

using Limb = std::uint32_t;

// Fixed point of any length. The first digit is the whole part.
class FixedPoint {
 public:
  static constexpr std::size_t kMostDigits = 36;

  explicit FixedPoint(std::size_t digits) : digits_(digits) {}

  [[nodiscard]] std::size_t digits() const { return digits_; }
  // No operation rounds by more.
  [[nodiscard]] double rounding() const {
    return std::ldexp(4 * static_cast<double>(digits_), -static_cast<int>(kBits * (digits_ - 1)));
  }

  void add(Limb* sum, double value) const {
    Sums columns{};
    for (std::size_t i = 0; i < digits_; ++i) {
      columns[i] = static_cast<Limb>(value);
      value = (value - static_cast<double>(columns[i])) * kBase;
    }
    carry_into(sum, columns);
  }

  // The value must be at most the sum.
  void subtract(Limb* sum, double value) const {
    std::array<Limb, kMostDigits> taken{};
    add(taken.data(), value);
    std::uint64_t borrow = 0;
    for (std::size_t i = digits_; i-- > 0;) {
      const std::uint64_t difference = std::uint64_t{sum[i]} - taken[i] - borrow;
      borrow = difference >> 63U;
      sum[i] = static_cast<Limb>(difference);
    }
  }

  void add_product(Limb* sum, const Limb* a, const Limb* b) const {
    Sums columns;
    for (std::size_t i = 0; i <= digits_; ++i) columns[i] = 0;
    for (std::size_t i = 0; i < digits_; ++i) {
      if (a[i] == 0) continue;
      // Each column keeps the low half of its own products and the high half of the next one's.
      std::uint64_t product = std::uint64_t{a[i]} * b[0];
      for (std::size_t j = 1; j < digits_ && i + j <= digits_; ++j) {
        const std::uint64_t next = std::uint64_t{a[i]} * b[j];
        columns[i + j - 1] += static_cast<Limb>(product) + (next >> kBits);
        product = next;
      }
      if (i == 0) columns[digits_ - 1] += static_cast<Limb>(product);
      if (i > 0) columns[i - 1] += std::uint64_t{a[i]} * b[0] >> kBits;
    }
    carry_into(sum, columns);
  }

  // a - b, or 0 where rounding has made that negative.
  [[nodiscard]] double excess(const Limb* a, const Limb* b) const {
    double value = 0;
    std::uint64_t borrow = 0;
    for (std::size_t i = digits_; i-- > 0;) {
      const std::uint64_t difference = std::uint64_t{a[i]} - b[i] - borrow;
      borrow = difference >> 63U;
      value = value / kBase + static_cast<Limb>(difference);
    }
    return borrow == 0 ? value : 0;
  }

 private:
  static constexpr unsigned kBits = 32;
  static constexpr double kBase = 0x1p32;
  using Sums = std::array<std::uint64_t, kMostDigits + 1>;

  void carry_into(Limb* sum, const Sums& columns) const {
    std::uint64_t carry = 0;
    for (std::size_t i = digits_; i-- > 0; carry >>= kBits) {
      carry += columns[i] + sum[i];
      sum[i] = static_cast<Limb>(carry);
    }
  }

  std::size_t digits_;
};

// Whole numbers modulo a prime, with a scrambled one in place of each probability above 0. A slope is a sum
// of products of probabilities, so here it is 0 if it has no such product, and otherwise only by a chance of
// about 1 in 4 billion. That tells a part that cannot matter from one that needs more digits.
class Residues {
 public:
  [[nodiscard]] static std::size_t digits() { return 1; }

  static void add(Limb* sum, double value) {
    std::uint64_t bits = 0;
    std::memcpy(&bits, &value, sizeof bits);
    if (value > 0)
      *sum = static_cast<Limb>((*sum + 1 + (bits * 0x9E3779B97F4A7C15U >> 1U) % (kPrime - 1)) % kPrime);
  }
  static void subtract(Limb* sum, double value) {
    Limb taken = 0;
    add(&taken, value);
    *sum = static_cast<Limb>((*sum + kPrime - taken) % kPrime);
  }
  static void add_product(Limb* sum, const Limb* a, const Limb* b) {
    *sum = static_cast<Limb>((*sum + std::uint64_t{*a} * *b) % kPrime);
  }
  [[nodiscard]] static double excess(const Limb* a, const Limb* b) { return *a == *b ? 0 : 1; }

 private:
  static constexpr std::uint64_t kPrime = 4294967291;
};

}  // namespace layercut::tree
