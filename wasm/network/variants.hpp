#pragma once

// The same network with other probabilities on its parts: the points of a curve.

#include "network/problem.hpp"

namespace layercut {

enum class Axis : std::uint8_t {
  // Every arc, or each of its units, gets p. Nodes keep their own.
  kP,
  // R(t), without repair: the parts that have a life age, and the rest keep their p.
  kTime,
  // A(t): the same, but a unit with repair figures is mended, by a crew of its own.
  kAvailability,
};

// In a flow its capacities may differ too; see network/circuits.hpp.
Problem variant_at(const Problem& problem, Axis axis, double point);

// The hours of a 365-day year for which a network of this unavailability is down.
double downtime_per_year(double unreliability);

}  // namespace layercut
