#pragma once

#include <span>

#include "decisions/doubled.hpp"

namespace layercut {

// A stand-in for what doubling each candidate would gain once `doubled` are, good only for picking: the
// chances of the likeliest cuts that its twin would mend, summed. The other parts have 0.
ByPart<double> gains_from_cuts(const Problem& problem, std::span<const Part> doubled,
                               std::span<const Part> candidates, Route route);

}  // namespace layercut
