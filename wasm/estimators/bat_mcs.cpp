#include "estimators/bat_mcs.hpp"

#include <algorithm>
#include <bit>
#include <numeric>
#include <string>

#include "network/refusal.hpp"
#include "sampling/allocation.hpp"
#include "search/super_cut.hpp"

namespace layercut {

Plan bat_mcs_plan(const Network& network, std::uint32_t beta, std::uint64_t samples) {
  const std::string given = "β = " + std::to_string(beta);
  if (beta > network.arc_count()) {
    throw Refusal(given + " is more than the network's " + std::to_string(network.arc_count()) + " arcs.");
  }
  if (beta > kMostBeta) {
    throw Refusal(given + " is past the limit of " + std::to_string(kMostBeta) +
                  ": every supervector needs samples of its own. Lower β, or use cBAT-MCS.");
  }
  std::vector<ArcId> arcs(beta);
  std::iota(arcs.begin(), arcs.end(), 0);
  const std::vector<double> weights = superfamily(network, arcs);
  const auto possible = static_cast<std::uint64_t>(
      std::count_if(weights.begin(), weights.end(), [](double p) { return p > 0; }));
  if (samples < possible) {
    throw Refusal("BAT-MCS with " + given + " needs at least " + std::to_string(possible) +
                  " samples, one for each supervector; " + std::to_string(samples) +
                  " would bias it. Raise the sample count or lower β.");
  }
  // Most blocks have the size of the one before.
  auto allocation = [weights, size = std::uint64_t{0}, strata = std::vector<Stratum>{}](
                        std::uint64_t /*seed*/, std::uint64_t begin, std::uint64_t end) mutable {
    if (size != end - begin) strata = allocate_rounding_up(weights, size = end - begin);
    return strata;
  };
  return {arcs, beta, {1, 0}, allocation, weights};
}

std::uint32_t default_beta(const Network& network, std::uint64_t samples) {
  const std::uint64_t affordable = std::bit_width(samples / 2);
  return static_cast<std::uint32_t>(
      std::min<std::uint64_t>({super_cut(network).arcs.size(), affordable, 10}));
}

}  // namespace layercut
