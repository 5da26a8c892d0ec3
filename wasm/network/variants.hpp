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

// Whether a part's chance differs from one point to another.
bool varies_along(const Problem& problem, Axis axis, Part part);

// What the variants have in common: each part that varies may be in any of its states, and the rest are as
// they are.
Problem any_variant(const Problem& problem, Axis axis);

// The hours of a 365-day year for which a network of this unavailability is down.
double downtime_per_year(double unreliability);

}  // namespace layercut
