#pragma once

// What stands in for an estimate that the clock has stopped: the narrowest answer of a few quick runs. The
// bounds never miss, so taking the narrower misses no more often than a count does.

#include <cstdint>
#include <optional>
#include <string>
#include <vector>

#include "basics/timings.hpp"

namespace layercut {

struct Fallback {
  std::string method;
  std::string warning;
  // How long it samples, on one worker, and how long to wait for its first samples. Neither, if it must end.
  std::optional<double> seconds = std::nullopt;
  std::optional<double> patience = std::nullopt;
};

struct Fallbacks {
  std::vector<Fallback> runs;
  // How much sooner to stop the run that they replace; and a run whose stage may not overrun at all.
  double seconds;
  double further_seconds;
};

inline Fallbacks fallbacks_for(const std::string& method, std::uint32_t arcs) {
  constexpr double kCountSeconds = 0.2;
  constexpr double kCountPatience = 0.8;
  const std::string late = "The time ran out before an estimate was ready, so ";
  std::vector<Fallback> runs{{"bounds", late + "these are guaranteed bounds. Allow more time for a value."}};
  if (method == "auto") {
    runs.push_back({"cbat-mcs",
                    late + "this is a short count by cBAT-MCS. Allow more time for a closer value.",
                    kCountSeconds, kCountPatience});
  }
  return {runs, timing::kBoundsAnArc * arcs, kCountSeconds + timing::kFreshWorkers};
}

}  // namespace layercut
