#pragma once

#include <vector>

#include "network/problem.hpp"

namespace layercut {

// The risks whose strike alone leaves a sink unreached, in order. Capacities play no part. Only the arcs and
// nodes that are `present` count, and those must reach every sink.
std::vector<Part> lone_risks(const Problem& problem, const ByPart<std::uint8_t>& present);

}  // namespace layercut
