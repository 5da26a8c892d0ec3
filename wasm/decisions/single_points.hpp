#pragma once

#include <vector>

#include "decisions/chances.hpp"

namespace layercut {

// The parts whose failure alone brings the system down, with every other part at its best. It goes by the
// shape, so a part that is said never to fail is listed too, and so are terminals. A part that never works
// counts as absent, as do the members of a risk that always strikes. There are none where the system is down
// even at its best.
std::vector<Part> single_points_of_failure(const Problem& problem);

}  // namespace layercut
