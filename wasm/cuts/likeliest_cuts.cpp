#include "cuts/likeliest_cuts.hpp"

#include <algorithm>
#include <functional>
#include <queue>
#include <tuple>
#include <utility>

#include "cuts/cut_tree.hpp"
#include "cuts/outage_search.hpp"
#include "verdicts/foregone.hpp"

namespace layercut {
namespace {

// Edges looked at: about half a second, and as much again once it hurries.
constexpr std::uint64_t kEffort = 60'000'000;

// With several sinks, part of a cut may be enough to cut another sink off.
bool is_minimal(const EdgeGraph& graph, const EdgeCut& cut, Reach& from_source) {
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

MinimalCut describe(const EdgeGraph& graph, std::vector<EdgeId> edges) {
  std::sort(edges.begin(), edges.end(), [&](EdgeId a, EdgeId b) { return graph.part(a) < graph.part(b); });
  MinimalCut cut{{}, graph.any_works(edges).fails};
  for (const EdgeId edge : edges) cut.parts.push_back(graph.part(edge));
  return cut;
}

// The likeliest sets so far.
class Shortlist {
 public:
  Shortlist(const EdgeGraph& graph, std::size_t count) : graph_(graph), count_(count) {}

  void add(const std::vector<EdgeId>& edges) {
    found_.push_back(describe(graph_, edges));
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
  const EdgeGraph& graph_;
  std::size_t count_;
  std::vector<MinimalCut> found_;
  std::priority_queue<Cost> costs_;
};

// Hands `offer` the cuts of a graph, likeliest first, until the list cannot improve. `offer` returns its
// effort so far, and what it finds in a cut costs at most `allowance` less than the cut.
void offer_cuts(const EdgeGraph& graph, Cost allowance, const Shortlist& list,
                const std::function<std::uint64_t(const EdgeCut&)>& offer) {
  CutTree tree(graph);
  bool hurried = false;
  std::uint64_t offering = 0;
  for (std::size_t seen = 0;; tree.grow()) {
    while (seen < tree.cuts().size()) offering = offer(tree.cuts()[seen++]);
    const std::uint64_t spent = tree.spent() + offering;
    if (tree.stubs().empty() || spent > 2 * kEffort) break;
    if (list.full() && (hurried || list.limit() + allowance <= tree.stubs().front().branch.least)) break;
    if (spent > kEffort && !std::exchange(hurried, true)) tree.hurry();
  }
}

std::vector<MinimalCut> likely_cuts(const Problem& problem, std::size_t count) {
  const EdgeGraph graph(problem, EdgeGraph::DeadArcs::kKeep);
  Reach from_source(graph, Side::kSource);
  if (!from_source.all_joined(graph.sinks(), any_edge)) return {};
  Shortlist list(graph, count);
  offer_cuts(graph, 0, list, [&](const EdgeCut& cut) {
    if (is_minimal(graph, cut, from_source)) list.add(cut.edges);
    return from_source.spent();
  });
  return list.found();
}

std::vector<MinimalCut> likely_outages(const Problem& problem, std::size_t count) {
  if (foregone(problem)) return {};
  const EdgeLevels levels(problem);
  const StandIn stand_in = stand_in_for(levels, Shortfall::kLikeliestOutage, kEffort / 4);
  OutageSearch outages(problem, levels);
  Shortlist list(levels.graph(), count);
  offer_cuts(
      stand_in.graph, static_cast<Cost>(stand_in.allowance * kCostPerNat), list, [&](const EdgeCut& cut) {
        outages.search(
            cut, [&] { return list.limit(); }, [&](const std::vector<EdgeId>& edges) { list.add(edges); });
        return outages.spent();
      });
  return list.found();
}

}  // namespace

std::vector<MinimalCut> likeliest_cuts(const Problem& problem, std::size_t count) {
  if (count == 0) return {};
  std::vector<MinimalCut> found =
      problem.match(when<Connection>(&likely_cuts), when<Demand>(&likely_outages))(problem, count);
  // Ties go by their arcs first.
  const auto key = [&](const MinimalCut& cut) {
    std::vector<Part> arcs = cut.parts;
    std::erase_if(arcs, [&](Part part) { return !problem.network().parts().as_arc(part); });
    return std::tuple(-cut.all_fail, arcs, cut.parts);
  };
  std::sort(found.begin(), found.end(),
            [&](const MinimalCut& a, const MinimalCut& b) { return key(a) < key(b); });
  found.resize(std::min(count, found.size()));
  return found;
}

}  // namespace layercut
