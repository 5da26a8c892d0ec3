#pragma once

#include <vector>

#include "reduction/relevance.hpp"

namespace layercut {

// Gives each block a new node as its entry, so that blocks share none, and then takes out every node that it
// can of those with one or two neighbours. `node_terms` is by node. Returns what that adds to the factor.
Term merge_in_series(Skeleton& graph, BlockTree& tree, const std::vector<Term>& node_terms, Formula& formula);

}  // namespace layercut
