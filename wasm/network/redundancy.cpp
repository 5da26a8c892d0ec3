#include "network/redundancy.hpp"

#include <cmath>

#include "basics/refusal.hpp"

namespace layercut {
namespace {

// At least one of `count` works. It starts from the smaller of a unit's chances, which has all its digits.
Probability any_of(std::uint32_t count, Probability unit) {
  if (count == 0) return {0, 1};
  if (count == 1) return unit;
  if (unit.fails <= unit.works) {
    const double all_fail = std::pow(unit.fails, count);
    return {1 - all_fail, all_fail};
  }
  const double log_all_fail = count * std::log1p(-unit.works);
  return {-std::expm1(log_all_fail), std::exp(log_all_fail)};
}

}  // namespace

Redundancy::Redundancy(double units) {
  if (!(units >= 1 && units <= kMostUnits && units == std::floor(units)))
    throw Refusal("A part's units must be a whole number from 1 to 1,000,000.");
  units_ = static_cast<std::uint32_t>(units);
}

Probability Redundancy::probability(Probability unit) const { return any_of(units_, unit); }

double Redundancy::cycle_hours(Probability unit, double unit_cycle_hours) const {
  // The part fails whenever a unit does while all the others are down.
  const double decisive = units_ * any_of(units_ - 1, unit).fails;
  return decisive > 0 ? unit_cycle_hours / decisive : HUGE_VAL;
}

}  // namespace layercut
