#pragma once

#include <cstdint>
#include <optional>
#include <span>
#include <vector>

#include "network/whole_capacities.hpp"
#include "search/layer_cuts.hpp"

namespace layercut {

// What some arcs of a cut carry together, as a table of the chance that those from each one on carry each
// amount. Where that would pass `cells`, capacities are rounded up to a coarser grain: "carries" then admits
// a few states that fall just short, and still leaves out none that does not.
class CutCapacity {
 public:
  // A few milliseconds and megabytes.
  static constexpr std::size_t kCells = std::size_t{1} << 20;

  CutCapacity(const Problem& problem, const WholeCapacities& whole, std::span<const ArcId> arcs,
              std::size_t cells = kCells);

  // `need` is at most the demand.
  [[nodiscard]] Probability carries(Units need) const { return tail(0, in_grains(need)); }

  // Draws the arcs in turn, on the condition that they carry `need`, and tells `set(place, state)`. It stops
  // once the need is met, as the others are then free of the condition.
  template <class Source, class Set>
  void draw(Units need, Source& random, Set set) const {
    std::int64_t left = in_grains(need);
    for (std::size_t place = 0; left > 0 && place < arcs_.size(); ++place) {
      const std::uint32_t state = pick(place, left, random.uniform());
      set(place, state);
      left -= arcs_[place][state].grains;
    }
  }

 private:
  struct Step {
    std::int64_t grains;
    double chance;
  };

  [[nodiscard]] std::int64_t in_grains(Units amount) const {
    return amount <= 0 ? 0 : (amount + grain_ - 1) / grain_;
  }
  [[nodiscard]] Probability tail(std::size_t place, std::int64_t need) const {
    return need <= 0 ? Probability{1, 0} : table_[place * columns_ + static_cast<std::size_t>(need - 1)];
  }
  [[nodiscard]] std::uint32_t pick(std::size_t place, std::int64_t need, double uniform) const;

  Units grain_ = 1;
  std::size_t columns_ = 0;
  std::vector<std::vector<Step>> arcs_;
  std::vector<Probability> table_;
};

// The paper's rule, in which a cut of a flow problem fails when it cannot carry the demand.
std::optional<std::size_t> select_super_cut(const Problem& problem, std::vector<Cut> cuts);

}  // namespace layercut
