#pragma once

#include <cstddef>
#include <optional>
#include <vector>

#include "search/layer_cuts.hpp"
#include "search/plsa.hpp"

namespace layercut {

// Section 4.4: the layer-cut with the fewest arcs; among those, the likeliest to fail whole; among those,
// the nearest to the source. Nothing where there is no cut.
inline std::optional<std::size_t> select_super_cut(const std::vector<Cut>& cuts) {
  // The same factors in another order can round differently, and that is still a tie.
  constexpr double kTie = 1 + 1e-12;
  if (cuts.empty()) return std::nullopt;
  std::size_t best = 0;
  for (std::size_t i = 1; i < cuts.size(); ++i) {
    const bool likelier = cuts[i].probability.fails > cuts[best].probability.fails * kTie;
    const std::size_t size = cuts[i].arcs.size();
    if (size < cuts[best].arcs.size() || (size == cuts[best].arcs.size() && likelier)) best = i;
  }
  return best;
}

// The super-cut itself. Without a path it is the empty cut, which always fails. Where every sink is a source
// it is empty too, and never fails.
inline Cut super_cut(const Problem& problem) {
  const std::vector<Cut> cuts = find_layer_cuts(problem);
  if (const auto best = select_super_cut(cuts)) return cuts[*best];
  return {{}, find_layers(problem).connected ? Probability{1, 0} : Probability{0, 1}};
}

}  // namespace layercut
