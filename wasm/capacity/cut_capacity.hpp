#pragma once

#include <cstdint>
#include <optional>
#include <span>
#include <vector>

#include "network/whole_capacities.hpp"
#include "search/layer_cuts.hpp"

namespace layercut {

// One state of an arc.
struct Level {
  Units units;
  double chance;
};

// Every state of an arc, as Problem::states lists them.
std::vector<Level> levels_of(const Problem& problem, const WholeCapacities& whole, ArcId arc);

// What some arcs of a cut carry together, as a table of the chance that those from each one on carry each
// amount. It serves one outcome: that they carry a need, or that they fall short of it. Where the table would
// pass `cells`, capacities are rounded to a coarser grain. The outcome then admits a few states that just
// miss it, and still leaves out none that has it.
class CutCapacity {
 public:
  // A few milliseconds and megabytes.
  static constexpr std::size_t kCells = std::size_t{1} << 20;

  CutCapacity(std::vector<std::vector<Level>> arcs, Units demand, Outcome outcome, std::size_t cells);
  // For carrying.
  CutCapacity(const Problem& problem, const WholeCapacities& whole, std::span<const ArcId> arcs,
              std::size_t cells = kCells);

  // `need` is at most the demand.
  [[nodiscard]] Probability carries(Units need) const { return tail(0, in_grains(need)); }

  [[nodiscard]] std::size_t cells() const { return table_.size(); }

  // Draws the arcs in turn, on the condition of the outcome for `need`, and tells `set(place, state)`. It
  // stops once the need is met, as the others are then free of the condition.
  template <class Source, class Set>
  void draw(Units need, Source& random, Set set) const {
    std::int64_t left = in_grains(need);
    for (std::size_t place = 0; left > 0 && place < arcs_.size(); ++place) {
      const std::uint32_t state = pick(place, left, random.uniform());
      set(place, state);
      left -= arcs_[place][state].units;
    }
  }

 private:
  [[nodiscard]] std::int64_t in_grains(Units amount) const {
    return amount <= 0 ? 0 : (amount + grain_ - 1) / grain_;
  }
  [[nodiscard]] Probability tail(std::size_t place, std::int64_t need) const {
    return need <= 0 ? Probability{1, 0} : table_[place * columns_ + static_cast<std::size_t>(need - 1)];
  }
  [[nodiscard]] std::uint32_t pick(std::size_t place, std::int64_t need, double uniform) const;

  Outcome outcome_;
  Units grain_ = 1;
  std::size_t columns_ = 0;
  // In grains.
  std::vector<std::vector<Level>> arcs_;
  std::vector<Probability> table_;
};

// The paper's rule, in which a cut of a flow problem fails when it cannot carry the demand.
std::optional<std::size_t> select_super_cut(const Problem& problem, std::vector<Cut> cuts);

}  // namespace layercut
