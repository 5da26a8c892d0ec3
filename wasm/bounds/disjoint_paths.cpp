#include "bounds/disjoint_paths.hpp"

#include <algorithm>
#include <limits>
#include <vector>

#include "edges/shortest_paths.hpp"

namespace layercut {
namespace {

constexpr double kFar = std::numeric_limits<double>::infinity();
// A step of the priority queue, in edges.
constexpr std::uint64_t kQueueEffort = 12;

// Successive shortest paths, with -ln p as an edge's length.
class PathFlow {
 public:
  explicit PathFlow(const EdgeGraph& graph)
      : graph_(&graph),
        lengths_(graph.edge_count()),
        units_(graph.edge_count()),
        potential_(graph.node_count()),
        paths_(graph.node_count()) {
    for (EdgeId edge = 0; edge < graph.edge_count(); ++edge)
      lengths_[edge] = surprise(graph.probability(edge).works, graph.probability(edge).fails);
  }

  [[nodiscard]] std::uint64_t spent() const { return spent_; }

  bool add_path() {
    const auto expand = [&](NodeId node, auto offer) {
      spent_ += graph_->around(node).size();
      for (const Link link : graph_->around(node)) {
        const double reduced = std::max(0.0, length(link.arc) + potential_[node] - potential_[link.node]);
        if (reduced < kFar && offer(link, reduced)) spent_ += kQueueEffort;
      }
    };
    const NodeId sink = graph_->sink();
    if (!paths_.search(
            graph_->source(), [&](NodeId node) { return node == sink; }, expand))
      return false;
    spent_ += graph_->node_count() / 4;
    const double farthest = paths_.distance(sink);
    for (NodeId node = 0; node < graph_->node_count(); ++node)
      potential_[node] += paths_.reached(node) ? std::min(paths_.distance(node), farthest) : farthest;
    for (NodeId node = sink; node != graph_->source(); node = graph_->tail(paths_.way_into(node))) {
      ++units_[paths_.way_into(node)];
      --units_[paths_.way_into(node) ^ 1];
    }
    return true;
  }

  // Takes the flow apart into its paths.
  Chains taken_apart(const Network& network, std::size_t paths) {
    std::vector<std::int32_t> left = units_;
    std::vector<std::uint32_t> next(graph_->node_count());
    spent_ += graph_->node_count() + left.size() / 4;
    Chains chains(network);
    for (; paths > 0; --paths) {
      chains.open();
      for (NodeId node = graph_->source(); node != graph_->sink(); ++spent_) {
        const Link link = graph_->around(node)[next[node]];
        if (left[link.arc] <= 0) {
          ++next[node];
          continue;
        }
        --left[link.arc];
        chains.add(graph_->part(link.arc));
        node = link.node;
      }
    }
    return chains;
  }

 private:
  [[nodiscard]] double length(EdgeId edge) const {
    if (units_[edge] < 0) return -lengths_[edge ^ 1];
    if (units_[edge] == 0 || graph_->cost(edge) == kNeverFails) return lengths_[edge];
    return kFar;
  }

  const EdgeGraph* graph_;
  std::vector<double> lengths_;
  std::vector<std::int32_t> units_;
  std::vector<double> potential_;
  ShortestPaths<double> paths_;
  std::uint64_t spent_ = 0;
};

}  // namespace

DisjointPaths find_disjoint_paths(const Network& network, const EdgeGraph& graph, std::uint64_t effort) {
  DisjointPaths best;
  PathFlow flow(graph);
  for (std::size_t count = 1;
       best.bound.fails > 0 && (count == 1 || flow.spent() < effort) && flow.add_path(); ++count) {
    const Chains paths = flow.taken_apart(network, count);
    const Probability bound = paths.any_works(Outcome::kFails);
    if (count == 1 || less_reliable(best.bound, bound)) best = {count, bound, paths.blame()};
  }
  return best;
}

}  // namespace layercut
