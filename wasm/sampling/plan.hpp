#pragma once

#include <cstdint>
#include <functional>
#include <vector>

#include "network/network.hpp"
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

// What sets the paper's three estimators apart: which arcs are fixed, in which states, for how many trials,
// and what a trial weighs.
struct Plan {
  // The arcs of the supervector, in its order.
  std::vector<ArcId> arcs;
  // How many of them, from the first, are fixed in every trial.
  std::uint32_t listed = 0;
  // `works` is the probability of the states that are sampled. The rest are known to be disconnected.
  Probability mass;
  Allocation strata;
  // Pr(X) by id, where each supervector's pass rate is weighed by it (Eq. 4). Empty where every trial
  // weighs the same (Eq. 13).
  std::vector<double> weights = {};

  // A cut's plan does: it is the one with arcs, or with nothing to sample, that weighs every trial alike.
  [[nodiscard]] bool omits_zero_vector() const {
    return weights.empty() && (!arcs.empty() || mass.works == 0);
  }

  // Trials are tallied by the states of the listed arcs.
  [[nodiscard]] std::uint32_t group_count() const { return 1U << listed; }
  [[nodiscard]] std::uint32_t group_of(const Stratum& stratum) const {
    return stratum.id < group_count() ? stratum.id : 0;
  }

  // The states of the first so many of `arcs`.
  [[nodiscard]] StateVector supervector(const Stratum& stratum) const;
};

// Section 3.3: Pr(X) for every supervector over these arcs, in BAT order.
std::vector<double> superfamily(const Network& network, const std::vector<ArcId>& arcs);

}  // namespace layercut
