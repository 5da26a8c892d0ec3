#include "decisions/difference.hpp"

#include <algorithm>
#include <cmath>

#include "decisions/chances.hpp"

namespace layercut {
namespace {

Probability at_worst(const Compared& of) { return {of.works.low, of.fails.high}; }
Probability at_best(const Compared& of) { return {of.works.high, of.fails.low}; }

bool is_open_range(const Compared& of) { return of.is_range && at_worst(of) != at_best(of); }

// From the ends alone. They may be many powers of ten apart, and going by way of a value between them would
// round the smaller away.
Difference between_ends(const Compared& before, const Compared& after) {
  Difference result{std::nullopt, rise(at_best(before), at_worst(after)),
                    rise(at_worst(before), at_best(after)), Difference::Verdict::kUnclear};
  if (more_reliable(at_worst(after), at_best(before), kSameValue)) {
    result.verdict = Difference::Verdict::kBetter;
  } else if (more_reliable(at_worst(before), at_best(after), kSameValue)) {
    result.verdict = Difference::Verdict::kWorse;
  }
  return result;
}

}  // namespace

std::size_t narrowest(const std::vector<Compared>& answers) {
  const auto width = [](const Compared& of) {
    const Interval sharper = of.value.fails <= of.value.works ? of.fails : of.works;
    return sharper.high - sharper.low;
  };
  return std::min_element(answers.begin(), answers.end(),
                          [&](const Compared& a, const Compared& b) { return width(a) < width(b); }) -
         answers.begin();
}

Difference difference_between(const Compared& before, const Compared& after) {
  if (is_open_range(before) || is_open_range(after)) return between_ends(before, after);
  // The smaller side has the digits.
  const bool by_failures = before.value.fails + after.value.fails < 1;
  const auto value = [&](const Compared& of) { return by_failures ? -of.value.fails : of.value.works; };
  const auto down = [&](const Compared& of) {
    return std::max(0.0, by_failures ? of.fails.high - of.value.fails : of.value.works - of.works.low);
  };
  const auto up = [&](const Compared& of) {
    return std::max(0.0, by_failures ? of.value.fails - of.fails.low : of.works.high - of.value.works);
  };
  double gain = value(after) - value(before);
  const double low = gain - std::hypot(down(after), up(before));
  const double high = gain + std::hypot(up(after), down(before));
  const double rounding = kSameValue * std::abs(value(before));
  Difference result{gain, low, high, Difference::Verdict::kUnclear};
  if (low > rounding) {
    result.verdict = Difference::Verdict::kBetter;
  } else if (high < -rounding) {
    result.verdict = Difference::Verdict::kWorse;
  } else if (low == high) {
    gain = 0;
    result = {gain, 0, 0, Difference::Verdict::kSame};
  }
  if (before.value.fails > 0) result.share = gain / before.value.fails;
  return result;
}

}  // namespace layercut
