#pragma once

// Comparing chances, which may lie very near 0 or 1.

#include "network/problem.hpp"

namespace layercut {

// Whether it is sometimes up and sometimes down.
inline bool is_uncertain(Probability part) { return part.works > 0 && part.fails > 0; }

// Compares on the side that has the digits. A difference within `tolerance` of that side is none.
inline bool more_reliable(Probability a, Probability b, double tolerance = 0) {
  return b.fails < b.works ? a.fails < b.fails * (1 - tolerance) : a.works > b.works * (1 + tolerance);
}

// How much more reliable `after` is, from the side that has the digits.
inline double rise(Probability before, Probability after) {
  return before.fails < before.works ? before.fails - after.fails : after.works - before.works;
}

// Exact values that differ by less than this share are equal: the solvers promise ten digits.
constexpr double kSameValue = 1e-10;

}  // namespace layercut
