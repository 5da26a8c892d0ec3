#pragma once

#include <cstddef>
#include <cstdint>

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
// disjoint paths, or flows, bound the reliability from below and disjoint cuts from above. Each
// side looks at about `effort` edges, by default for a tenth of a second. With risks, what is left of that
// goes on conditioning on those that matter most.
Bounds find_bounds(const Problem& problem, std::uint64_t effort = 12'000'000);

}  // namespace layercut
