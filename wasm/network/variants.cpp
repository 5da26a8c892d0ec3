#include "network/variants.hpp"

#include <cmath>
#include <string>
#include <utility>

#include "network/refusal.hpp"

namespace layercut {

Network with_common_p(const Network& network, Probability p) {
  std::vector<Arc> arcs = network.arcs();
  for (Arc& arc : arcs) arc.probability = p;
  return {network.nodes(), std::move(arcs), network.source(), network.sink()};
}

Network at_time(const Network& network, double hours) {
  if (!(hours >= 0 && std::isfinite(hours))) throw Refusal("A time must be a number of hours, 0 or more.");
  std::vector<Arc> arcs = network.arcs();
  for (ArcId id = 0; id < arcs.size(); ++id) {
    if (!arcs[id].failure_rate) continue;
    const double rate = *arcs[id].failure_rate;
    if (!(rate >= 0 && std::isfinite(rate))) {
      throw Refusal("The failure rate of arc " + std::to_string(id + 1) + " must be a number, 0 or more.");
    }
    arcs[id].probability = {std::exp(-rate * hours), -std::expm1(-rate * hours)};
  }
  return {network.nodes(), std::move(arcs), network.source(), network.sink()};
}

double downtime_per_year(double unreliability) { return unreliability * 365 * 24; }

}  // namespace layercut
