#pragma once

#include "bindings/problem.hpp"
#include "trace/nesting.hpp"

namespace layercut::bindings {

LAYERCUT_RECORD(Nest, probability, parallel, terms);
LAYERCUT_RECORD(Worked, value, by_hand);

}  // namespace layercut::bindings
