#pragma once

// Reads web/engine/pack.ts's PackedNetwork.

#include <optional>
#include <vector>

#include "bindings/convert.hpp"
#include "decisions/doubled.hpp"
#include "network/law.hpp"
#include "network/variants.hpp"

namespace layercut::bindings {

LAYERCUT_RECORD(Probability, works, fails);
LAYERCUT_RECORD(Interval, low, high);
LAYERCUT_NAMES(Axis, "p", "time", "availability");

template <>
struct Js<Problem> {
  static Problem from(const val& packed);
};

// For a call that knows only the two-terminal question. Any other is refused.
template <>
struct Js<Network> {
  static Network from(const val& packed) { return two_terminal_network(from_js<Problem>(packed)); }
};

// The problem with no heed to its figures, of which it needs none: any part may work or fail, unless it can
// carry nothing.
Problem to_shape(const val& packed);

// Its parts as they are given, figures or none, and its mission time.
std::vector<GivenPart> to_arcs(const val& packed);
std::vector<GivenPart> to_nodes(const val& packed);
std::vector<GivenPart> to_risks(const val& packed);
std::optional<double> to_hours(const val& packed);

inline Route to_route(const val& packed) {
  return packed["otherRoute"].isTrue() ? Route::kOther : Route::kSame;
}

// There must be a value for every part.
template <class T>
ByPart<T> to_column(const std::vector<T>& values, const Problem& problem) {
  const Parts parts = problem.network().parts();
  if (values.size() != parts.count())
    throw Refusal("Give one number for each arc, then for each node, and then for each risk.");
  return by_part(parts, [&](Part part) { return values[static_cast<std::size_t>(part)]; });
}

}  // namespace layercut::bindings
