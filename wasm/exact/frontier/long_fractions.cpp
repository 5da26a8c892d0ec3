#include "exact/frontier/long_fractions.hpp"

#include <algorithm>
#include <cmath>
#include <cstring>

namespace layercut::frontier {
namespace {

constexpr unsigned kDigitBits = 32;
constexpr double kDigitValue = 0x1p-32;

// result = a + b, or a - b. A difference is never negative, and a sum never over 1.
void combine(std::uint32_t* result, const std::uint32_t* a, const std::uint32_t* b, std::size_t digits,
             bool subtract) {
  const std::uint32_t flip = subtract ? ~0U : 0;
  std::uint64_t carry = subtract ? 1 : 0;
  for (std::size_t i = 0; i < digits; ++i, carry >>= kDigitBits) {
    carry += std::uint64_t{a[i]} + (b[i] ^ flip);
    result[i] = static_cast<std::uint32_t>(carry);
  }
}

}  // namespace

double LongFractions::resolution() const { return std::ldexp(1, -static_cast<int>(kDigitBits * digits_)); }

void LongFractions::start(std::size_t count) {
  renew(numbers_, (kFirstState + count) * digits_);
  numbers_.resize((kFirstState + count) * digits_);
  std::fill_n(&numbers_[kJoined * digits_], digits_, ~Digit{0});
}

double LongFractions::gap_value() const {
  double value = 0;
  for (const Digit digit : gap_) value = (value + digit) * kDigitValue;
  return value;
}

// Rounds down exactly, which keeps a better state's chance from falling below a worse one's.
void LongFractions::scale_gap(double factor) {
  // factor = mantissa / 2^shift, read from its bits.
  constexpr unsigned kMantissaBits = 52;
  constexpr std::uint64_t kLeadingOne = std::uint64_t{1} << kMantissaBits;
  std::uint64_t bits = 0;
  std::memcpy(&bits, &factor, sizeof bits);
  const auto exponent = static_cast<std::size_t>(bits >> kMantissaBits & 0x7FFU);
  const std::uint64_t mantissa = exponent == 0 ? 0 : (bits & (kLeadingOne - 1)) | kLeadingOne;
  const std::size_t shift = 1023 + kMantissaBits - exponent;

  std::uint64_t carry = 0;
  for (std::size_t i = 0; i < product_.size(); ++i) {
    const std::uint64_t digit = i < digits_ ? gap_[i] : 0;
    const std::uint64_t low = digit * static_cast<Digit>(mantissa) + static_cast<Digit>(carry);
    product_[i] = static_cast<Digit>(low);
    carry = (carry >> kDigitBits) + (low >> kDigitBits) + digit * (mantissa >> kDigitBits);
  }
  for (std::size_t i = 0, from = shift / kDigitBits; i < digits_; ++i, ++from) {
    const bool inside = from + 1 < product_.size();
    const std::uint64_t pair = inside ? std::uint64_t{product_[from + 1]} << kDigitBits | product_[from] : 0;
    gap_[i] = static_cast<Digit>(pair >> shift % kDigitBits);
  }
}

double LongFractions::blend(StateId state, const LongFractions& after, Branches branches, Probability part) {
  const Digit* fails = &after.numbers_[branches.fails * digits_];
  const Digit* works = &after.numbers_[branches.works * digits_];
  Digit* result = &numbers_[state * digits_];
  if (fails == works) {
    std::copy_n(works, digits_, result);
    return 0;
  }
  combine(gap_.data(), works, fails, digits_, true);
  const double gap = gap_value();
  // The smaller probability is the one that is known to all its digits.
  const bool likely = part.works > part.fails;
  scale_gap(likely ? part.fails : part.works);
  combine(result, likely ? works : fails, gap_.data(), digits_, likely);
  return gap;
}

}  // namespace layercut::frontier
