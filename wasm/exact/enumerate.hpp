#pragma once

#include "network/network.hpp"
#include "network/progress.hpp"

namespace layercut {

// R as the sum of Pr(X) over the vectors of BAT that PLSA finds connected (section 3). Refuses at once where
// that would take more than some tens of seconds.
Probability enumerate(const Network& network, const Progress& progress = {});

}  // namespace layercut
