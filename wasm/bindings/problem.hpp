#pragma once

// Reads web/engine/pack.ts's PackedNetwork.

#include "bindings/convert.hpp"
#include "network/problem.hpp"

namespace layercut::bindings {

Problem to_problem(const val& packed);

// For a call that knows only the two-terminal question. Any other is refused.
Network to_network(const val& packed);

}  // namespace layercut::bindings
