#pragma once

#include <memory>

#include "estimators/rare/trials.hpp"
#include "exact/flow_graph.hpp"

namespace layercut {

// What a short run suggests of a long one.
struct Forecast {
  // Each errs on the high side, so together they may exceed 1.
  double works = 0;
  double fails = 0;
  // Of a single trial's estimate. It is 0 where nothing is left to chance.
  double deviation = 0;
};

// A kind of trial, and what a short run of it showed. That run has a stream of its own and is part of no
// estimate, so choosing by it brings no bias.
struct Pilot {
  explicit Pilot(std::unique_ptr<Trials> kind);

  std::unique_ptr<Trials> trials;
  // The mean score, and the size of the large ones.
  double mean = 0;
  double large = 0;
  // For each trial.
  double work = 0;
  Forecast forecast;
};

// CutTrials where failure is rare and ConditionedTrials where it is not: whichever gains precision faster.
// There must be a path, and the graph must outlive the result.
Pilot better_pilot(const FlowGraph& graph, const Network& network);

}  // namespace layercut
