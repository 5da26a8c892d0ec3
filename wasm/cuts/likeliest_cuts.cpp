#include "cuts/likeliest_cuts.hpp"

#include <algorithm>
#include <functional>
#include <queue>
#include <tuple>
#include <utility>

#include "cuts/cut_tree.hpp"

namespace layercut {
namespace {

// Edges looked at: about half a second, and as much again once it hurries.
constexpr std::uint64_t kEffort = 60'000'000;
// Makes the tree finish the cuts that it has begun before it begins likelier ones.
constexpr double kHurry = -1;

// With several sinks, part of a cut may be enough to cut another sink off.
bool is_minimal(const FlowGraph& graph, const EdgeCut& cut, Reach& from_source) {
  if (!reaches_tails(graph, cut, from_source, any_edge)) return false;
  if (graph.sinks().size() == 1) return true;
  std::vector<bool> failed(graph.edge_count());
  for (const EdgeId edge : cut.edges) failed[edge] = true;
  return std::all_of(cut.edges.begin(), cut.edges.end(), [&](EdgeId spared) {
    from_source.forget();
    return from_source.all_joined(graph.sinks(),
                                  [&](EdgeId edge) { return edge == spared || !failed[edge]; });
  });
}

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

std::vector<MinimalCut> likeliest_cuts(const Problem& problem, std::size_t count) {
  if (count == 0 || problem.is_flow()) return {};
  const FlowGraph graph(problem, FlowGraph::DeadArcs::kKeep);
  Reach from_source(graph, Side::kSource);
  if (!from_source.all_joined(graph.sinks(), any_edge)) return {};
  CutTree tree(graph);
  std::vector<MinimalCut> found;
  // The costs of the `count` likeliest so far.
  std::priority_queue<Cost> best;
  bool hurried = false;
  for (std::size_t seen = 0;; tree.grow()) {
    for (; seen < tree.cuts().size(); ++seen) {
      const EdgeCut& cut = tree.cuts()[seen];
      if (!is_minimal(graph, cut, from_source)) continue;
      found.push_back(describe(problem.network(), graph, cut.edges));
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
