#include "network/variants.hpp"

#include <utility>

#include "network/law.hpp"

namespace layercut {

Network variant_at(const Problem& problem, Axis axis, double point) {
  const Network& network = problem.network();
  return with_parts(network, [&](Part part, Probability own) {
    const Timeline timeline = problem.timeline(part);
    if (timeline.carries_nothing) return own;
    if (axis == Axis::kP) return network.parts().as_arc(part) ? Probability::of(point) : own;

    std::optional<Probability> unit;
    if (axis == Axis::kAvailability && timeline.repair) {
      unit = availability_at(*timeline.repair, point);
    } else if (timeline.failure_rate) {
      unit = chance_of(law::Lifetime{*timeline.failure_rate}, point);
    }
    return unit ? timeline.redundancy.probability(*unit) : own;
  });
}

double downtime_per_year(double unreliability) { return unreliability * 365 * 24; }

}  // namespace layercut
