#pragma once

// Reads web/engine/pack.ts's PackedNetwork.

#include "bindings/convert.hpp"
#include "network/law.hpp"

namespace layercut::bindings {

Problem to_problem(const val& packed);

// For a call that knows only the two-terminal question. Any other is refused.
Network to_network(const val& packed);

// Its parts as they are given, figures or none, and its mission time.
std::vector<GivenPart> to_arcs(const val& packed);
std::vector<GivenPart> to_nodes(const val& packed);
std::optional<double> to_hours(const val& packed);

}  // namespace layercut::bindings
