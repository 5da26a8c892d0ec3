#include "capacity/cut_capacity.hpp"

#include <algorithm>
#include <utility>

#include "search/super_cut.hpp"

namespace layercut {

namespace {

std::vector<std::vector<Level>> levels_of_each(const Problem& problem, const WholeCapacities& whole,
                                               std::span<const ArcId> arcs) {
  std::vector<std::vector<Level>> each;
  for (const ArcId arc : arcs) each.push_back(levels_of(problem, whole, arc));
  return each;
}

}  // namespace

std::vector<Level> levels_of(const Problem& problem, const WholeCapacities& whole, ArcId arc) {
  std::vector<Level> levels;
  for (const CapacityState state : problem.states(Parts::arc(arc)))
    levels.push_back({whole.of(arc)[levels.size()], state.probability});
  return levels;
}

CutCapacity::CutCapacity(const Problem& problem, const WholeCapacities& whole, std::span<const ArcId> arcs,
                         std::size_t cells)
    : CutCapacity(levels_of_each(problem, whole, arcs), whole.demand(), Outcome::kWorks, cells) {}

CutCapacity::CutCapacity(std::vector<std::vector<Level>> arcs, Units demand, Outcome outcome,
                         std::size_t cells)
    : outcome_(outcome), arcs_(std::move(arcs)) {
  // A finer grain would leave out hardly any more.
  constexpr std::size_t kMostColumns = std::size_t{1} << 14;
  std::size_t states = 1;
  for (const auto& levels : arcs_) states += levels.size();
  const auto most = static_cast<Units>(std::clamp<std::size_t>(cells / states, 1, kMostColumns));
  grain_ = std::max<Units>(1, (demand + most - 1) / most);
  columns_ = static_cast<std::size_t>(in_grains(demand));
  for (auto& levels : arcs_) {
    for (Level& level : levels) {
      const bool up = outcome == Outcome::kWorks || level.units >= demand;
      level.units = up ? in_grains(level.units) : level.units / grain_;
    }
  }
  table_.assign((arcs_.size() + 1) * columns_, {0, 1});
  for (std::size_t place = arcs_.size(); place-- > 0;) {
    for (std::size_t column = 0; column < columns_; ++column) {
      Probability sum{0, 0};
      for (const auto [grains, chance] : arcs_[place]) {
        const Probability rest = tail(place + 1, static_cast<std::int64_t>(column) + 1 - grains);
        sum = {sum.works + chance * rest.works, sum.fails + chance * rest.fails};
      }
      table_[place * columns_ + column] = sum;
    }
  }
}

std::uint32_t CutCapacity::pick(std::size_t place, std::int64_t need, double uniform) const {
  const std::vector<Level>& steps = arcs_[place];
  double left = uniform * tail(place, need).of_outcome(outcome_);
  std::uint32_t picked = 0;
  for (std::uint32_t state = 0; state < steps.size() && left >= 0; ++state) {
    const double weight =
        steps[state].chance * tail(place + 1, need - steps[state].units).of_outcome(outcome_);
    if (weight > 0) picked = state;
    left -= weight;
  }
  return picked;
}

std::optional<std::size_t> select_super_cut(const Problem& problem, std::vector<Cut> cuts) {
  const auto first_choice = select_super_cut(cuts);
  if (!first_choice) return first_choice;
  return problem.match(when<Connection>(first_choice), when<Demand>([&](const Demand& demand) {
                         const WholeCapacities whole(demand);
                         const std::size_t fewest = cuts[*first_choice].arcs.size();
                         const std::size_t cells = CutCapacity::kCells / cuts.size();
                         for (Cut& cut : cuts) {
                           if (cut.arcs.size() == fewest)
                             cut.probability =
                                 CutCapacity(problem, whole, cut.arcs, cells).carries(whole.demand());
                         }
                         return select_super_cut(cuts);
                       }));
}

}  // namespace layercut
