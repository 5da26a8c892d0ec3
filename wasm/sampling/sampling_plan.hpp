#pragma once

#include <cstdint>
#include <functional>
#include <memory>
#include <vector>

#include "capacity/cut_capacity.hpp"
#include "network/problem.hpp"
#include "network/state_vector.hpp"

namespace layercut {

// A supervector X with Pr(X) and Nsim(X).
struct Stratum {
  // Below the plan's group count, the supervector's place in BAT order. From there on, group count + k
  // stands for: the listed arcs and the next k fail, the one after works, and the rest are drawn.
  std::uint32_t id;
  double probability;
  std::uint64_t trials;
};

// The strata of trials `begin` to `end` of the run with this seed, by id. Those without a trial may be
// absent.
using Allocation =
    std::function<std::vector<Stratum>(std::uint64_t seed, std::uint64_t begin, std::uint64_t end)>;

// What sets the estimators on the kernel apart: which arcs are fixed, in which states, for how many trials,
// and what a trial weighs.
struct SamplingPlan {
  // Those of the supervector, in its order. They are arcs, but that `adaptive` may fix a node or a risk too.
  // What is fixed is a part's own state: a risk may still take out one that works.
  std::vector<Part> parts;
  // How many of them, from the first, are fixed in every trial.
  std::uint32_t listed = 0;
  // `works` is the probability of the states that are sampled, and `fails` of those known to fail.
  Probability mass;
  Allocation strata;
  // Pr(X) by id, where each supervector's pass rate is weighed by it (Eq. 4). Empty where every trial
  // weighs the same (Eq. 13).
  std::vector<double> weights = {};
  // How many states each listed arc has. Empty where each has two.
  std::vector<std::uint32_t> state_counts = {};
  // The probability of the states that are known to work.
  double known_to_work = 0;

  // For the cut of a flow problem.
  struct Carrying {
    // By id: the chance of the supervector with a cut that carries the demand, and what it leaves to carry.
    std::vector<double> probabilities;
    std::vector<Units> needs;
    // The arcs past the listed ones, which are drawn on the condition that they carry that.
    CutCapacity rest;
  };
  std::shared_ptr<const Carrying> carrying = nullptr;

  // What is known without a trial.
  [[nodiscard]] Probability known() const {
    return {known_to_work, mass.works == 0 && known_to_work == 0 ? 1 : mass.fails};
  }

  // A cut's plan does: it is the one with arcs, or with nothing to sample, that weighs every trial alike.
  [[nodiscard]] bool omits_zero_vector() const {
    return weights.empty() && !carrying && (!parts.empty() || mass.works == 0);
  }

  // Trials are tallied by the states of the listed arcs.
  [[nodiscard]] std::uint32_t group_count() const;
  [[nodiscard]] std::uint32_t state_count(std::size_t place) const {
    return state_counts.empty() ? 2 : state_counts[place];
  }
  [[nodiscard]] std::uint32_t group_of(const Stratum& stratum) const {
    return !state_counts.empty() || stratum.id < 1U << listed ? stratum.id : 0;
  }

  // The states of the first so many of `parts`.
  [[nodiscard]] std::vector<std::uint32_t> supervector(std::uint32_t id) const;
};

// Section 3.3: Pr(X) for every supervector over these parts, in BAT order.
std::vector<double> superfamily(const Problem& problem, const std::vector<Part>& parts);

// How many of these parts, from the first, make no more than `most` supervectors.
std::uint32_t most_listed(const Problem& problem, const std::vector<Part>& parts, std::uint64_t most);

// For SamplingPlan::state_counts.
std::vector<std::uint32_t> state_counts_of(const Problem& problem, const std::vector<Part>& parts);

}  // namespace layercut
