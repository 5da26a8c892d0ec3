#pragma once

// Tables 5 to 8: a plan followed one trial at a time, by the paper's own loop. Released links name these
// trials, so a seed must give the same ones for ever.

#include <cstddef>
#include <cstdint>
#include <optional>
#include <vector>

#include "network/network.hpp"
#include "network/state_vector.hpp"
#include "sampling/sampling_plan.hpp"

namespace layercut {

struct TraceSettings {
  std::uint64_t samples = 0;
  std::uint64_t seed = 0;
  // ρ for the first trials, trial after trial. The seed gives the rest.
  std::vector<double> given = {};
};

struct TracedStratum {
  StateVector x;
  double probability = 0;
  // Its proportional share of the trials, before any rounding (Eq. 7).
  double share = 0;
  std::uint64_t trials = 0;
  std::uint64_t passes = 0;
};

struct RunTrace {
  // In BAT order, with those that got no trial, and without the zero vector of a cut.
  std::vector<TracedStratum> strata;
  std::uint64_t passes = 0;
  // How many different vectors the trials drew.
  std::uint64_t distinct = 0;
  double estimate = 0;
};

struct Trial {
  // An index into the run's strata, and this trial's place there.
  std::size_t stratum = 0;
  std::uint64_t place = 0;
  // One for each coordinate, whichever the method. Those of the fixed arcs go unused.
  std::vector<double> rho = {};
  StateVector x = {};
  bool connected = false;
  // Passes so far, this trial included: in the run, and in its stratum.
  std::uint64_t passes = 0;
  std::uint64_t stratum_passes = 0;
  // The first trial that drew this vector, if that was an earlier one.
  std::optional<std::uint64_t> repeats = std::nullopt;
};

// Both refuse more than 64 coordinates, and a cut too wide for the plan to list its supervectors.
RunTrace trace_run(const Network& network, const SamplingPlan& plan, const TraceSettings& settings);
std::vector<Trial> trace_trials(const Network& network, const SamplingPlan& plan,
                                const TraceSettings& settings, std::uint64_t begin, std::uint64_t end);

}  // namespace layercut
