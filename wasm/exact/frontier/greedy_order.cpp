#include <array>
#include <functional>
#include <queue>

#include "exact/frontier/node_order.hpp"

namespace layercut::frontier {
namespace {

class Greedy {
 public:
  Greedy(const Network& graph, Greed greed, const Network* flow)
      : graph_(graph), greed_(greed), flow_(flow), nodes_(graph.node_count()) {
    for (NodeId node = 0; node < graph.node_count(); ++node)
      nodes_[node].open = static_cast<int>(graph.out(node).size());
    if (flow == nullptr) return;
    for (const Arc& arc : flow->arcs()) {
      if (arc.directed) ++nodes_[arc.to].awaited;
    }
    nodes_[graph.sink()].awaited = 1;
  }

  NodeOrder run(NodeId start) {
    NodeOrder order;
    order.reserve(nodes_.size());
    offer(start);
    for (NodeId unseen = 0; order.size() < nodes_.size();) {
      while (queue_.empty()) offer(unseen++);
      const Rank best = queue_.top();
      queue_.pop();
      const auto node = static_cast<NodeId>(best.back());
      if (nodes_[node].taken || best != rank(node)) continue;
      order.push_back(node);
      take(node);
    }
    return order;
  }

 private:
  struct Node {
    // Neighbours not yet taken, and taken.
    int open = 0;
    int met = 0;
    // Frontier nodes whose last neighbour this is.
    int frees = 0;
    int awaited = 0;
    int found = 0;
    bool taken = false;
  };
  // The lowest goes first. It ends with the node.
  using Rank = std::array<int, 5>;

  [[nodiscard]] Rank rank(NodeId id) const {
    const Node& node = nodes_[id];
    const int waits = node.awaited > 0 ? 1 : 0;
    if (greed_ == Greed::kOldest) return {waits, 0, 0, node.found, static_cast<int>(id)};
    return {waits, (node.open > 0 ? 1 : 0) - node.frees, -node.met, node.found, static_cast<int>(id)};
  }

  void offer(NodeId id) {
    if (nodes_[id].taken) return;
    if (nodes_[id].found == 0) nodes_[id].found = ++found_;
    queue_.push(rank(id));
  }

  void credit_last_neighbour(NodeId id) {
    if (!nodes_[id].taken || nodes_[id].open != 1) return;
    for (const Link link : graph_.out(id)) {
      if (nodes_[link.node].taken) continue;
      ++nodes_[link.node].frees;
      offer(link.node);
    }
  }

  void take(NodeId id) {
    nodes_[id].taken = true;
    if (flow_ != nullptr) {
      for (const Link link : flow_->out(id)) {
        if (flow_->arcs()[link.arc].directed) --nodes_[link.node].awaited;
      }
    }
    for (const Link link : graph_.out(id)) {
      --nodes_[link.node].open;
      ++nodes_[link.node].met;
      offer(link.node);
      credit_last_neighbour(link.node);
    }
    credit_last_neighbour(id);
  }

  const Network& graph_;
  Greed greed_;
  const Network* flow_;
  std::vector<Node> nodes_;
  int found_ = 0;
  // A node is queued anew whenever its rank changes, and stale entries are passed over.
  std::priority_queue<Rank, std::vector<Rank>, std::greater<>> queue_;
};

}  // namespace

NodeOrder greedy_order(const Network& graph, NodeId start, Greed greed, const Network* flow) {
  return Greedy(graph, greed, flow).run(start);
}

}  // namespace layercut::frontier
