#pragma once

#include <cstdint>
#include <functional>
#include <vector>

#include "capacity/maximum_flow.hpp"
#include "network/state_vector.hpp"

namespace layercut {

// How many states each coordinate of X has: its value is a place in Problem::states. A part with more than X
// can hold is refused.
std::vector<std::uint32_t> state_counts(const Problem& problem);

// The state of a flow problem that X stands for. Parts without a coordinate are left as they are.
void set_state(const Network& network, const WholeCapacities& whole, const StateVector& x, FlowState& state);

// Whether the system works in one state after another: by PLSA, or with a demand by a maximum flow. The
// problem must outlive it.
using Judge = std::function<bool(const StateVector& x)>;
Judge judge_of(const Problem& problem);
Judge judge_of(Problem&& problem) = delete;

// The vector X in which each part is as `up` says, but that a part which never works has failed. A working
// arc of a flow has its capacity in `capacities`, which must be one of its states; or its greatest, where
// that list is empty or holds NaN.
StateVector state_vector(const Problem& problem, const ByPart<std::uint8_t>& up,
                         const std::vector<double>& capacities);

}  // namespace layercut
