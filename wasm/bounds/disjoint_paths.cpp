#include "bounds/disjoint_paths.hpp"

#include <algorithm>
#include <functional>
#include <limits>
#include <queue>
#include <utility>
#include <vector>

namespace layercut {
namespace {

constexpr double kFar = std::numeric_limits<double>::infinity();
// A step of the priority queue, in edges.
constexpr std::uint64_t kQueueWork = 12;

// Successive shortest paths, with -ln p as an edge's length.
class PathFlow {
 public:
  explicit PathFlow(const FlowGraph& graph)
      : graph_(&graph),
        lengths_(graph.edge_count()),
        units_(graph.edge_count()),
        potential_(graph.node_count()) {
    for (EdgeId edge = 0; edge < graph.edge_count(); ++edge)
      lengths_[edge] = surprise(graph.probability(edge).works, graph.probability(edge).fails);
  }

  [[nodiscard]] std::uint64_t work() const { return work_; }

  bool add_path() {
    std::vector<double> distance(graph_->node_count(), kFar);
    std::vector<EdgeId> reached_by(graph_->node_count());
    using Entry = std::pair<double, NodeId>;
    std::priority_queue<Entry, std::vector<Entry>, std::greater<>> queue;
    queue.emplace(distance[graph_->source()] = 0, graph_->source());
    while (!queue.empty() && queue.top().second != graph_->sink()) {
      const auto [so_far, node] = queue.top();
      queue.pop();
      if (so_far > distance[node]) continue;
      work_ += graph_->around(node).size();
      for (const Link link : graph_->around(node)) {
        const double next =
            so_far + std::max(0.0, length(link.arc) + potential_[node] - potential_[link.node]);
        if (next >= distance[link.node]) continue;
        work_ += kQueueWork;
        reached_by[link.node] = link.arc;
        queue.emplace(distance[link.node] = next, link.node);
      }
    }
    if (queue.empty()) return false;
    work_ += graph_->node_count() / 4;
    for (NodeId node = 0; node < graph_->node_count(); ++node)
      potential_[node] += std::min(distance[node], distance[graph_->sink()]);
    for (NodeId node = graph_->sink(); node != graph_->source(); node = graph_->tail(reached_by[node])) {
      ++units_[reached_by[node]];
      --units_[reached_by[node] ^ 1];
    }
    return true;
  }

  // Takes the flow apart into its paths.
  Probability any_works(std::size_t paths) {
    std::vector<std::int32_t> left = units_;
    std::vector<std::uint32_t> next(graph_->node_count());
    work_ += graph_->node_count() + left.size() / 4;
    Probability any{0, 1};
    for (; paths > 0; --paths) {
      Probability path;
      for (NodeId node = graph_->source(); node != graph_->sink(); ++work_) {
        const Link link = graph_->around(node)[next[node]];
        if (left[link.arc] <= 0) {
          ++next[node];
          continue;
        }
        --left[link.arc];
        path = in_series(path, graph_->probability(link.arc));
        node = link.node;
      }
      any = in_parallel(any, path);
    }
    return any;
  }

 private:
  [[nodiscard]] double length(EdgeId edge) const {
    if (units_[edge] < 0) return -lengths_[edge ^ 1];
    if (units_[edge] == 0 || graph_->cost(edge) == kNeverFails) return lengths_[edge];
    return kFar;
  }

  const FlowGraph* graph_;
  std::vector<double> lengths_;
  std::vector<std::int32_t> units_;
  std::vector<double> potential_;
  std::uint64_t work_ = 0;
};

}  // namespace

DisjointPaths find_disjoint_paths(const FlowGraph& graph, std::uint64_t effort) {
  DisjointPaths best;
  PathFlow flow(graph);
  for (std::size_t count = 1; best.bound.fails > 0 && (count == 1 || flow.work() < effort) && flow.add_path();
       ++count) {
    const Probability bound = flow.any_works(count);
    if (count == 1 || less_reliable(best.bound, bound)) best = {count, bound};
  }
  return best;
}

}  // namespace layercut
