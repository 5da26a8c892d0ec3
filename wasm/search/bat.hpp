#pragma once

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <optional>
#include <span>

#include "network/state_vector.hpp"

namespace layercut {

// One step of BAT (section 3.1): the first failed coordinate starts working and those before it fail.
// Returns that coordinate, or nothing once every vector has been made. Start from the zero vector.
inline std::optional<std::size_t> bat_step(StateVector& x) {
  const auto first_failed = std::find(x.begin(), x.end(), 0);
  if (first_failed == x.end()) return std::nullopt;
  std::fill(x.begin(), first_failed, 0);
  *first_failed = 1;
  return first_failed - x.begin();
}

// Multi-state BAT: the first coordinate that is not in its last state takes the next, and those before it go
// back to 0. With two states each, this is the step above.
inline std::optional<std::size_t> bat_step(StateVector& x, std::span<const std::uint32_t> state_counts) {
  std::size_t first = 0;
  while (first < x.size() && x[first] + 1U == state_counts[first]) ++first;
  if (first == x.size()) return std::nullopt;
  std::fill_n(x.begin(), first, 0);
  ++x[first];
  return first;
}

// The vector that BAT reaches after `steps` steps: `steps` in binary, lowest digit first.
inline StateVector bat_vector(std::size_t length, std::uint64_t steps) {
  StateVector x(length);
  for (std::size_t i = 0; i < length && steps != 0; ++i, steps >>= 1) x[i] = steps & 1;
  return x;
}

}  // namespace layercut
