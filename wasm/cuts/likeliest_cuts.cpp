#include "cuts/likeliest_cuts.hpp"

#include <algorithm>
#include <functional>
#include <queue>
#include <tuple>
#include <utility>

#include "capacity/foregone.hpp"
#include "cuts/cut_tree.hpp"
#include "cuts/outages.hpp"

namespace layercut {
namespace {

// Edges looked at: about half a second, and as much again once it hurries.
constexpr std::uint64_t kEffort = 60'000'000;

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

// The likeliest sets so far.
class Shortlist {
 public:
  Shortlist(const Network& network, const FlowGraph& graph, std::size_t count)
      : network_(network), graph_(graph), count_(count) {}

  void add(const std::vector<EdgeId>& edges) {
    found_.push_back(describe(network_, graph_, edges));
    Cost cost = 0;
    for (const EdgeId edge : edges) cost += graph_.cost(edge);
    costs_.push(cost);
    if (costs_.size() > count_) costs_.pop();
  }

  [[nodiscard]] bool full() const { return costs_.size() == count_; }
  // A set that costs this much or more cannot improve the list.
  [[nodiscard]] Cost limit() const { return full() ? costs_.top() : kNeverFails; }
  [[nodiscard]] const std::vector<MinimalCut>& found() const { return found_; }

 private:
  const Network& network_;
  const FlowGraph& graph_;
  std::size_t count_;
  std::vector<MinimalCut> found_;
  std::priority_queue<Cost> costs_;
};

// Hands `offer` the cuts of a graph, likeliest first, until the list cannot improve. `offer` returns its work
// so far, and what it finds in a cut costs at most `allowance` less than the cut.
void offer_cuts(const FlowGraph& graph, Cost allowance, const Shortlist& list,
                const std::function<std::uint64_t(const EdgeCut&)>& offer) {
  CutTree tree(graph);
  bool hurried = false;
  std::uint64_t offering = 0;
  for (std::size_t seen = 0;; tree.grow()) {
    while (seen < tree.cuts().size()) offering = offer(tree.cuts()[seen++]);
    const std::uint64_t work = tree.work() + offering;
    if (tree.stubs().empty() || work > 2 * kEffort) break;
    if (list.full() && (hurried || list.limit() + allowance <= tree.stubs().front().branch.least)) break;
    if (work > kEffort && !std::exchange(hurried, true)) tree.hurry();
  }
}

std::vector<MinimalCut> likely_cuts(const Problem& problem, std::size_t count) {
  const FlowGraph graph(problem, FlowGraph::DeadArcs::kKeep);
  Reach from_source(graph, Side::kSource);
  if (!from_source.all_joined(graph.sinks(), any_edge)) return {};
  Shortlist list(problem.network(), graph, count);
  offer_cuts(graph, 0, list, [&](const EdgeCut& cut) {
    if (is_minimal(graph, cut, from_source)) list.add(cut.edges);
    return from_source.work();
  });
  return list.found();
}

std::vector<MinimalCut> likely_outages(const Problem& problem, std::size_t count) {
  if (foregone(problem)) return {};
  const EdgeLevels levels(problem);
  const StandIn stand_in = stand_in_for(levels, Shortfall::kLikeliestOutage, kEffort / 4);
  Outages outages(problem, levels);
  Shortlist list(problem.network(), levels.graph(), count);
  offer_cuts(
      stand_in.graph, static_cast<Cost>(stand_in.allowance * kCostPerNat), list, [&](const EdgeCut& cut) {
        outages.search(
            cut, [&] { return list.limit(); }, [&](const std::vector<EdgeId>& edges) { list.add(edges); });
        return outages.work();
      });
  return list.found();
}

}  // namespace

std::vector<MinimalCut> likeliest_cuts(const Problem& problem, std::size_t count) {
  if (count == 0) return {};
  std::vector<MinimalCut> found =
      problem.is_flow() ? likely_outages(problem, count) : likely_cuts(problem, count);
  std::sort(found.begin(), found.end(), [](const MinimalCut& a, const MinimalCut& b) {
    return std::tie(b.all_fail, a.arcs, a.nodes) < std::tie(a.all_fail, b.arcs, b.nodes);
  });
  found.resize(std::min(count, found.size()));
  return found;
}

}  // namespace layercut
