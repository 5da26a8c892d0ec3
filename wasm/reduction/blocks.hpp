#pragma once

// The last step of a reduction: from what is left of the skeleton to a problem for each block.

#include <optional>
#include <vector>

#include "reduction/reduce.hpp"
#include "reduction/relevance.hpp"
#include "reduction/shared_risks.hpp"

namespace layercut {

// An arc of a block, between nodes of the skeleton.
struct Remnant {
  NodeId from;
  NodeId to;
  Term term;
  bool directed;
  // With a demand, the arc whose capacities it has; none where it is unlimited.
  std::optional<ArcId> original = std::nullopt;
};

struct Remains {
  BlockTree tree;
  // By block.
  std::vector<std::vector<Remnant>> arcs;
  // By node of the skeleton.
  std::vector<Term> node_terms;
};

// Completes `result`, which has its formula and its factor's term. Blocks that share a risk become one.
// `values` are those of the terms so far.
void add_blocks(const Problem& problem, Remains remains, SharedRisks& risks, std::vector<Probability> values,
                ReducedProblem& result);

}  // namespace layercut
