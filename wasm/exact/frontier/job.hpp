#pragma once

#include <cstddef>
#include <vector>

#include "exact/exact.hpp"
#include "exact/frontier/plan.hpp"
#include "network/reduce.hpp"

namespace layercut::frontier {

// A network made ready for the frontier programme: reduced, with a plan for each block, and a forecast.
struct Job {
  // The forecast is rough for a job too small to be worth a trial run, unless `careful`.
  Job(const Network& network, Using use, bool careful = false);

  // The term whose probability decides a step of a block.
  [[nodiscard]] Term term(std::size_t block, const Step& step) const;

  Reduced reduced;
  std::vector<Plan> plans;
  // Of one sweep through every block, with one weight a state.
  ExactCost cost;
  // Over all steps: of every block, and of the block with most.
  double all_states = 0;
  double block_states = 0;
  // What the network, the reductions and the plans take, which `cost` includes.
  double base_seconds = 0;
  double base_bytes = 0;
};

// A weight before a step, and room for two after it, in two lists that change places.
constexpr double kBytesPerWeight = 3 * sizeof(double);

// Rounding can leave a probability just over 1, or stuck at the least number above 0.
double tidy(double probability);

}  // namespace layercut::frontier
