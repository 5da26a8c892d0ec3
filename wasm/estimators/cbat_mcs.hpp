#pragma once

#include <cstdint>

#include "sampling/sampling_plan.hpp"
#include "search/layer_cuts.hpp"

namespace layercut {

// cBAT-MCS (section 4.5): the trials are shared over the cut superfamily, and R = γ · Npass. The superfamily
// lacks the zero vector, or with a demand every state of the cut that cannot carry it.
//
// Of a wide cut, only the first arcs are fixed in every trial. The others are drawn, on the condition that
// the supervector is in the superfamily, which leaves each supervector's expected count at its share.
SamplingPlan cbat_mcs_plan(const Problem& problem, const Cut& cut);

// On the super-cut.
SamplingPlan cbat_mcs_plan(const Problem& problem);

// γ, by Eq. 12.
inline double normalization_factor(const SamplingPlan& plan, std::uint64_t samples) {
  return plan.mass.works / static_cast<double>(samples);
}

}  // namespace layercut
