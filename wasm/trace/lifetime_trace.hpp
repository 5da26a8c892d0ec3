#pragma once

// A system's life by hand: R at a few times, the area beneath them, and what a twin is worth on a mission.

#include <cstdint>
#include <optional>
#include <vector>

#include "network/problem.hpp"
#include "trace/closed_form.hpp"
#include "trace/nesting.hpp"

namespace layercut {

struct FrozenTime {
  double hours = 0;
  Worked system;
};

struct LifetimeTrace {
  // From 0 hours, evenly spaced.
  std::vector<FrozenTime> times;
  // The area beneath the straight lines that join them.
  double strips = 0;
  std::optional<ClosedForm> closed_form;
};

// Of a connection, over `strips` steps of so many hours. Each exact solution may take `seconds`.
LifetimeTrace trace_lifetime(const Problem& problem, double step_hours, std::uint32_t strips, double seconds);

// A system alone, and in parallel with an independent twin.
struct TwinMission {
  double hours = 0;
  Probability one;
  Probability two;
  // How many times less likely the two are to fail.
  double ratio = 1;
};

// Missions on which the two are too sure to work, or one to fail, for a double to tell are left out.
std::vector<TwinMission> trace_twin(const Problem& problem, const std::vector<double>& missions);

}  // namespace layercut
