#pragma once

#include <cstdint>

#include "sampling/plan.hpp"

namespace layercut {

constexpr std::uint32_t kMostBeta = 16;

// BAT-MCS (section 3.5): the first `beta` arcs take every state in turn, and Eq. 4 weighs the pass rates.
// Refused where `samples` leaves a possible supervector without a trial, which would bias the estimate.
Plan bat_mcs_plan(const Network& network, std::uint32_t beta, std::uint64_t samples);

// b, the size of the super-cut, as far as `samples` allows and at most 10.
std::uint32_t default_beta(const Network& network, std::uint64_t samples);

}  // namespace layercut
