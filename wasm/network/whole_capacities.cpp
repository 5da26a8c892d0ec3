#include "network/whole_capacities.hpp"

#include <algorithm>
#include <cmath>
#include <limits>
#include <numeric>

#include "network/refusal.hpp"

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

double sum_of_limited(const Problem& problem) {
  double sum = 0;
  for (const Capacities& states : problem.capacities()) {
    if (std::isfinite(states.back().capacity)) sum += states.back().capacity;
  }
  return std::min(sum, std::numeric_limits<double>::max());
}

}  // namespace

WholeCapacities::WholeCapacities(const Problem& problem, Range range) : range_(range) {
  const std::optional<double> asked = problem.criterion().demand;
  if (!asked) throw Refusal("Capacities count only where there is a demand.");
  const bool full = range == Range::kFull;
  const double ceiling = full ? std::max(*asked, sum_of_limited(problem)) : *asked;
  if (ceiling > 0) decimals_ = kDigits - 1 - static_cast<int>(std::floor(std::log10(ceiling)));
  const auto whole = [&](double x) { return static_cast<Units>(std::llround(shifted(x, decimals_))); };

  constexpr Units kUnlimited = -1;
  const Units wanted = std::max<Units>(whole(*asked), *asked > 0 ? 1 : 0);
  Units total = 0;
  for (const Capacities& states : problem.capacities()) {
    units_.push_back(0);
    for (const auto [capacity, chance] : states) {
      const bool ample = capacity > ceiling || (!full && whole(capacity) >= wanted);
      units_.push_back(ample ? kUnlimited : whole(capacity));
      if (!ample) step_ = std::gcd(step_, units_.back());
    }
    if (full && units_.back() != kUnlimited) total += units_.back();
    starts_.push_back(units_.size());
  }
  if (step_ == 0) step_ = std::max<Units>(wanted, 1);
  demand_ = (wanted + step_ - 1) / step_;
  most_ = full ? std::max(demand_, total / step_) + 1 : demand_;
  for (Units& each : units_) each = each == kUnlimited ? most_ : each / step_;
}

double WholeCapacities::amount(Units units) const {
  if (range_ == Range::kFull && units >= most_) return std::numeric_limits<double>::infinity();
  return shifted(static_cast<double>(units) * static_cast<double>(step_), -decimals_);
}

}  // namespace layercut
