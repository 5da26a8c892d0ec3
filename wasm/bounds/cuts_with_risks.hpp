#pragma once

#include <cstdint>

#include "bounds/chains.hpp"
#include "network/problem.hpp"

namespace layercut {

// Cuts that fail independently, each of which must work.
struct NeededCuts {
  std::size_t count = 0;
  // `works` is the chance that all do, which the reliability cannot exceed.
  Probability bound;
  Blame blame = {};
};

// Each member of a risk has a copy of its own, as `split` makes them. The system is at least as likely to
// have this outcome.
Problem with_risks_split(const Problem& problem, Outcome outcome);

// Disjoint cuts of a problem without a demand, whose sinks are all within reach. A risk counts in the one cut
// where it does most harm, and spares the others.
NeededCuts find_cuts_with_risks(const Problem& problem, std::uint64_t effort);

}  // namespace layercut
