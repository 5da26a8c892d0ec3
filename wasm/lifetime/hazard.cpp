#include "lifetime/hazard.hpp"

#include <algorithm>

#include "edges/edge_graph.hpp"

namespace layercut {
namespace {

// Where the interval reaches past this many times the estimate, only the interval is given.
constexpr double kVague = 3;

Measure cumulative_of(const Sighting& seen) {
  return {cumulative_hazard(seen.value), cumulative_hazard({seen.works.high, seen.fails.low}),
          cumulative_hazard({seen.works.low, seen.fails.high})};
}

// Of ln H against ln t.
Measure slope_of(const Sighting& from, const Sighting& to) {
  const Measure before = cumulative_of(from);
  const Measure after = cumulative_of(to);
  const auto slope = [&](double ratio) { return std::log(ratio) / std::log(to.hours / from.hours); };
  return {slope(after.value / before.value), slope(after.low / before.high), slope(after.high / before.low)};
}

}  // namespace

double cumulative_hazard(Probability value) { return surprise(value.works, value.fails); }

double limit_at_zero(const std::array<double, 3>& near) {
  const double first = near[1] - near[0];
  const double second = near[2] - near[1];
  if (std::abs(second) <= 10 * kHazardTolerance * near[2]) return near[2];
  if (std::abs(second) >= std::abs(first)) return second > 0 ? HUGE_VAL : 0;
  const double limit = near[2] - second * (second / (second - first));
  return limit > std::sqrt(kHazardTolerance) * near[2] ? limit : 0;
}

Measure hazard_between(const std::vector<Sighting>& around) {
  const Sighting& now = around.at(1);
  if (around.at(2).fails.high < kLeastChance) return {0};
  const Measure whole = cumulative_of(now);
  const Measure before = slope_of(around[0], now);
  const Measure after = slope_of(now, around[2]);
  // The shorter chord counts for more.
  const double share = std::log(now.hours / around[0].hours) / std::log(around[2].hours / around[0].hours);
  const double value =
      std::max(0.0, before.value + share * (after.value - before.value)) * whole.value / now.hours;
  const double low = std::max(0.0, std::min(before.low, after.low)) * whole.low / now.hours;
  const double high = std::max(before.high, after.high) * whole.high / now.hours;
  if (std::isnan(low + high + before.high + after.high)) return kUnknownHazard;
  return {std::isfinite(high) && high <= kVague * value ? value : NAN, low, high};
}

}  // namespace layercut
