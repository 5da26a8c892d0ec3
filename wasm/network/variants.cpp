#include "network/variants.hpp"

#include <cmath>
#include <utility>

#include "network/circuits.hpp"
#include "network/law.hpp"

namespace layercut {
namespace {

// Nothing where the axis leaves the part as it is.
std::optional<Probability> unit_at(const Problem& problem, Part part, Axis axis, double point) {
  const Timeline& timeline = problem.timeline(part);
  if (timeline.carries_nothing) return std::nullopt;
  if (axis == Axis::kP)
    return problem.network().parts().as_arc(part) ? std::optional(Probability::of(point)) : std::nullopt;
  if (axis == Axis::kAvailability && timeline.repair) return availability_at(*timeline.repair, point);
  return timeline.life ? std::optional(timeline.life->survival(point)) : std::nullopt;
}

}  // namespace

Problem variant_at(const Problem& problem, Axis axis, double point) {
  Network network = with_parts(problem.network(), [&](Part part, Probability own) {
    const Timeline& timeline = problem.timeline(part);
    const auto unit = unit_at(problem, part, axis, point);
    if (!unit) return own;
    const bool waits = axis != Axis::kP && timeline.redundancy.spares() == Spares::kCold;
    return waits && timeline.life ? timeline.redundancy.survival(*timeline.life, point)
                                  : timeline.redundancy.probability(*unit);
  });
  if (!capacities_vary(problem)) return problem.with_network(std::move(network));
  Demand demand = problem.question().as<Demand>();
  for (ArcId arc = 0; arc < network.arc_count(); ++arc) {
    const Timeline& timeline = problem.timeline(Parts::arc(arc));
    const auto unit = unit_at(problem, Parts::arc(arc), axis, point);
    if (unit && !timeline.unit_carries.empty())
      demand.capacities[arc] = carried_together(timeline.unit_carries, timeline.redundancy, *unit);
  }
  return problem.with_network(std::move(network), std::move(demand));
}

bool varies_along(const Problem& problem, Axis axis, Part part) {
  const Timeline& timeline = problem.timeline(part);
  if (timeline.carries_nothing) return false;
  if (axis == Axis::kP) return problem.network().parts().as_arc(part).has_value();
  if (axis == Axis::kAvailability && timeline.repair)
    return timeline.repair->mtbf < HUGE_VAL && timeline.repair->mttr > 0;
  return timeline.life && !timeline.life->never_fails();
}

Problem any_variant(const Problem& problem, Axis axis) {
  constexpr double kEven = 0.5;
  Network network = with_parts(variant_at(problem, axis, 0).network(), [&](Part part, Probability own) {
    return varies_along(problem, axis, part) ? Probability::of(kEven) : own;
  });
  if (!capacities_vary(problem)) return problem.with_network(std::move(network));
  return problem.with_network(std::move(network), variant_at(problem, Axis::kP, kEven).question());
}

double downtime_per_year(double unreliability) { return unreliability * 365 * 24; }

}  // namespace layercut
