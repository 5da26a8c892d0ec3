#include "estimators/choice.hpp"

#include <algorithm>
#include <cmath>

#include "estimators/cbat_mcs.hpp"
#include "estimators/plan_estimator.hpp"
#include "estimators/rare/rare.hpp"
#include "search/super_cut.hpp"

namespace layercut {

Choice choose_estimator(const Network& network) {
  const RareEstimator rare(network);
  const auto [works, fails, deviation] = rare.forecast();
  if (deviation == 0) return {"rare", "Reductions and cuts leave nothing to chance here."};

  // The errors that each would report after a second.
  const Cut cut = super_cut(network);
  const double trials = PlanEstimator(network, cbat_mcs_plan(network, cut)).nominal_rate();
  const double unknown = std::max(0.0, fails - cut.probability.fails);
  const double paper_error = std::sqrt(trials * unknown * works + kUnseenTrials) / trials;
  const double rare_error = deviation / std::sqrt(rare.nominal_rate());

  if (paper_error <= rare_error)
    return {"cbat-mcs",
            "Both outcomes are common enough to count, and cBAT-MCS draws the most trials a second."};
  if (fails < 0.01)
    return {"rare", "Failures are rare here, so drawing likely cuts beats waiting for them to fail."};
  if (works < 0.01)
    return {"rare", "This network seldom works, so trials are drawn with many of its cuts kept open."};
  return {"rare", "Reductions and likely cuts explain most failures here, which leaves little to chance."};
}

}  // namespace layercut
