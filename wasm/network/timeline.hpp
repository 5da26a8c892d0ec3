#pragma once

#include <optional>

#include "network/lifetime.hpp"
#include "network/question.hpp"
#include "network/redundancy.hpp"

namespace layercut {

// Mean hours to fail and to be mended. The first is infinite where the part never fails.
struct Repair {
  double mtbf;
  double mttr;
};

// How a part's units fare over time. A part with neither a life nor repair keeps its probability.
struct Timeline {
  // On a mission.
  std::optional<law::Lifetime> life = std::nullopt;
  std::optional<Repair> repair = std::nullopt;
  Redundancy redundancy = {};
  // What one working unit carries, where an arc in a flow has several and a limit.
  Capacities unit_carries = {};
  // The whole part's MTBF + MTTR, where the question is about the long run.
  std::optional<double> cycle_hours = std::nullopt;
  // Then no variant makes it work, and it has no importance.
  bool carries_nothing = false;
};

}  // namespace layercut
