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
  explicit PathsToSinks(const EdgeGraph& graph)
      : graph_(&graph),
        held_(graph.node_count()),
        taken_by_(graph.edge_count(), graph.source()),
        paths_(graph.node_count()) {
    held_[graph.source()] = true;
  }

  [[nodiscard]] std::uint64_t spent() const { return spent_; }

  // The chance that a held node reaches the sink, which is then held too. Past `end`, one path will do.
  DisjointPaths add(NodeId sink, std::uint64_t end) {
    Probability forced;
    std::vector<NodeId> chain{sink};
    for (auto edge = only_way_in(sink); edge && !held_[chain.back()]; edge = only_way_in(chain.back())) {
      forced = in_series(forced, graph_->probability(*edge));
      chain.push_back(graph_->tail(*edge));
    }
    const NodeId node = chain.back();
    DisjointPaths paths;
    if (held_[node]) paths = {1, {1, 0}};
    while (paths.count == 0 || (spent_ < end && paths.bound.fails > 0)) {
      const auto path = take_likeliest_path(node);
      if (!path) break;
      paths = {paths.count + 1, in_parallel(paths.bound, *path)};
    }
    for (const NodeId each : chain) held_[each] = true;
    return {paths.count, in_series(forced, paths.bound)};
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
  std::optional<Probability> take_likeliest_path(NodeId goal) {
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
    if (!start) return std::nullopt;
    Probability path;
    for (NodeId node = *start; node != goal; node = graph_->head(paths_.way_into(node))) {
      const EdgeId edge = paths_.way_into(node);
      path = in_series(path, graph_->probability(edge));
      if (graph_->cost(edge) != kNeverFails) taken_by_[edge] = goal;
    }
    return path;
  }

  const EdgeGraph* graph_;
  // The nodes that are reached if every earlier sink is.
  std::vector<bool> held_;
  std::vector<NodeId> taken_by_;
  ShortestPaths<double> paths_;
  std::uint64_t spent_ = 0;
};

}  // namespace

DisjointPaths bound_sink_by_sink(const EdgeGraph& graph, std::uint64_t effort) {
  PathsToSinks search(graph);
  DisjointPaths all{0, {1, 0}};
  std::uint64_t done = 0;
  for (const NodeId sink : graph.sinks()) {
    if (search.spent() > kFirstPathMargin * effort + kQueueEffort * graph.edge_count()) return {};
    const DisjointPaths paths = search.add(sink, effort * ++done / graph.sinks().size());
    all = {std::max(all.count, paths.count), in_series(all.bound, paths.bound)};
  }
  return all;
}

}  // namespace layercut
