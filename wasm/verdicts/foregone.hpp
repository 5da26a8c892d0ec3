#pragma once

#include <optional>

#include "network/problem.hpp"

namespace layercut {

// R, where it is 0 or 1 whatever the parts that are left to chance do.
std::optional<Probability> foregone(const Problem& problem);

}  // namespace layercut
