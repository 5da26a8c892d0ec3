#pragma once

// Heuristics for an order of the nodes that keeps the frontier narrow: the nodes already taken that still
// have a neighbour to come. `graph` has one two-way arc for each pair of neighbours, and need not be
// connected.

#include <cstddef>
#include <cstdint>
#include <vector>

#include "network/network.hpp"

namespace layercut::frontier {

using NodeOrder = std::vector<NodeId>;

// How a greedy order picks the next node among the frontier's neighbours.
enum class Greed {
  // The one found first: breadth-first search.
  kOldest,
  // The one that leaves the frontier narrowest, then the one with most neighbours taken.
  kNarrowest,
};

// O(m log m). Given `flow`, the same nodes with one-way arcs, a node waits for those that lead to it as long
// as any other can go: an acyclic network gets a topological order.
NodeOrder greedy_order(const Network& graph, NodeId start, Greed greed, const Network* flow = nullptr);

// Orders that cross a mesh from one side to the other, where the rest grow from a corner. Each node on such a
// frontier has one arc left, which is what keeps failing nodes cheap.
std::vector<NodeOrder> straight_orders(const Network& graph);

// Grows the `breadth` most promising orders side by side. Adds its elementary steps to `effort`, and gives
// up, with an empty order, past `most_effort`.
NodeOrder beam_order(const Network& graph, NodeId start, std::size_t breadth, double& effort,
                     double most_effort);

}  // namespace layercut::frontier
