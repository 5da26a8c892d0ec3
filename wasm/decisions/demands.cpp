#include "decisions/demands.hpp"

#include <algorithm>
#include <cmath>

#include "capacity/maximum_flow.hpp"
#include "network/refusal.hpp"

namespace layercut {
namespace {

// The least of 1, 2, 5, 10, 20, ... that is at least this.
Units round_step(Units least) {
  for (Units power = 1;; power *= 10) {
    for (const Units digit : {1, 2, 5}) {
      if (digit * power >= least) return digit * power;
    }
  }
}

}  // namespace

std::vector<double> demand_levels(const Problem& problem, std::uint32_t most) {
  if (!problem.is_flow() || most == 0)
    throw Refusal("A curve against demand needs a question with a demand.");
  const WholeCapacities whole(problem, WholeCapacities::Range::kFull);
  std::vector<Units> capacities;
  for (ArcId arc = 0; arc < problem.network().arc_count(); ++arc)
    capacities.push_back(problem.network().arcs()[arc].probability.works > 0 ? whole.of(arc).back() : 0);
  Units greatest = MaximumFlow(problem).solve(capacities, {}, whole.most());
  if (std::isinf(whole.amount(greatest))) greatest = std::min(2 * whole.demand(), whole.most() - 1);
  const Units step = round_step((greatest + most - 1) / most);
  std::vector<double> levels{0};
  for (Units level = step; level < greatest; level += step) levels.push_back(whole.amount(level));
  if (greatest > 0) levels.push_back(whole.amount(greatest));
  const double own = problem.criterion().demand.value_or(0);
  const auto place = std::lower_bound(levels.begin(), levels.end(), own);
  if (place == levels.end() || *place != own) levels.insert(place, own);
  return levels;
}

}  // namespace layercut
