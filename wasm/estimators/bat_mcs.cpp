#include "estimators/bat_mcs.hpp"

#include <algorithm>
#include <numeric>
#include <string>

#include "basics/refusal.hpp"
#include "sampling/allocation.hpp"
#include "search/super_cut.hpp"

namespace layercut {
namespace {

// By default. More would add little, and every batch must hold them all.
constexpr std::uint64_t kUsualSupervectors = 1024;
// For flows, supervectors times arcs: on a large network even one trial for each is a long batch.
constexpr std::uint64_t kUsualFlowEffort = std::uint64_t{1} << 21;

std::vector<Part> first_arcs(std::size_t count) {
  std::vector<ArcId> arcs(count);
  std::iota(arcs.begin(), arcs.end(), 0);
  return parts_of(arcs);
}

}  // namespace

SamplingPlan bat_mcs_plan(const Problem& problem, std::uint32_t beta, std::uint64_t samples) {
  const std::string given = "β = " + std::to_string(beta);
  const std::uint32_t arc_count = problem.network().arc_count();
  if (beta > arc_count)
    throw Refusal(given + " is more than the network's " + std::to_string(arc_count) + " arcs.");
  const std::vector<Part> arcs = first_arcs(beta);
  if (const std::uint32_t limit = most_listed(problem, arcs, std::uint64_t{1} << kMostBeta); beta > limit) {
    throw Refusal(given + " is past the limit of " + std::to_string(limit) +
                  ": every supervector needs samples of its own. Lower β, or use cBAT-MCS.");
  }
  const std::vector<double> weights = superfamily(problem, arcs);
  const auto possible = static_cast<std::uint64_t>(
      std::count_if(weights.begin(), weights.end(), [](double p) { return p > 0; }));
  if (samples < possible) {
    throw Refusal("BAT-MCS with " + given + " needs at least " + std::to_string(possible) +
                  " samples, one for each supervector; " + std::to_string(samples) +
                  " would bias it. Raise the sample count or lower β.");
  }
  return {arcs, beta, {1, 0}, allocate_each_batch(weights), weights, state_counts_of(problem, arcs)};
}

std::uint32_t default_beta(const Problem& problem, std::uint64_t samples) {
  const std::uint64_t affordable =
      problem.match(when<Connection>(kUsualSupervectors),
                    when<Demand>(kUsualFlowEffort / (problem.network().arc_count() + 1)));
  const std::uint64_t most = std::min({samples, kUsualSupervectors, affordable});
  return most_listed(problem, first_arcs(super_cut(problem).arcs.size()), most);
}

}  // namespace layercut
