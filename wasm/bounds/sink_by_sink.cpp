#include "bounds/sink_by_sink.hpp"

#include <algorithm>
#include <cstdint>
#include <functional>
#include <optional>
#include <queue>
#include <utility>
#include <vector>

namespace layercut {

namespace {

// A step of the priority queue, in edges.
constexpr std::uint64_t kQueueWork = 12;
// How far past the effort the search goes for first paths, without which there is no bound.
constexpr std::uint64_t kFirstPathMargin = 3;

class PathsToSinks {
 public:
  explicit PathsToSinks(const FlowGraph& graph)
      : graph_(&graph),
        held_(graph.node_count()),
        taken_by_(graph.edge_count(), graph.source()),
        visits_(graph.node_count()) {
    held_[graph.source()] = true;
  }

  [[nodiscard]] std::uint64_t work() const { return work_; }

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
    while (paths.count == 0 || (work_ < end && paths.bound.fails > 0)) {
      const auto path = take_likeliest_path(node);
      if (!path) break;
      paths = {paths.count + 1, in_parallel(paths.bound, *path)};
    }
    for (const NodeId each : chain) held_[each] = true;
    return {paths.count, in_series(forced, paths.bound)};
  }

 private:
  struct Visit {
    std::uint64_t search = 0;
    double distance = 0;
    EdgeId onward = 0;
  };

  std::optional<EdgeId> only_way_in(NodeId node) {
    std::optional<EdgeId> found;
    for (const Link link : graph_->around(node)) {
      ++work_;
      if (!graph_->present(link.arc ^ 1)) continue;
      if (found) return std::nullopt;
      found = link.arc ^ 1;
    }
    return found;
  }

  // Dijkstra's search back from the goal, over the edges that no earlier path to it holds.
  std::optional<Probability> take_likeliest_path(NodeId goal) {
    using Entry = std::pair<double, NodeId>;
    std::priority_queue<Entry, std::vector<Entry>, std::greater<>> queue;
    visits_[goal] = {++searches_, 0, 0};
    for (queue.emplace(0, goal); !queue.empty() && !held_[queue.top().second];) {
      const auto [so_far, node] = queue.top();
      queue.pop();
      if (so_far > visits_[node].distance) continue;
      for (const Link link : graph_->around(node)) {
        const EdgeId edge = link.arc ^ 1;
        if (!graph_->present(edge) || taken_by_[edge] == goal) continue;
        work_ += kQueueWork;
        const double next =
            so_far + surprise(graph_->probability(edge).works, graph_->probability(edge).fails);
        if (visits_[link.node].search == searches_ && visits_[link.node].distance <= next) continue;
        visits_[link.node] = {searches_, next, edge};
        queue.emplace(next, link.node);
      }
    }
    if (queue.empty()) return std::nullopt;
    Probability path;
    for (NodeId node = queue.top().second; node != goal; node = graph_->head(visits_[node].onward)) {
      const EdgeId edge = visits_[node].onward;
      path = in_series(path, graph_->probability(edge));
      if (graph_->cost(edge) != kNeverFails) taken_by_[edge] = goal;
    }
    return path;
  }

  const FlowGraph* graph_;
  // The nodes that are reached if every earlier sink is.
  std::vector<bool> held_;
  std::vector<NodeId> taken_by_;
  std::vector<Visit> visits_;
  std::uint64_t searches_ = 0;
  std::uint64_t work_ = 0;
};

}  // namespace

DisjointPaths bound_sink_by_sink(const FlowGraph& graph, std::uint64_t effort) {
  PathsToSinks search(graph);
  DisjointPaths all{0, {1, 0}};
  std::uint64_t done = 0;
  for (const NodeId sink : graph.sinks()) {
    if (search.work() > kFirstPathMargin * effort + kQueueWork * graph.edge_count()) return {};
    const DisjointPaths paths = search.add(sink, effort * ++done / graph.sinks().size());
    all = {std::max(all.count, paths.count), in_series(all.bound, paths.bound)};
  }
  return all;
}

}  // namespace layercut
