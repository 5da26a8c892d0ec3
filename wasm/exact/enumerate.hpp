#pragma once

#include "basics/progress.hpp"
#include "network/problem.hpp"

namespace layercut {

// R as the sum of Pr(X) over the vectors of BAT that meet the criterion (section 3); with a demand, BAT
// runs over each arc's states. Refuses at once where that would take more than some tens of seconds.
Probability enumerate(const Problem& problem, const Progress& progress = {});

}  // namespace layercut
