#include <algorithm>
#include <numeric>
#include <tuple>

#include "exact/frontier/node_order.hpp"

namespace layercut::frontier {
namespace {

using Distances = std::vector<std::int32_t>;

// In arcs; -1 out of reach.
Distances distances_from(const Network& graph, NodeId start) {
  Distances distances(graph.node_count(), -1);
  distances[start] = 0;
  std::vector<NodeId> queue{start};
  for (std::size_t i = 0; i < queue.size(); ++i) {
    for (const Link link : graph.out(queue[i])) {
      if (distances[link.node] >= 0) continue;
      distances[link.node] = distances[queue[i]] + 1;
      queue.push_back(link.node);
    }
  }
  return distances;
}

template <class Key>
NodeId highest(const Network& graph, Key key) {
  NodeId best = 0;
  for (NodeId node = 1; node < graph.node_count(); ++node) {
    if (key(node) > key(best)) best = node;
  }
  return best;
}

// A step toward one landmark is a step away from the other, so a line across the mesh spans two differences.
// `shift`, 0 or 1, says which two.
NodeOrder order_between(const Distances& from, const Distances& to, int shift) {
  NodeOrder order(from.size());
  std::iota(order.begin(), order.end(), 0);
  const auto key = [&](NodeId node) {
    return std::tuple((from[node] - to[node] + shift) >> 1, from[node], to[node], node);
  };
  std::sort(order.begin(), order.end(), [&](NodeId a, NodeId b) { return key(a) < key(b); });
  return order;
}

}  // namespace

std::vector<NodeOrder> straight_orders(const Network& graph) {
  const auto from_farthest = [&](const Distances& from) {
    return distances_from(graph, highest(graph, [&](NodeId node) { return from[node]; }));
  };
  // Two opposite corners, and then the two that lie midway between those.
  const Distances end = from_farthest(distances_from(graph, graph.source()));
  const Distances start = from_farthest(end);
  const auto from_midway = [&](const Distances& avoided) {
    // Where a reduction has cut a corner off, the node inside it ties with those on the rim.
    const auto key = [&](NodeId node) {
      return std::tuple(std::min(start[node], end[node]) + avoided[node], avoided[node]);
    };
    return distances_from(graph, highest(graph, key));
  };
  const Distances left = from_midway(from_midway(Distances(graph.node_count())));
  const Distances right = from_midway(left);
  std::vector<NodeOrder> orders;
  for (const int shift : {0, 1}) {
    orders.push_back(order_between(start, left, shift));
    orders.push_back(order_between(start, right, shift));
    orders.push_back(order_between(end, left, shift));
  }
  return orders;
}

}  // namespace layercut::frontier
