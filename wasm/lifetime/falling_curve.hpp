#pragma once

// A curve of R that never rises, known at some moments. A moment is the logarithm of a number of hours, in
// which every law is smooth, and lives of any length look alike.

#include <map>
#include <vector>

#include "network/probability.hpp"

namespace layercut {

using Moments = std::vector<double>;

// R by moment.
using FallingCurve = std::map<double, Probability>;

// By how much R lies above a level, from the side on which the level has its digits.
inline double excess(Probability value, Probability level) {
  return level.works < level.fails ? value.works - level.works : level.fails - value.fails;
}

// Where the curve is first down to a level: between two of its moments, and probably at `guess`. All three
// are infinite where it starts there, or never gets there.
struct Crossing {
  double before;
  double after;
  double guess;
};

Crossing crossing_of(const FallingCurve& curve, Probability level);

// Adds the moments at which to solve next, unless the crossing lies within `width` already.
void narrow_crossing(const FallingCurve& curve, Probability level, double width, Moments& wanted);

}  // namespace layercut
