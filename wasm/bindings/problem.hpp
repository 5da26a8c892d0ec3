#pragma once

// Reads web/engine/pack.ts's PackedNetwork.

#include "bindings/convert.hpp"
#include "network/law.hpp"

namespace layercut::bindings {

Problem to_problem(const val& packed);

// The same with no heed to its figures, of which it needs none: any part may work or fail, unless it can
// carry nothing.
Problem to_shape(const val& packed);

// A number for every part, or, if `optional`, for none.
ByPart<double> to_column(const val& array, const Problem& problem, bool optional = false);
std::vector<Part> to_part_list(const val& array, const Problem& problem);

// {arcs, nodes}, each a list of `convert(value)`.
template <class Value, class Convert>
val by_kind_to_js(const ByPart<Value>& values, Convert convert) {
  return object({{"arcs", to_js(values.arcs(), convert)}, {"nodes", to_js(values.nodes(), convert)}});
}
template <class Value>
val by_kind_to_js(const ByPart<Value>& values) {
  return by_kind_to_js(values, [](const Value& value) { return to_js(value); });
}

// For a call that knows only the two-terminal question. Any other is refused.
Network to_network(const val& packed);

// Its parts as they are given, figures or none, and its mission time.
std::vector<GivenPart> to_arcs(const val& packed);
std::vector<GivenPart> to_nodes(const val& packed);
std::optional<double> to_hours(const val& packed);

}  // namespace layercut::bindings
