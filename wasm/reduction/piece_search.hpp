#pragma once

#include <cstdint>
#include <vector>

#include "reduction/skeleton.hpp"

namespace layercut {

// A connected set of nodes, none of them a terminal, that is tied to the rest of a graph only at its two
// ends. It is all that `inner` reaches without passing an end. Directions play no part.
struct TwoNodePiece {
  NodeId inner;
  // The same node twice, where the piece hangs from one node or from none.
  NodeId from;
  NodeId to;
  // The links at its nodes, those between two of them counted twice.
  std::uint64_t size;
};

struct FoundPieces {
  // The smallest first. They may overlap.
  std::vector<TwoNodePiece> pieces;
  // How many times the search looked at a link.
  std::uint64_t steps = 0;
};

// Every piece of the graph is found, or holds one that is, unless the search stops at about `most_steps`.
// `terminal` is by node, and marks at least one. A mesh takes some tens of steps a link.
FoundPieces find_pieces(const Skeleton& graph, const std::vector<bool>& terminal, double most_steps);

}  // namespace layercut
