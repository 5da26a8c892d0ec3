#include "network/redundancy.hpp"

#include <cmath>

#include "basics/refusal.hpp"
#include "network/counts.hpp"

namespace layercut {
namespace {

// At least one of `count` works. It starts from the smaller of a unit's chances, which has all its digits.
Probability any_of(std::uint32_t count, Probability unit) {
  if (count == 1) return unit;
  if (unit.fails <= unit.works) {
    const double all_fail = std::pow(unit.fails, count);
    return {1 - all_fail, all_fail};
  }
  const double log_all_fail = count * std::log1p(-unit.works);
  return {-std::expm1(log_all_fail), std::exp(log_all_fail)};
}

std::uint32_t checked_count(double count) {
  if (!(count >= 1 && count <= Redundancy::kMostUnits && count == std::floor(count)))
    throw Refusal("A number of units must be a whole number from 1 to 1,000,000.");
  return static_cast<std::uint32_t>(count);
}

// With a mean of this many failures, and twice as many as there are units, none is left to a double's range.
constexpr double kSurelySpent = 3000;

}  // namespace

Redundancy::Redundancy(double units, double needs, Spares spares)
    : units_(checked_count(units)), needs_(checked_count(needs)), spares_(spares) {
  if (needs_ > units_) throw Refusal("A part cannot need more units than it has.");
}

Probability Redundancy::probability(Probability unit) const {
  return needs_ == 1 ? any_of(units_, unit) : binomial(units_, unit).at_most(units_ - needs_);
}

Probability Redundancy::survival(const law::Lifetime& unit, double hours) const {
  if (spares_ == Spares::kActive) return probability(unit.survival(hours));
  if (!std::holds_alternative<law::Exponential>(unit.family()))
    throw Refusal("Standby units must have a constant failure rate.");
  // The needed units run, and each failure takes a spare.
  const double failures = needs_ * unit.cumulative_hazard(hours);
  return failures > kSurelySpent + 2.0 * units_ ? Probability{0, 1}
                                                : poisson(failures).at_most(units_ - needs_);
}

double Redundancy::cycle_hours(Probability unit, double unit_cycle_hours) const {
  if (units_ == 1) return unit_cycle_hours;
  // The part fails whenever a unit does while the others have nothing to spare.
  const double decisive = units_ * binomial(units_ - 1, unit).exactly(units_ - needs_);
  return decisive > 0 ? unit_cycle_hours / decisive : HUGE_VAL;
}

}  // namespace layercut
