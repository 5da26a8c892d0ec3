#include "bounds/cuts_with_risks.hpp"

#include <numeric>
#include <utility>
#include <vector>

#include "bounds/disjoint_cuts.hpp"
#include "network/risks.hpp"

namespace layercut {
namespace {

// The reductions keep parallel arcs with risks apart by sure arcs, which would hide the cut around a sink. A
// sink takes over the arcs of the nodes that surely lead to it: that adds ways through, and so no false cut.
Problem with_sinks_widened(const Problem& problem) {
  const Network& network = problem.network();
  std::vector<NodeId> renamed(network.node_count());
  std::iota(renamed.begin(), renamed.end(), 0);
  std::vector<bool> kept(network.node_count());
  for (const auto* nodes : {&problem.terminals().sources, &problem.terminals().sinks}) {
    for (const NodeId node : *nodes) kept[node] = true;
  }
  for (const NodeId sink : problem.terminals().sinks) {
    for (const Link link : network.in(sink)) {
      if (!kept[link.node] && network.arcs()[link.arc].probability.fails == 0 &&
          network.nodes()[link.node].fails == 0)
        renamed[link.node] = sink;
    }
  }
  std::vector<Arc> arcs = network.arcs();
  for (Arc& arc : arcs) arc = {renamed[arc.from], renamed[arc.to], arc.probability, arc.directed};
  return {Network(network.nodes(), std::move(arcs), network.source(), network.sink()), problem.terminals(),
          problem.question()};
}

NeededCuts with_risks_shared_out(const Network& network, const EdgeGraph& graph, const DisjointCuts& family) {
  struct Claim {
    std::size_t cut = 0;
    double harm = -1;
  };
  std::vector<Claim> claims(network.risks().size());
  std::vector<Chains> cuts;
  NeededCuts needed{family.cuts.size(), {}};
  for (const std::vector<EdgeId>& edges : family.cuts) {
    Chains& cut = cuts.emplace_back(network);
    for (const EdgeId edge : edges) {
      cut.open();
      cut.add(graph.part(edge));
    }
    for (const auto& [risk, harm] : cut.blame()) {
      needed.blame.emplace_back(risk, harm);
      if (harm > claims[risk].harm) claims[risk] = {cuts.size() - 1, harm};
    }
  }
  for (std::size_t i = 0; i < cuts.size(); ++i) {
    cuts[i].drop_risks([&](RiskId risk) { return claims[risk].cut != i; });
    needed.bound = in_series(needed.bound, cuts[i].any_works(Outcome::kWorks));
  }
  return needed;
}

}  // namespace

Problem with_risks_split(const Problem& problem, Outcome outcome) {
  return with_risks_copied(problem, [&](RiskId id) {
    const Risk& risk = problem.network().risks()[id];
    return split(risk.probability, risk.arcs.size() + risk.nodes.size(), outcome);
  });
}

// One stand-in shows the cuts that fail part by part, and the other those that a few risks take out.
NeededCuts find_cuts_with_risks(const Problem& problem, std::uint64_t effort) {
  NeededCuts best;
  for (const Problem& stand_in : {failing_alone(problem), with_risks_split(problem, Outcome::kFails)}) {
    const EdgeGraph graph(with_sinks_widened(stand_in), EdgeGraph::DeadArcs::kKeep);
    for (const DisjointCuts& family : find_disjoint_cuts(graph, effort / 2)) {
      NeededCuts needed = with_risks_shared_out(problem.network(), graph, family);
      if (less_reliable(needed.bound, best.bound)) best = std::move(needed);
    }
  }
  return best;
}

}  // namespace layercut
