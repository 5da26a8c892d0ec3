#pragma once

// What the parts' own laws say of the system's life, before anything is solved.

#include "network/variants.hpp"

namespace layercut {

// Outside these hours, a double has too little room left to calculate with.
constexpr double kShortestHours = 1e-290;
constexpr double kLongestHours = 1e300;

// When the parts change along an axis of time. Where none does, all three are the same.
struct Seasons {
  // Before the first, every part is nearly as it began. After the second, nearly as it ends.
  double early;
  double late;
  // By now, to the last digit; or else this is kLongestHours.
  double over;
};

Seasons seasons_of(const Problem& problem, Axis axis);

// Whether the parts that never age can keep the system working, however slight the chance.
bool may_last_for_ever(const Problem& problem);

// For a mean that lies past kLongestHours.
[[noreturn]] void refuse_as_too_long();

}  // namespace layercut
