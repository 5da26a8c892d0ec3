#pragma once

#include <cstdint>

#include "cuts/shortlist.hpp"

namespace layercut {

// Hands `list` minimal cuts of a problem with risks, each once, and returns whether the likeliest are surely
// among them. It looks at about `effort` edges at most.
bool search_shared_cuts(const Problem& problem, std::uint64_t effort, CutTaker& list);

}  // namespace layercut
