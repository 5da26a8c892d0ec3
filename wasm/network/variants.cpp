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

Network at_time(const Problem& problem, double hours) {
  if (!(hours >= 0 && std::isfinite(hours))) throw Refusal("A time must be a number of hours, 0 or more.");
  const auto age = [&](Probability& part, const Lifetime& lifetime, const char* kind, std::size_t index) {
    if (!lifetime.failure_rate) return;
    const double rate = *lifetime.failure_rate;
    if (!(rate >= 0 && std::isfinite(rate))) {
      throw Refusal(std::string("The failure rate of ") + kind + std::to_string(index + 1) +
                    " must be a number, 0 or more.");
    }
    part = {std::exp(-rate * hours), -std::expm1(-rate * hours)};
  };
  const Network& network = problem.network();
  const Lifetimes& lifetimes = problem.lifetimes();
  std::vector<Arc> arcs = network.arcs();
  std::vector<Probability> nodes = network.nodes();
  for (std::size_t i = 0; i < lifetimes.arcs.size(); ++i)
    age(arcs[i].probability, lifetimes.arcs[i], "arc ", i);
  for (std::size_t i = 0; i < lifetimes.nodes.size(); ++i) age(nodes[i], lifetimes.nodes[i], "node ", i);
  return {std::move(nodes), std::move(arcs), network.source(), network.sink()};
}

double downtime_per_year(double unreliability) { return unreliability * 365 * 24; }

}  // namespace layercut
