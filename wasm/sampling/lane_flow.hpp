#pragma once

#include <cstdint>
#include <optional>
#include <span>
#include <vector>

#include "capacity/maximum_flow.hpp"
#include "sampling/lanes.hpp"
#include "sampling/search_graph.hpp"
#include "sampling/sliced_flow.hpp"

namespace layercut {

// For each arc, the row of each of its levels.
using LevelRows = std::vector<std::vector<std::uint32_t>>;

// Whether the demand gets through, for every lane. SlicedFlow settles the lanes together for as long as that
// is the quicker, and the rest get a maximum flow each. Which of the two is used bears on the time only.
class LaneFlow {
 public:
  // The problem must have one source. The graph and the rows must outlive this.
  LaneFlow(const Problem& problem, const SearchGraph& graph, const LevelRows& levels);

  // Those of `trials` in which the maximum flow is less than the demand.
  Lanes falling_short(std::span<const Lanes> rows, const Lanes& trials);

  // The edges that a lone maximum flow looks at, from a few of these lanes.
  double gauge(std::span<const Lanes> rows);
  [[nodiscard]] bool slices() const { return sliced_.has_value(); }

 private:
  bool carries(std::span<const Lanes> rows, std::uint32_t lane);
  void load(SlicedFlow& sliced, std::span<const Lanes> rows) const;

  const LevelRows* levels_;
  WholeCapacities whole_;
  // Those that can matter.
  std::vector<ArcId> arcs_;
  MaximumFlow lone_;
  FlowState state_;
  std::optional<SlicedFlow> sliced_;
  // In edges that a lone maximum flow looks at.
  double lane_cost_ = 0;
};

}  // namespace layercut
