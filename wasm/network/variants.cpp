#include "network/variants.hpp"

#include <utility>

#include "network/law.hpp"

namespace layercut {

Network with_common_p(const Network& network, Probability p) {
  std::vector<Arc> arcs = network.arcs();
  for (Arc& arc : arcs) arc.probability = p;
  return {network.nodes(), std::move(arcs), network.source(), network.sink()};
}

Network at_time(const Problem& problem, double hours) {
  const auto age = [&](Probability& part, const Lifetime& lifetime) {
    if (!lifetime.failure_rate) return;
    if (const auto unit = chance_of(law::Lifetime{*lifetime.failure_rate}, hours))
      part = lifetime.redundancy.probability(*unit);
  };
  const Network& network = problem.network();
  const Lifetimes& lifetimes = problem.lifetimes();
  std::vector<Arc> arcs = network.arcs();
  std::vector<Probability> nodes = network.nodes();
  for (std::size_t i = 0; i < lifetimes.arcs.size(); ++i) age(arcs[i].probability, lifetimes.arcs[i]);
  for (std::size_t i = 0; i < lifetimes.nodes.size(); ++i) age(nodes[i], lifetimes.nodes[i]);
  return {std::move(nodes), std::move(arcs), network.source(), network.sink()};
}

double downtime_per_year(double unreliability) { return unreliability * 365 * 24; }

}  // namespace layercut
