#include "decisions/difference.hpp"

#include <algorithm>
#include <cmath>

#include "decisions/parts.hpp"

namespace layercut {

Difference difference_between(const Compared& before, const Compared& after) {
  // The smaller side has the digits.
  const bool by_failures = before.value.fails + after.value.fails < 1;
  const auto value = [&](const Compared& of) { return by_failures ? -of.value.fails : of.value.works; };
  const auto down = [&](const Compared& of) {
    return std::max(0.0, by_failures ? of.fails.high - of.value.fails : of.value.works - of.works.low);
  };
  const auto up = [&](const Compared& of) {
    return std::max(0.0, by_failures ? of.value.fails - of.fails.low : of.works.high - of.value.works);
  };
  const auto joined = [&](double a, double b) {
    return before.guaranteed || after.guaranteed ? a + b : std::hypot(a, b);
  };
  const double gain = value(after) - value(before);
  const double low = gain - joined(down(after), up(before));
  const double high = gain + joined(up(after), down(before));
  const double rounding = kSameValue * std::abs(value(before));
  Difference result{gain, low, high, Difference::Verdict::kUnclear};
  if (low > rounding) {
    result.verdict = Difference::Verdict::kBetter;
  } else if (high < -rounding) {
    result.verdict = Difference::Verdict::kWorse;
  } else if (low == high) {
    result = {0, 0, 0, Difference::Verdict::kSame};
  }
  if (before.value.fails > 0) result.share = result.gain / before.value.fails;
  return result;
}

}  // namespace layercut
