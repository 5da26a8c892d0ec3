#pragma once

// k out of n by hand: the binomial sum, the other ways to use the same units, and active against cold spares.

#include <cstdint>
#include <optional>
#include <vector>

#include "network/probability.hpp"

namespace layercut {

// Up to here the number of states with so many working units is a whole number that a double holds.
constexpr std::uint32_t kMostTracedUnits = 20;

struct UnitSettings {
  double units = 1;
  double needs = 1;
  // For the binomial sum.
  Probability unit;
  // For the lives: one unit's failures an hour, a mission, and the chance that a faulty switch works.
  double rate = 0;
  double hours = 0;
  double faulty_switch = 1;
};

// The states in which just so many units work.
struct UnitCount {
  std::uint32_t working = 0;
  double ways = 0;
  // The chance of one of them, and of any.
  double each = 0;
  double chance = 0;
};

// The wait for the next failure.
struct UnitWait {
  std::uint32_t running = 0;
  double hours = 0;
};

// One way to spend the units.
struct SpareLife {
  // With every unit left, then one fewer, down to those that are needed.
  std::vector<UnitWait> waits;
  double mttf = 0;
  Probability survival;
};

struct RedundancyTrace {
  // From all working down to none.
  std::vector<UnitCount> counts;
  Probability value;
  // Where all the units are needed, and where any one will do.
  Probability series;
  Probability parallel;
  // The p below which one unit alone does better. Absent where one of the two always does.
  std::optional<double> crossover;
  SpareLife active;
  SpareLife standby;
  // In standby: the mean number of failures on the mission, were there no end of spares.
  double mean_failures = 0;
  // Where the part is lost whenever a switch to a spare fails: the MTTF with the faulty switch, and the
  // chance of switching at which standby is no better than active spares.
  double faulty_mttf = 0;
  double even_switch = 0;
};

// Refuses a part with no spare or too many units, and a rate of 0.
RedundancyTrace trace_redundancy(const UnitSettings& settings);

}  // namespace layercut
