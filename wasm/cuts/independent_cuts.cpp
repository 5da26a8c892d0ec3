#include "cuts/independent_cuts.hpp"

#include <algorithm>
#include <functional>
#include <utility>

#include "cuts/cut_tree.hpp"
#include "cuts/outage_search.hpp"
#include "verdicts/foregone.hpp"

namespace layercut {
namespace {

// Choosing a stand-in takes about as long as looking at each edge this many times.
constexpr std::uint64_t kStandInEffort = 400;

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

std::vector<Part> parts_at(const EdgeGraph& graph, const std::vector<EdgeId>& edges) {
  std::vector<Part> parts;
  parts.reserve(edges.size());
  for (const EdgeId edge : edges) parts.push_back(graph.part(edge));
  return parts;
}

// Hands `offer` the cuts of a graph, likeliest first, until none can be of use to the taker. `offer` returns
// its effort so far, and what it finds in a cut costs at most `allowance` less than the cut.
Searched offer_cuts(const EdgeGraph& graph, Cost allowance, std::uint64_t effort, const CutTaker& taker,
                    const std::function<std::uint64_t(const EdgeCut&)>& offer) {
  CutTree tree(graph);
  bool hurried = false;
  std::uint64_t offering = 0;
  for (std::size_t seen = 0;; tree.grow()) {
    while (seen < tree.cuts().size()) offering = offer(tree.cuts()[seen++]);
    const std::uint64_t spent = tree.spent() + offering + taker.spent();
    if (tree.stubs().empty()) return {spent, true};
    if (spent > 2 * effort || (hurried && taker.full())) return {spent, false};
    if (taker.full() && taker.limit() + allowance <= tree.stubs().front().branch.least) return {spent, true};
    if (spent > effort && !std::exchange(hurried, true)) tree.hurry();
  }
}

Searched search_cuts(const Problem& problem, std::uint64_t effort, CutTaker& taker) {
  const EdgeGraph graph(problem, EdgeGraph::DeadArcs::kKeep);
  Reach from_source(graph, Side::kSource);
  if (!from_source.all_joined(graph.sinks(), any_edge)) return {};
  return offer_cuts(graph, 0, effort, taker, [&](const EdgeCut& cut) {
    if (is_minimal(graph, cut, from_source)) taker.add(parts_at(graph, cut.edges));
    return from_source.spent();
  });
}

Searched search_outages(const Problem& problem, std::uint64_t effort, CutTaker& taker) {
  if (foregone(problem)) return {};
  const EdgeLevels levels(problem);
  const StandIn stand_in = stand_in_for(levels, Shortfall::kLikeliestOutage, effort / 4);
  OutageSearch outages(problem, levels);
  const auto allowance = static_cast<Cost>(stand_in.allowance * kCostPerNat);
  Searched searched = offer_cuts(stand_in.graph, allowance, effort, taker, [&](const EdgeCut& cut) {
    outages.search(
        cut, [&] { return taker.limit(); },
        [&](const std::vector<EdgeId>& edges) { taker.add(parts_at(levels.graph(), edges)); });
    return outages.spent();
  });
  searched.spent += kStandInEffort * levels.graph().edge_count();
  return searched;
}

}  // namespace

Searched search_independent_cuts(const Problem& problem, std::uint64_t effort, CutTaker& taker) {
  return problem.match(when<Connection>(&search_cuts), when<Demand>(&search_outages))(problem, effort, taker);
}

}  // namespace layercut
