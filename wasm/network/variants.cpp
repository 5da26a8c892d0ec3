#include "network/variants.hpp"

#include <utility>

#include "network/law.hpp"

namespace layercut {

Network variant_at(const Problem& problem, Axis axis, double point) {
  const Network& network = problem.network();
  return with_parts(network, [&](Part part, Probability own) {
    const Timeline& timeline = problem.timeline(part);
    const Redundancy& units = timeline.redundancy;
    if (timeline.carries_nothing) return own;
    if (axis == Axis::kP)
      return network.parts().as_arc(part) ? units.probability(Probability::of(point)) : own;
    if (axis == Axis::kAvailability && timeline.repair)
      return units.probability(availability_at(*timeline.repair, point));
    return timeline.life ? units.survival(*timeline.life, point) : own;
  });
}

double downtime_per_year(double unreliability) { return unreliability * 365 * 24; }

}  // namespace layercut
