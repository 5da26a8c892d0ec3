#include "bounds/sink_by_sink.hpp"

#include <algorithm>
#include <cstdint>
#include <optional>
#include <utility>
#include <vector>

#include "edges/shortest_paths.hpp"

namespace layercut {

namespace {

// A step of the priority queue, in edges.
constexpr std::uint64_t kQueueEffort = 12;
// How far past the effort the search goes for first paths, without which there is no bound.
constexpr std::uint64_t kFirstPathMargin = 3;

class PathsToSinks {
 public:
  PathsToSinks(const Network& network, const EdgeGraph& graph)
      : network_(&network),
        graph_(&graph),
        held_(graph.node_count()),
        taken_by_(graph.edge_count(), graph.source()),
        paths_(graph.node_count()) {
    held_[graph.source()] = true;
  }

  [[nodiscard]] std::uint64_t spent() const { return spent_; }

  // The chance that a held node reaches the sink, which is then held too. Past `end`, one path will do.
  DisjointPaths add(NodeId sink, std::uint64_t end) {
    Chains forced(*network_);
    forced.open();
    std::vector<NodeId> chain{sink};
    for (auto edge = only_way_in(sink); edge && !held_[chain.back()]; edge = only_way_in(chain.back())) {
      forced.add(graph_->part(*edge));
      chain.push_back(graph_->tail(*edge));
    }
    const NodeId node = chain.back();
    DisjointPaths paths;
    if (held_[node]) paths = {1, {1, 0}};
    Chains taken(*network_);
    while ((paths.count == 0 || (spent_ < end && paths.bound.fails > 0)) &&
           take_likeliest_path(node, taken)) {
      ++paths.count;
      const Probability bound = taken.any_works(Outcome::kFails);
      // Past the risks that are counted exactly, a further path may loosen the bound.
      if (paths.count == 1 || !less_reliable(bound, paths.bound)) paths.bound = bound;
    }
    Blame blame = taken.blame();
    for (const auto& each : forced.blame()) blame.push_back(each);
    for (const NodeId each : chain) held_[each] = true;
    return {paths.count, in_series(forced.any_works(Outcome::kFails), paths.bound), std::move(blame)};
  }

 private:
  std::optional<EdgeId> only_way_in(NodeId node) {
    std::optional<EdgeId> found;
    for (const Link link : graph_->around(node)) {
      ++spent_;
      if (!graph_->present(link.arc ^ 1)) continue;
      if (found) return std::nullopt;
      found = link.arc ^ 1;
    }
    return found;
  }

  // Searches back from the goal, over the edges that no earlier path to it holds.
  bool take_likeliest_path(NodeId goal, Chains& taken) {
    const auto expand = [&](NodeId node, auto offer) {
      for (const Link link : graph_->around(node)) {
        const EdgeId edge = link.arc ^ 1;
        if (!graph_->present(edge) || taken_by_[edge] == goal) continue;
        spent_ += kQueueEffort;
        offer(Link{link.node, edge},
              surprise(graph_->probability(edge).works, graph_->probability(edge).fails));
      }
    };
    const auto start = paths_.search(
        goal, [&](NodeId node) { return static_cast<bool>(held_[node]); }, expand);
    if (!start) return false;
    taken.open();
    for (NodeId node = *start; node != goal; node = graph_->head(paths_.way_into(node))) {
      const EdgeId edge = paths_.way_into(node);
      taken.add(graph_->part(edge));
      if (graph_->cost(edge) != kNeverFails) taken_by_[edge] = goal;
    }
    return true;
  }

  const Network* network_;
  const EdgeGraph* graph_;
  // The nodes that are reached if every earlier sink is.
  std::vector<bool> held_;
  std::vector<NodeId> taken_by_;
  ShortestPaths<double> paths_;
  std::uint64_t spent_ = 0;
};

}  // namespace

DisjointPaths bound_sink_by_sink(const Network& network, const EdgeGraph& graph, std::uint64_t effort) {
  PathsToSinks search(network, graph);
  DisjointPaths all{0, {1, 0}};
  std::uint64_t done = 0;
  for (const NodeId sink : graph.sinks()) {
    if (search.spent() > kFirstPathMargin * effort + kQueueEffort * graph.edge_count()) return {};
    const DisjointPaths paths = search.add(sink, effort * ++done / graph.sinks().size());
    all.count = std::max(all.count, paths.count);
    all.bound = in_series(all.bound, paths.bound);
    all.blame.insert(all.blame.end(), paths.blame.begin(), paths.blame.end());
  }
  return all;
}

}  // namespace layercut
