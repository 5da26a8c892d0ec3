#pragma once

#include <algorithm>
#include <cstdint>
#include <utility>
#include <vector>

#include "sampling/allocation.hpp"
#include "sampling/plan.hpp"
#include "search/layer_cuts.hpp"

namespace layercut {

// Of a wider cut, only this many arcs are fixed in every trial. The others are drawn, on the condition that
// the supervector is not zero, which leaves each supervector's expected count at its share.
constexpr std::uint32_t kMostListedCutArcs = 10;

// cBAT-MCS (section 4.5): the trials are shared over the cut superfamily, which lacks the zero vector,
// and R = γ · Npass.
inline Plan cbat_mcs_plan(const Network& network, const Cut& cut) {
  std::vector<Probability> chances;
  for (const ArcId arc : cut.arcs) chances.push_back(network.arcs()[arc].probability);
  const auto listed = std::min(static_cast<std::uint32_t>(chances.size()), kMostListedCutArcs);
  return {cut.arcs, listed, cut.probability, allocate_at_random(std::move(chances), listed)};
}

// γ, by Eq. 12.
inline double normalization_factor(const Plan& plan, std::uint64_t samples) {
  return plan.mass.works / static_cast<double>(samples);
}

}  // namespace layercut
