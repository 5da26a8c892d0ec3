#pragma once

// Powers of two and their inverse, by straight lines between whole sizes. Unlike exp2 and log2, they are the
// same on every machine, and so are the plans that they choose.

#include <algorithm>
#include <cmath>

namespace layercut {

// About 2^size. Always finite, and so is the sum of any number of them.
inline double states_of_size(double size) {
  const double bounded = std::clamp(size, 0.0, 900.0);
  const auto whole = static_cast<int>(bounded);
  return std::ldexp(1 + bounded - whole, whole);
}

inline double size_of_states(double states) {
  int exponent = 0;
  const double fraction = std::frexp(std::max(states, 1.0), &exponent);
  return exponent + 2 * fraction - 2;
}

}  // namespace layercut
