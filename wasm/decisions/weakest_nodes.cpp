#include "decisions/weakest_nodes.hpp"

#include <algorithm>
#include <optional>
#include <utility>

#include "basics/refusal.hpp"
#include "decisions/repeated_solving.hpp"
#include "network/risks.hpp"

namespace layercut {
namespace {

NodeReach solved(const Problem& problem, double seconds, const Progress& progress) {
  const Network& network = problem.network();
  const std::vector<NodeId>& sources = problem.terminals().sources;
  NodeReach reach;
  double spent = 0;

  for (NodeId node = 0; node < network.node_count(); ++node) {
    const double done = (node + 1.0) / network.node_count();
    Probability chance = with_its_risks(network, network.parts().node(node));
    if (std::find(sources.begin(), sources.end(), node) == sources.end()) {
      const Problem alone(Network(network.nodes(), network.arcs(), network.source(), node, network.risks()),
                          {sources, {}}, Connection{});
      // Once for the forecast and once for the solution.
      spent += 2 * seconds_to_solve(alone);
      if (spent / done > seconds) throw OverBudget("Solving for every node would take too long.");
      chance = solve_exact(alone, {.seconds = seconds});
    }
    reach.nodes.push_back(certain_estimate(chance));
    if (progress) progress(done);
  }

  return reach;
}

}  // namespace

NodeReach reach_of_nodes(const Problem& problem, std::uint64_t seed, double seconds,
                         const Progress& progress) {
  std::optional<NodeReach> exact = unless_over_budget([&] { return solved(problem, seconds, progress); });
  return exact ? std::move(*exact) : estimate_reach(problem, seconds / 2, seed, progress);
}

std::vector<Place> weakest_nodes(const NodeReach& reach) {
  std::vector<double> fails;
  std::vector<Interval> intervals;
  for (const Estimate& node : reach.nodes) {
    fails.push_back(node.value.fails);
    if (reach.samples > 0) intervals.push_back(node.fails);
  }
  return rank_within(fails, intervals);
}

}  // namespace layercut
