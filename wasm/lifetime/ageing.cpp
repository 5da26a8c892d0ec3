#include "lifetime/ageing.hpp"

#include <algorithm>

#include "basics/refusal.hpp"
#include "network/timeline.hpp"
#include "verdicts/foregone.hpp"

namespace layercut {
namespace {

// Cumulative hazards. The first two only say where to look first: further apart costs points, and closer
// costs rounds. After the third, not one of a million units is left in a double.
constexpr double kEarly = 1e-5;
constexpr double kLate = 30;
constexpr double kOver = 770;

// When a part has met so much hazard. That of a repaired unit is how far it has settled.
double hours_to(const Timeline& timeline, Axis axis, double hazard) {
  if (axis == Axis::kAvailability && timeline.repair)
    return hazard / (1 / timeline.repair->mtbf + 1 / timeline.repair->mttr);
  const Redundancy& units = timeline.redundancy;
  // Cold spares fail one after another.
  if (units.spares() == Spares::kCold) hazard *= (units.units() - units.needs() + 1.0) / units.needs();
  return timeline.life->hours_to(hazard);
}

}  // namespace

Seasons seasons_of(const Problem& problem, Axis axis) {
  Seasons all{kLongestHours, kShortestHours, kShortestHours};
  for (const Part part : problem.network().parts()) {
    if (!varies_along(problem, axis, part)) continue;
    const auto when = [&](double hazard) {
      return std::clamp(hours_to(problem.timeline(part), axis, hazard), kShortestHours, kLongestHours);
    };
    all = {std::min(all.early, when(kEarly)), std::max(all.late, when(kLate)),
           std::max(all.over, when(kOver))};
  }
  all.early = std::min(all.early, all.late);
  return all;
}

bool may_last_for_ever(const Problem& problem) {
  const auto sure =
      foregone(problem.with_network(with_parts(problem.network(), [&](Part part, Probability own) {
        return varies_along(problem, Axis::kTime, part) ? Probability{0, 1} : own;
      })));
  return !sure || sure->works > 0;
}

void refuse_as_too_long() {
  throw Refusal(
      "The mean life cannot be calculated, since it rests on lives of more than 10^300 hours. Check for a "
      "very small Weibull shape or a very large sigma.");
}

}  // namespace layercut
