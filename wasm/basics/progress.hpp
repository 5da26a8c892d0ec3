#pragma once

#include <functional>

namespace layercut {

// Hears how far a long computation is, from 0 to 1. It may be empty.
using Progress = std::function<void(double)>;

}  // namespace layercut
