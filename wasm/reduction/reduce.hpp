#pragma once

#include <vector>

#include "network/problem.hpp"
#include "reduction/formula.hpp"

namespace layercut {

// What the reductions may rely on.
enum class Using {
  // They also drop what never works, and merge the ends of what always does.
  kProbabilities,
  // The same, but the result holds for any probabilities of the parts that may both work and fail.
  kCertainties,
  // The result holds for any probabilities of the arcs, of the risks, and of the nodes that can fail.
  kShapeOnly,
  // The other nodes keep terms of their own too, but for sources that never fail and that others can replace.
  // Those are still made one node, since many a wide network is narrow only so.
  kEveryPart,
};

// The terms whose probabilities a block's parts have.
using BlockTerms = ByPart<Term>;

// R is that of `factor` and every block in series. Where there is no path, `factor` is {0, 1} and stands
// alone.
struct ReducedProblem {
  Probability factor;
  // Each has one source, node 0, and node 1 is a sink. Terminals never fail. Arcs at the source, and at a
  // lone sink, are two-way. Without a demand, two nodes share one arc at most, or two opposite one-way arcs,
  // one listed right after the other; and with two terminals, any other node has three neighbours or more,
  // unless a risk has kept it. No two blocks share a risk. A block's risks take out arcs alone, each a
  // different set of two or more.
  std::vector<Problem> blocks;

  // How those probabilities follow from the original's.
  Formula formula;
  Term factor_term = kNever;
  std::vector<BlockTerms> block_terms;
};

// Removes irrelevant parts, splits at cut nodes, and merges arcs in series and in parallel, in linear time.
// With a demand no arcs merge, and each block must carry the whole of it.
ReducedProblem reduce(const Problem& problem, Using use = Using::kProbabilities);

}  // namespace layercut
