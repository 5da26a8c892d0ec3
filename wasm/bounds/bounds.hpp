#pragma once

#include <cstddef>
#include <cstdint>

#include "bounds/disjoint_cuts.hpp"
#include "network/problem.hpp"

namespace layercut {

struct Bounds {
  Interval works;
  Interval fails;
  // How many disjoint paths and cuts the bounds rest on, after the reductions.
  std::size_t paths = 0;
  std::size_t cuts = 0;

  // The middle of the bounds, and the most by which that can be out.
  [[nodiscard]] Probability middle() const {
    return {(works.low + works.high) / 2, (fails.low + fails.high) / 2};
  }
  [[nodiscard]] double half_width() const {
    const Interval sharper = works.high < fails.high ? works : fails;
    return (sharper.high - sharper.low) / 2;
  }
};

// Bounds that always hold, rounding included. The network is reduced first; in each block that is left,
// disjoint paths, or flows, bound the reliability from below and disjoint cuts from above. The effort is
// bounded.
Bounds find_bounds(const Problem& problem);

// The same for one block that is no flow, from cuts that have been found, and paths found within `effort`
// edges.
Bounds bounds_of(const FlowGraph& graph, const DisjointCuts& cuts, std::uint64_t effort);

}  // namespace layercut
