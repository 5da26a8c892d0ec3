#pragma once

// A cover of some arcs and nodes is a set of parts whose failure takes them all out: each by its own failure,
// or by one of its risks.

#include <cstdint>
#include <span>

#include "cuts/shortlist.hpp"

namespace layercut {

// Hands `taker` every cover that is of use to it and has no part to spare, and some that have. A part whose
// cost is kNeverFails is in none. It stops short after `effort`, and returns what it has spent.
std::uint64_t search_covers(const Network& network, std::span<const Part> members, const ByPart<Cost>& costs,
                            std::uint64_t effort, CutTaker& taker);

}  // namespace layercut
