#pragma once

#include <cstddef>
#include <cstdint>
#include <span>
#include <vector>

#include "capacity/edge_levels.hpp"
#include "edges/edge_risks.hpp"
#include "rare/annealing/temperature.hpp"

namespace layercut {

// Each edge's levels as a ladder of independent switches, the first of which is the edge's own. The edge
// climbs one level for each switch that works, and stops at the first that has failed. The risks come
// last, and hold an edge by its first switch. The levels and the risks must outlive this.
class Ladders {
 public:
  Ladders(const EdgeLevels& levels, const EdgeRisks& risks);

  [[nodiscard]] const EdgeLevels& levels() const { return *levels_; }
  [[nodiscard]] const EdgeRisks& risks() const { return *risks_; }
  [[nodiscard]] const std::vector<Probability>& switches() const { return switches_; }
  [[nodiscard]] std::span<const SwitchId> of(EdgeId edge) const { return rungs_.of(edge); }
  [[nodiscard]] EdgeId edge_of(SwitchId rung) const { return edges_[rung]; }

  [[nodiscard]] Units capacity(EdgeId edge, const EdgeStates& states) const {
    std::size_t level = 0;
    for (const auto rungs = of(edge); level < rungs.size() && states[rungs[level]] != 0;) ++level;
    return levels_->of(edge)[level].units;
  }

  // Every switch, with its own chance. The risks do not hold their edges yet.
  void draw_all(EdgeStates& states, Random& random) const;
  // Sets the switches that the level depends on.
  void set_level(EdgeId edge, std::size_t level, EdgeStates& states) const;

 private:
  const EdgeLevels* levels_;
  const EdgeRisks* risks_;
  std::vector<Probability> switches_;
  std::vector<std::uint64_t> thresholds_;
  std::vector<EdgeId> edges_;
  Lists<SwitchId> rungs_;
};

}  // namespace layercut
