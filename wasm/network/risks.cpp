#include "network/risks.hpp"

#include <stdexcept>
#include <utility>
#include <vector>

namespace layercut {

Problem with_risks_copied(const Problem& problem, const std::function<Probability(RiskId)>& copy) {
  const Network& network = problem.network();
  std::vector<Probability> nodes = network.nodes();
  std::vector<Arc> arcs = network.arcs();
  for (RiskId id = 0; id < network.risks().size(); ++id) {
    const Probability chance = copy(id);
    for (const ArcId arc : network.risks()[id].arcs)
      arcs[arc].probability = in_series(arcs[arc].probability, chance);
    for (const NodeId node : network.risks()[id].nodes) nodes[node] = in_series(nodes[node], chance);
  }
  return {Network(std::move(nodes), std::move(arcs), network.source(), network.sink()), problem.terminals(),
          problem.question()};
}

Problem without_risks(const Problem& problem) {
  return with_risks_copied(problem, [](RiskId /*risk*/) { return Probability{}; });
}

Problem failing_alone(const Problem& problem) {
  return with_risks_copied(problem, [&](RiskId risk) { return problem.network().risks()[risk].probability; });
}

Probability with_its_risks(const Network& network, Part part) {
  Probability chance = network.probability(part);
  for (const RiskId risk : network.risks_of(part))
    chance = in_series(chance, network.risks()[risk].probability);
  return chance;
}

void require_independent(const Network& network) {
  if (!network.risks().empty())
    throw std::logic_error("Parts that share risks were taken to be independent.");
}

}  // namespace layercut
