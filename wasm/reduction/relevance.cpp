#include "reduction/relevance.hpp"

#include <algorithm>
#include <utility>

namespace layercut {
namespace {

using Way = Skeleton::Way;

// Isolates the nodes that none of `stack` reaches, or, going backward, that reach none of them.
void keep_reached(Skeleton& graph, std::vector<NodeId> stack, bool backward) {
  std::vector<bool> reached(graph.node_count());
  for (const NodeId start : stack) reached[start] = true;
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
struct DepthFirst {
  struct Visit {
    std::uint32_t number = 0;
    std::uint32_t low = 0;
    NodeId parent = 0;
    Way next = Skeleton::kNoWay;
  };
  std::vector<Visit> visits;
  std::vector<NodeId> preorder;

  DepthFirst(const Skeleton& graph, NodeId root) : visits(graph.node_count()) {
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

BlockTree find_blocks(const Skeleton& graph, NodeId source, const std::vector<NodeId>& sinks) {
  const DepthFirst search(graph, source);
  const std::uint32_t count = graph.node_count();
  BlockTree tree{{source}, {}, std::vector<std::uint32_t>(count), std::vector<bool>(count), {}};
  std::vector<bool> on_path(count);
  for (const NodeId sink : sinks) {
    if (search.visits[sink].number == 0) return {};
    tree.required[sink] = true;
    for (NodeId node = sink; !on_path[node]; node = search.visits[node].parent) on_path[node] = true;
  }
  for (const NodeId node : search.preorder) {
    if (node == source) continue;
    const NodeId parent = search.visits[node].parent;
    if (!search.opens_block(node)) {
      tree.block[node] = tree.block[parent];
    } else if (on_path[node]) {
      tree.block[node] = static_cast<std::uint32_t>(tree.entries.size());
      tree.entries.push_back(parent);
      tree.required[parent] = parent != source;
    }
  }
  tree.required_count.resize(tree.entries.size());
  tree.turn.reserve(count);
  for (NodeId node = 0; node < count; ++node) {
    tree.required_count[tree.block[node]] += tree.required[node] ? 1 : 0;
    tree.turn.push_back(search.visits[node].number);
  }
  return tree;
}

BlockTree keep_blocks(Skeleton& graph, NodeId source, const std::vector<NodeId>& sinks) {
  BlockTree tree = find_blocks(graph, source, sinks);
  if (tree.entries.empty()) return tree;
  for (NodeId node = 0; node < graph.node_count(); ++node) {
    if (node != source && tree.block[node] == 0) graph.isolate(node);
  }
  for (Way way = 0; way < graph.way_count(); ++way) {
    const std::uint32_t here = tree.block[graph.from(way)];
    const std::uint32_t there = tree.block[graph.to(way)];
    if (there < here || (there == here && tree.ends_block(graph.from(way)))) graph.close(way);
  }
  return tree;
}

bool has_one_way_link(const Skeleton& graph) {
  for (Way way = 0; way < graph.way_count(); ++way) {
    if (graph.term(way) == kNever && graph.linked(way)) return true;
  }
  return false;
}

}  // namespace

BlockTree keep_relevant(Skeleton& graph, NodeId source, const std::vector<NodeId>& sinks) {
  if (!has_one_way_link(graph)) return keep_blocks(graph, source, sinks);
  // Each removal can expose more. A fixed number of rounds keeps the time linear, and what is missed only
  // costs time.
  constexpr int kRounds = 3;
  BlockTree tree;
  for (int round = 0; round < kRounds; ++round) {
    keep_reached(graph, {source}, false);
    keep_reached(graph, sinks, true);
    tree = keep_blocks(graph, source, sinks);
  }
  return tree;
}

}  // namespace layercut
