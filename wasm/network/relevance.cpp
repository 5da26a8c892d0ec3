#include "network/relevance.hpp"

#include <algorithm>
#include <utility>

namespace layercut {
namespace {

using Way = Skeleton::Way;

// Isolates the nodes that `start` does not reach, or, going backward, that do not reach it.
void keep_reached(Skeleton& graph, NodeId start, bool backward) {
  std::vector<bool> reached(graph.node_count());
  std::vector<NodeId> stack{start};
  reached[start] = true;
  while (!stack.empty()) {
    const NodeId node = stack.back();
    stack.pop_back();
    for (Way way = graph.first(node); way != Skeleton::kNoWay; way = graph.next(way)) {
      if (reached[graph.to(way)] || graph.term(backward ? Skeleton::opposite(way) : way) == kNever) continue;
      reached[graph.to(way)] = true;
      stack.push_back(graph.to(way));
    }
  }
  for (NodeId node = 0; node < graph.node_count(); ++node) {
    if (!reached[node]) graph.isolate(node);
  }
}

// A depth-first tree that ignores direction, with Hopcroft and Tarjan's low points.
struct Tree {
  struct Visit {
    std::uint32_t number = 0;
    std::uint32_t low = 0;
    NodeId parent = 0;
    Way next = Skeleton::kNoWay;
  };
  std::vector<Visit> visits;
  std::vector<NodeId> preorder;

  Tree(const Skeleton& graph, NodeId root) : visits(graph.node_count()) {
    enter(graph, root, root);
    for (NodeId node = root; node != root || visits[root].next != Skeleton::kNoWay;) {
      Visit& visit = visits[node];
      if (visit.next == Skeleton::kNoWay) {
        node = visit.parent;
        visits[node].low = std::min(visits[node].low, visit.low);
        continue;
      }
      const NodeId neighbour = graph.to(visit.next);
      visit.next = graph.next(visit.next);
      if (visits[neighbour].number != 0) {
        visit.low = std::min(visit.low, visits[neighbour].number);
      } else {
        const NodeId parent = std::exchange(node, neighbour);
        enter(graph, node, parent);
      }
    }
  }

  void enter(const Skeleton& graph, NodeId node, NodeId parent) {
    preorder.push_back(node);
    const auto number = static_cast<std::uint32_t>(preorder.size());
    visits[node] = {number, number, parent, graph.first(node)};
  }

  // Whether the link from a node's parent is the first of a block.
  [[nodiscard]] bool opens_block(NodeId node) const {
    return visits[node].low >= visits[visits[node].parent].number;
  }
};

Chain keep_chain(Skeleton& graph, NodeId source, NodeId sink) {
  const Tree tree(graph, source);
  Chain chain{{}, std::vector<std::uint32_t>(graph.node_count())};
  if (tree.visits[sink].number == 0) return chain;
  std::vector<bool> on_path(graph.node_count());
  for (NodeId node = sink; node != source; node = tree.visits[node].parent) on_path[node] = true;
  for (const NodeId node : tree.preorder) {
    if (node == source) continue;
    const NodeId parent = tree.visits[node].parent;
    if (!tree.opens_block(node)) {
      chain.block[node] = chain.block[parent];
    } else if (on_path[node]) {
      chain.gates.push_back(parent);
      chain.block[node] = static_cast<std::uint32_t>(chain.gates.size());
    }
  }
  chain.gates.push_back(sink);
  for (NodeId node = 0; node < graph.node_count(); ++node) {
    if (node != source && chain.block[node] == 0) graph.isolate(node);
  }
  for (Way way = 0; way < graph.way_count(); ++way) {
    const std::uint32_t here = chain.block[graph.from(way)];
    const std::uint32_t there = chain.block[graph.to(way)];
    if (there < here || (there == here && chain.is_gate(graph.from(way)))) graph.close(way);
  }
  return chain;
}

bool has_one_way_link(const Skeleton& graph) {
  for (Way way = 0; way < graph.way_count(); ++way) {
    if (graph.term(way) == kNever && graph.linked(way)) return true;
  }
  return false;
}

}  // namespace

Chain keep_relevant(Skeleton& graph, NodeId source, NodeId sink) {
  if (!has_one_way_link(graph)) return keep_chain(graph, source, sink);
  // Each removal can expose more. A fixed number of rounds keeps the time linear, and what is missed only
  // costs time.
  constexpr int kRounds = 3;
  Chain chain;
  for (int round = 0; round < kRounds; ++round) {
    keep_reached(graph, source, false);
    keep_reached(graph, sink, true);
    chain = keep_chain(graph, source, sink);
  }
  return chain;
}

}  // namespace layercut
