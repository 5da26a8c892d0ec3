#pragma once

#include <cstdint>
#include <vector>

#include "network/problem.hpp"

namespace layercut {

// Up to about `most` demands at which to draw a flow problem's reliability: rising evenly to the greatest
// flow, or to twice the problem's demand where the flow has no limit. That demand is one of them.
std::vector<double> demand_levels(const Problem& problem, std::uint32_t most);

}  // namespace layercut
