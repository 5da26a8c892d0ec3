#pragma once

#include "reduction/reduce.hpp"

namespace layercut::tree {

// An arc holds all its risks open at once, though a long link meets them one after another. Where that makes
// for a better tree, this draws such an arc out into a chain, with a new arc that never fails for each risk.
// The block's arcs, nodes and risks keep their ids. Returns the effort of looking.
double spread_risks(Problem& block, BlockTerms& terms);

}  // namespace layercut::tree
