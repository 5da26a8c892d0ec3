#include <gtest/gtest.h>

#include <cmath>
#include <cstdint>
#include <vector>

#include "exact/exact.hpp"
#include "importance/sampled_importance.hpp"
#include "rare/rare.hpp"
#include "support/networks.hpp"
#include "support/problems.hpp"

namespace layercut {
namespace {

using testing::with_risks;

Probability failing(double q) { return {1 - q, q}; }

// Its terminals lie `inset` nodes in from opposite corners.
Network grid_of(std::uint32_t side, double q, std::uint32_t inset) {
  const Network grid = testing::with_common_p(testing::grid(side, side, 0.5), failing(q));
  const NodeId source = inset * (side + 1);
  return {grid.nodes(), grid.arcs(), source, grid.node_count() - 1 - source};
}

// The arcs that lead on from a column, in the rows from `first` to before `end`.
std::vector<ArcId> arcs_across(const Network& grid, std::uint32_t side, std::uint32_t column,
                               std::uint32_t first, std::uint32_t end) {
  std::vector<ArcId> arcs;
  for (NodeId node = first * side + column; node < end * side; node += side) {
    for (const Link link : grid.out(node)) {
      if (link.node == node + 1) arcs.push_back(link.arc);
    }
  }
  return arcs;
}

void expect_within(const Problem& problem, double truth, double share) {
  RareEstimator estimator(problem, {0.25});
  const Estimate estimate = estimator.estimate(1, static_cast<std::uint64_t>(estimator.nominal_rate() / 10));
  EXPECT_EQ(estimate.kind, Estimate::Kind::kSampled);
  EXPECT_LE(estimate.fails.low, truth);
  EXPECT_GE(estimate.fails.high, truth);
  EXPECT_LT(estimate.fails.high - estimate.fails.low, 2 * share * truth);
}

TEST(RareWithRisks, FindsVeryUnlikelyRisksThatHoldAWideCut) {
  const Network grid = grid_of(20, 1e-3, 3);
  // Each terminal has four arcs, and every other cut of arcs has six or more.
  expect_within(with_risks(grid, {{failing(1e-9), arcs_across(grid, 20, 9, 0, 20)}}), 1e-9 + 2e-12, 0.1);
  expect_within(with_risks(grid, {{failing(1e-4), arcs_across(grid, 20, 9, 0, 8)},
                                  {failing(1e-5), arcs_across(grid, 20, 9, 8, 20)}}),
                1e-9 + 2e-12, 0.1);
}

TEST(RareWithRisks, MeasuresManyLocalDuctsAndComponentsOnPerfectArcs) {
  for (const double q : {1e-3, 0.0}) {
    const Network grid = grid_of(6, q, 1);
    std::vector<Risk> ducts;
    for (ArcId arc = 0; arc + 1 < grid.arc_count(); ++arc) ducts.push_back({failing(1e-4), {arc, arc + 1}});
    const Problem problem = with_risks(grid, ducts);
    expect_within(problem, solve_exact(problem).fails, 0.1);
  }
}

TEST(RareWithRisks, LeavesACutUnlistedWhoseRisksOverlapInTooManyWays) {
  // Twenty arcs in parallel, and a risk for each pair of them.
  constexpr std::uint32_t kArcs = 20;
  std::vector<Risk> risks;
  for (ArcId a = 0; a < kArcs; ++a) {
    for (ArcId b = 0; b < a; ++b) risks.push_back({failing(1e-3), {a, b}});
  }
  const Problem problem =
      with_risks(testing::network_of(2, std::vector<Arc>(kArcs, {0, 1, failing(0.5)})), risks);
  // By inclusion and exclusion over the sets of k arcs that work.
  long double truth = 0;
  long double sets = 1;
  for (std::uint32_t k = 0; k <= kArcs; sets *= -static_cast<long double>(kArcs - k) / (k + 1), ++k)
    truth += sets * std::pow(0.5L, k) * std::pow(0.999L, k * (kArcs - k) + k * (k - 1) / 2);
  const auto model = make_model(problem, 10'000);
  const CutList list(*model, CutList::Aim::kTotal, 10'000);
  EXPECT_TRUE(list.cuts().empty());
  EXPECT_FALSE(list.complete());
  expect_within(problem, static_cast<double>(truth), 0.3);
}

TEST(RareWithRisks, RanksAnUnlikelyRiskAndTheArcThatItLeaves) {
  const Network grid = grid_of(12, 1e-4, 2);
  const Problem problem = with_risks(grid, {{failing(1e-6), arcs_across(grid, 12, 5, 1, 12)}});
  const ByPart<Measured> found = estimate_importance(problem, 1, 0.3).parts;
  const Measured risk = found[problem.network().parts().risk(0)];
  const Measured arc = found[Parts::arc(arcs_across(grid, 12, 5, 0, 1).front())];
  // The risk leaves one arc, in the top row. Each of its ends has two more, which fail together with 1e-8.
  EXPECT_NEAR(risk.value, 1e-4, 4 * risk.standard_error + 1e-7);
  EXPECT_NEAR(arc.value, 1e-6, 4 * arc.standard_error + 1e-9);
  EXPECT_LT(risk.standard_error, 1e-5);
  EXPECT_LT(arc.standard_error, 1e-7);
}

}  // namespace
}  // namespace layercut
