#include "trace/minimal_sets.hpp"

#include <algorithm>
#include <string>
#include <utility>

#include "basics/refusal.hpp"
#include "cuts/cut_tree.hpp"
#include "network/state_vector.hpp"
#include "trace/risks_refused.hpp"

namespace layercut {
namespace {

// Edges looked at. More would finish larger lists, and keep a user waiting longer for a refusal.
constexpr std::uint64_t kListingEffort = 200'000'000;
// The search for paths goes one call deeper for each arc.
constexpr std::size_t kMostListedParts = 2000;

void check_listing(const std::string& noun, std::size_t found, std::size_t most, std::uint64_t spent) {
  if (found > most) {
    throw Refusal("It has more than " + std::to_string(most) + " minimal " + noun + ", too many to list.");
  }
  if (spent > kListingEffort) throw Refusal("Its minimal " + noun + " would take too long to list.");
}

// The network's shape: every part is as likely to work as to fail.
EdgeGraph shape_of(const Network& network) {
  refuse_risks(network);
  if (coordinate_count(network) > kMostListedParts) {
    throw Refusal("Minimal paths and cuts are listed for up to " + std::to_string(kMostListedParts) +
                  " parts that can fail.");
  }
  return EdgeGraph(with_parts(network, [&](Part part, Probability own) {
    return network.parts().as_arc(part) || own.fails > 0 ? Probability{0.5, 0.5} : own;
  }));
}

MinimalSet set_of(const Network& network, const EdgeGraph& graph, const std::vector<EdgeId>& edges) {
  MinimalSet set;
  for (const EdgeId edge : edges) set.coordinates.push_back(coordinate_of(network, graph.part(edge)));
  std::sort(set.coordinates.begin(), set.coordinates.end());
  return set;
}

class PathSearch {
 public:
  PathSearch(const Network& network, const EdgeGraph& graph, std::size_t most)
      : network_(network), graph_(graph), to_sink_(graph, Side::kSink), most_(most) {
    go_on_from(graph.source());
  }

  std::vector<MinimalSet> found;

 private:
  // It takes only steps from which the sink can still be reached, so no search is in vain.
  void go_on_from(NodeId node) {
    if (node == graph_.sink()) found.push_back(set_of(network_, graph_, edges_));
    check_listing("paths", found.size(), most_, to_sink_.spent());
    if (node == graph_.sink()) return;
    nodes_.push_back(node);
    to_sink_.forget();
    for (const NodeId passed : nodes_) to_sink_.block(passed);
    std::vector<Link> onward;
    for (const Link link : graph_.around(node)) {
      if (graph_.present(link.arc) && to_sink_.joined(link.node, any_edge)) onward.push_back(link);
    }
    for (const Link link : onward) {
      edges_.push_back(link.arc);
      go_on_from(link.node);
      edges_.pop_back();
    }
    nodes_.pop_back();
  }

  const Network& network_;
  const EdgeGraph& graph_;
  Reach to_sink_;
  std::size_t most_;
  std::vector<NodeId> nodes_;
  std::vector<EdgeId> edges_;
};

using Join = Probability (*)(Probability, Probability);

std::vector<MinimalSet> weigh(const Network& network, std::vector<MinimalSet> sets, Join within,
                              Join between) {
  std::sort(sets.begin(), sets.end(), [](const MinimalSet& a, const MinimalSet& b) {
    return a.coordinates.size() != b.coordinates.size() ? a.coordinates.size() < b.coordinates.size()
                                                        : a.coordinates < b.coordinates;
  });
  for (std::size_t i = 0; i < sets.size(); ++i) {
    MinimalSet& set = sets[i];
    set.probability = coordinate_probability(network, set.coordinates.front());
    for (std::size_t k = 1; k < set.coordinates.size(); ++k)
      set.probability = within(set.probability, coordinate_probability(network, set.coordinates[k]));
    set.as_if_independent =
        i == 0 ? set.probability : between(sets[i - 1].as_if_independent, set.probability);
  }
  return sets;
}

// Products that differ only by rounding count as equal.
std::size_t first_greatest(const std::vector<MinimalSet>& sets, bool working) {
  std::size_t best = 0;
  for (std::size_t i = 1; i < sets.size(); ++i) {
    if (sets[i].probability.of_state(working) > sets[best].probability.of_state(working) * (1 + 1e-14))
      best = i;
  }
  return best;
}

}  // namespace

std::vector<MinimalSet> minimal_paths(const Network& network, std::size_t most) {
  const EdgeGraph graph = shape_of(network);
  return weigh(network, PathSearch(network, graph, most).found, in_series, in_parallel);
}

std::vector<MinimalSet> minimal_cuts(const Network& network, std::size_t most) {
  const EdgeGraph graph = shape_of(network);
  CutTree tree(graph);
  // So that too long a list is noticed early.
  tree.hurry();
  Reach from_source(graph, Side::kSource);
  std::vector<MinimalSet> found;
  for (std::size_t seen = 0;; tree.grow()) {
    for (; seen < tree.cuts().size(); ++seen) {
      const EdgeCut& cut = tree.cuts()[seen];
      if (!cut.edges.empty() && reaches_tails(graph, cut, from_source, any_edge))
        found.push_back(set_of(network, graph, cut.edges));
    }
    check_listing("cuts", found.size(), most, tree.spent() + from_source.spent());
    if (tree.stubs().empty()) break;
  }
  return weigh(network, std::move(found), in_parallel, in_series);
}

std::size_t likeliest_to_work(const std::vector<MinimalSet>& paths) { return first_greatest(paths, true); }
std::size_t likeliest_to_fail(const std::vector<MinimalSet>& cuts) { return first_greatest(cuts, false); }

}  // namespace layercut
