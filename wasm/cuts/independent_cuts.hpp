#pragma once

#include <cstdint>

#include "cuts/shortlist.hpp"

namespace layercut {

struct Searched {
  // Edges looked at.
  std::uint64_t spent = 0;
  // Whether it stopped because no further cut could be of use.
  bool complete = true;
};

// Hands `taker` the minimal cuts of a problem without risks, the likeliest about first. It looks at `effort`
// edges, and in a hurry at as many again if the taker is not full by then.
Searched search_independent_cuts(const Problem& problem, std::uint64_t effort, CutTaker& taker);

}  // namespace layercut
