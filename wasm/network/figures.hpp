#pragma once

#include <optional>
#include <vector>

#include "network/problem.hpp"

namespace layercut {

// What a user may say of an arc or a node, and what follows from it. A figure out of range is refused.
struct PartFigures {
  // The chances of working and of failing. Given both, each keeps its own digits.
  std::optional<double> p = std::nullopt;
  std::optional<double> q = std::nullopt;
  // In hours, and in failures an hour.
  std::optional<double> mtbf = std::nullopt;
  std::optional<double> mttr = std::nullopt;
  std::optional<double> failure_rate = std::nullopt;
  std::optional<double> capacity = std::nullopt;
  std::vector<CapacityState> states = {};

  // From the first of these that is given: repair figures, p or q, states. With none, the part never fails.
  // A part that can carry nothing never works.
  [[nodiscard]] Probability probability() const;

  [[nodiscard]] Lifetime lifetime() const;

  // Empty where the part is unlimited, or never works.
  [[nodiscard]] Capacities capacities() const;
};

}  // namespace layercut
