#pragma once

#include <cstdint>

#include "sampling/sampling_plan.hpp"

namespace layercut {

// With two states an arc. With more, β stops at as many supervectors.
constexpr std::uint32_t kMostBeta = 16;

// BAT-MCS (section 3.5): the first `beta` arcs take every state in turn, and Eq. 4 weighs the pass rates.
// Refused where `samples` leaves a possible supervector without a trial, which would bias the estimate.
SamplingPlan bat_mcs_plan(const Problem& problem, std::uint32_t beta, std::uint64_t samples);

// b, the size of the super-cut, as far as `samples` allows and up to 1,024 supervectors.
std::uint32_t default_beta(const Problem& problem, std::uint64_t samples);

}  // namespace layercut
