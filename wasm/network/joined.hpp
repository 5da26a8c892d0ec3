#pragma once

#include <span>

#include "network/problem.hpp"

namespace layercut {

// One problem that works when all of these do. Each has one source, and terminals that never fail, as the
// blocks of a reduced problem have. Flows must share their demand.
Problem joined(std::span<const Problem> blocks);

}  // namespace layercut
