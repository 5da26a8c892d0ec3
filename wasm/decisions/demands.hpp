#pragma once

#include <cstdint>
#include <optional>
#include <vector>

#include "network/problem.hpp"

namespace layercut {

// The demands at which to draw a flow problem's reliability, which falls in steps as the demand grows.
struct DemandLevels {
  // Rising from 0 to past the greatest flow, or to twice the problem's demand where the flow has no limit.
  // That demand is one of them.
  std::vector<double> levels;
  // With every part at its best. Nothing where it has no limit.
  std::optional<double> greatest_flow;
  // Whether every step is at a level, so that a demand between two levels is as likely to be met as the
  // higher one. Otherwise that holds only past the greatest flow.
  bool complete = false;
};

// Every amount that the capacities add up to, where those are at most `most`. Otherwise about that many, in
// round steps.
DemandLevels demand_levels(const Problem& problem, std::uint32_t most);

}  // namespace layercut
