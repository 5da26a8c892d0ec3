#pragma once

#include <vector>

#include "network/formula.hpp"
#include "network/network.hpp"

namespace layercut {

// What the reductions may rely on.
enum class Using {
  // They also drop what never works, and merge the ends of what always does.
  kProbabilities,
  // The result holds for any probabilities of the arcs and of the nodes that can fail.
  kShapeOnly,
};

// R is that of `factor` and every block in series. Where there is no path, `factor` is {0, 1} and stands
// alone.
struct Reduced {
  struct Terms {
    std::vector<Term> nodes;
    std::vector<Term> arcs;
  };

  Probability factor;
  // Their terminals never fail, and their arcs at the terminals are two-way. Any other node has three
  // neighbours or more. Two nodes share one arc at most, or two opposite one-way arcs, one listed right after
  // the other.
  std::vector<Network> blocks;

  // How those probabilities follow from the original's.
  Formula formula;
  Term factor_term = kNever;
  std::vector<Terms> block_terms;
};

// Removes irrelevant parts, splits at cut nodes, and merges arcs in series and in parallel, in linear time.
Reduced reduce(const Network& network, Using use = Using::kProbabilities);

}  // namespace layercut
