#pragma once

#include <memory>

#include "rare/model.hpp"

namespace layercut {

// The model's mover, which moves only the edges; and then the risks, if there are any.
std::unique_ptr<Mover> mover_with_risks(Model& model, Outcome outcome);

}  // namespace layercut
