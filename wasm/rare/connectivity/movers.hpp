#pragma once

#include <memory>

#include "rare/annealing/mover.hpp"

namespace layercut {

// The edges must outlive the mover.
std::unique_ptr<Mover> make_failure_mover(const PresentEdges& edges);
std::unique_ptr<Mover> make_success_mover(const PresentEdges& edges);

}  // namespace layercut
