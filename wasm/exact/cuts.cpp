#include "exact/cuts.hpp"

#include <algorithm>
#include <functional>
#include <queue>
#include <tuple>
#include <utility>

#include "exact/cuts_tree.hpp"

namespace layercut {
namespace {

constexpr std::uint64_t kEffort = 60'000'000;
// Makes the tree finish the cuts that it has begun before it begins likelier ones.
constexpr double kHurry = -1;

MinimalCut describe(const Network& network, const FlowGraph& graph, std::vector<EdgeId> edges) {
  std::sort(edges.begin(), edges.end(),
            [&](EdgeId a, EdgeId b) { return graph.coordinate(a) < graph.coordinate(b); });
  MinimalCut cut{{}, {}, graph.any_works(edges).fails};
  for (const EdgeId edge : edges) {
    const std::uint32_t coordinate = graph.coordinate(edge);
    if (coordinate < network.arc_count()) {
      cut.arcs.push_back(coordinate);
    } else {
      cut.nodes.push_back(network.failing_nodes()[coordinate - network.arc_count()]);
    }
  }
  return cut;
}

}  // namespace

std::vector<MinimalCut> likeliest_cuts(const Network& network, std::size_t count) {
  if (count == 0) return {};
  const FlowGraph graph(network, FlowGraph::DeadArcs::kKeep);
  CutTree tree(graph);
  Reach from_source(graph, Side::kSource);
  std::vector<MinimalCut> found;
  // The costs of the `count` likeliest so far.
  std::priority_queue<Cost> best;
  bool hurried = false;
  for (std::size_t seen = 0;; tree.grow()) {
    for (; seen < tree.cuts().size(); ++seen) {
      const EdgeCut& cut = tree.cuts()[seen];
      if (cut.edges.empty() || !reaches_tails(graph, cut, from_source, any_edge)) continue;
      found.push_back(describe(network, graph, cut.edges));
      Cost cost = 0;
      for (const EdgeId edge : cut.edges) cost += graph.cost(edge);
      best.push(cost);
      if (best.size() > count) best.pop();
    }
    const std::uint64_t work = tree.work() + from_source.work();
    if (tree.stubs().empty() || work > 2 * kEffort) break;
    if (best.size() == count && (hurried || best.top() <= tree.stubs().front().branch.least)) break;
    if (work > kEffort && !std::exchange(hurried, true)) tree.set_entropy(kHurry);
  }
  std::sort(found.begin(), found.end(), [](const MinimalCut& a, const MinimalCut& b) {
    return std::tie(b.all_fail, a.arcs, a.nodes) < std::tie(a.all_fail, b.arcs, b.nodes);
  });
  found.resize(std::min(count, found.size()));
  return found;
}

}  // namespace layercut
