#pragma once

// The system's hazard rate without repair, in failures an hour: the slope of H(t) = -ln R(t). At 0 hours it
// is the limit, which may be infinite.

#include <array>
#include <cmath>
#include <vector>

#include "lifetime/system_life.hpp"
#include "network/probability.hpp"

namespace layercut {

constexpr Measure kUnknownHazard{NAN, 0, HUGE_VAL};

// The relative error of a hazard that is called exact.
constexpr double kHazardTolerance = 1e-7;
// A smaller chance has lost digits to underflow.
constexpr double kLeastChance = 1e-290;

double cumulative_hazard(Probability value);

// So early, a hazard is a constant plus a power of the time.
inline constexpr std::array kNearZero{1e-80, 1e-160, 1e-240};

// Of a hazard with these values at kNearZero, by Aitken's extrapolation.
double limit_at_zero(const std::array<double, 3>& near);

// R at a time, as any method has found it.
struct Sighting {
  double hours = 0;
  Probability value;
  Interval works;
  Interval fails;
};

// The hazard at the second of three times. Against the logarithm of the time, that of H is nearly straight
// where failure or survival is rare, and its slope is taken to lie between those of the two chords.
Measure hazard_between(const std::vector<Sighting>& around);

}  // namespace layercut
