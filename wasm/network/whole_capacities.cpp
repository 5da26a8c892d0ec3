#include "network/whole_capacities.hpp"

#include <algorithm>
#include <cmath>
#include <limits>
#include <numeric>

namespace layercut {
namespace {

// As many as a double keeps of any decimal.
constexpr int kDigits = 15;
// The powers of ten up to this one are exact.
constexpr int kExactPower = 22;

// x times 10 to this power.
double shifted(double x, int power) {
  for (; power > kExactPower; power -= kExactPower) x *= 1e22;
  for (; power < -kExactPower; power += kExactPower) x /= 1e22;
  double factor = 1;
  for (int i = 0; i < std::abs(power); ++i) factor *= 10;
  return power >= 0 ? x * factor : x / factor;
}

double sum_of_limited(const Demand& demand) {
  double sum = 0;
  for (const Capacities& states : demand.capacities) {
    if (std::isfinite(states.back().capacity)) sum += states.back().capacity;
  }
  return std::min(sum, std::numeric_limits<double>::max());
}

}  // namespace

WholeCapacities::WholeCapacities(const Demand& demand, Range range) : range_(range) {
  const bool full = range == Range::kFull;
  const double ceiling = full ? std::max(demand.amount, sum_of_limited(demand)) : demand.amount;
  if (ceiling > 0) decimals_ = kDigits - 1 - static_cast<int>(std::floor(std::log10(ceiling)));
  const auto whole = [&](double x) { return static_cast<Units>(std::llround(shifted(x, decimals_))); };

  const Units wanted = std::max<Units>(whole(demand.amount), demand.amount > 0 ? 1 : 0);
  const auto is_ample = [&](double capacity) {
    return capacity > ceiling || (!full && whole(capacity) >= wanted);
  };
  Units total = 0;
  for (const Capacities& states : demand.capacities) {
    for (const auto [capacity, chance] : states)
      step_ = is_ample(capacity) ? step_ : std::gcd(step_, whole(capacity));
    if (full && !is_ample(states.back().capacity)) total += whole(states.back().capacity);
  }
  if (step_ == 0) step_ = std::max<Units>(wanted, 1);
  demand_ = (wanted + step_ - 1) / step_;
  most_ = full ? std::max(demand_, total / step_) + 1 : demand_;
  for (const Capacities& states : demand.capacities) {
    units_.push(0);
    for (const auto [capacity, chance] : states)
      units_.push(is_ample(capacity) ? most_ : whole(capacity) / step_);
    units_.close();
  }
}

double WholeCapacities::amount(Units units) const {
  if (range_ == Range::kFull && units >= most_) return std::numeric_limits<double>::infinity();
  return shifted(static_cast<double>(units) * static_cast<double>(step_), -decimals_);
}

}  // namespace layercut
