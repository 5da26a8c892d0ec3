#pragma once

#include <cstdint>
#include <vector>

#include "importance/part_scores.hpp"
#include "network/problem.hpp"

namespace layercut {

// Each part's importance to a flow problem, by ordinary trials that look at about `effort` edges. In a
// state that meets the demand, each part that carries flow is taken out in turn.
ByPart<Measured> sample_flow_importance(const Problem& problem, std::uint64_t seed, std::uint64_t effort);

}  // namespace layercut
