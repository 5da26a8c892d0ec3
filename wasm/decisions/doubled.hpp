#pragma once

// Doubling a part sets a twin beside it, with the same figures, whose own failures are independent. A doubled
// risk strikes only when both its units do.

#include <cstdint>
#include <span>
#include <vector>

#include "decisions/chances.hpp"

namespace layercut {

// Whether an arc's twin shares the arc's risks, or has none. A node's twin is a spare unit in the same place,
// and always shares.
enum class Route : std::uint8_t { kSame, kOther };

// Those of the parts whose twins escape some risk.
std::vector<ArcId> running_apart(const Network& network, std::span<const Part> parts, Route route);

// With a new last arc beside each of these, in their order. It has no risks, and works `presence` times as
// often as the arc does by itself.
Problem with_twins_apart(const Problem& problem, std::span<const ArcId> arcs, double presence = 1);

// Each of these parts stands for itself and its twin, unless the twin runs apart. In a flow, an arc and its
// twin both carry. Arcs, nodes and risks keep their ids.
Problem with_doubled(const Problem& problem, std::span<const Part> parts, Route route = Route::kSame);

// Whether a twin could ever change the outcome: it can work while the part does not, or the part's capacity
// can hold a flow back.
bool can_gain_by_doubling(const Problem& problem, Part part, Route route);

// Costs such as 0.1 and 0.2 must fit a budget of 0.3.
inline bool within_budget(double cost, double budget) { return cost <= budget * (1 + 1e-12); }

}  // namespace layercut
