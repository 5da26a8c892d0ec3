#include "bounds/bounds.hpp"

#include <gtest/gtest.h>

#include <cmath>
#include <vector>

#include "bounds/disjoint_cuts.hpp"
#include "bounds/disjoint_paths.hpp"
#include "bounds/sink_by_sink.hpp"
#include "support/networks.hpp"
#include "support/problems.hpp"

namespace layercut {
namespace {

// What the enumeration's own rounding may come to.
constexpr double kSlack = 1 + 1e-13;

void expect_within(double low, double truth, double high, std::uint64_t seed) {
  EXPECT_LE(low, truth * kSlack) << "seed " << seed;
  EXPECT_LE(truth, high * kSlack) << "seed " << seed;
}

TEST(Bounds, HoldOnRandomNetworks) {
  for (std::uint64_t seed = 0; seed < 600; ++seed) {
    const Network network = testing::random_network(seed, 7, 12);
    const Probability truth = testing::brute_force(network);
    const Bounds bounds = find_bounds(network);
    expect_within(bounds.works.low, truth.works, bounds.works.high, seed);
    expect_within(bounds.fails.low, truth.fails, bounds.fails.high, seed);
    if (truth.works == 0) continue;
    const EdgeGraph unreduced(network);
    for (const DisjointCuts& family : find_disjoint_cuts(unreduced, seed))
      expect_within(family.bound.fails, truth.fails,
                    find_disjoint_paths(network, unreduced, 1 + seed).bound.fails, seed);
  }
}

TEST(Bounds, HoldForSeveralSourcesAndSinks) {
  for (std::uint64_t seed = 0; seed < 900; ++seed) {
    const Problem problem = testing::random_problem(seed, testing::kEveryAsking.at(1 + seed % 3), 6, 11);
    const Probability truth = testing::brute_force(problem);
    const Bounds bounds = find_bounds(problem);
    expect_within(bounds.works.low, truth.works, bounds.works.high, seed);
    if (truth.works == 0) continue;
    const EdgeGraph unreduced(problem);
    for (const DisjointCuts& family : find_disjoint_cuts(unreduced, seed))
      expect_within(family.bound.fails, truth.fails,
                    bound_sink_by_sink(problem.network(), unreduced, 1000).bound.fails, seed);
  }
}

TEST(Bounds, HoldForADemand) {
  for (std::uint64_t seed = 0; seed < 1500; ++seed) {
    const Problem problem = testing::random_problem(seed, testing::Asking::kFlow, 5, 9);
    const Probability truth = testing::brute_force(problem);
    const Bounds bounds = find_bounds(problem);
    expect_within(bounds.works.low, truth.works, bounds.works.high, seed);
    expect_within(bounds.fails.low, truth.fails, bounds.fails.high, seed);
  }
}

TEST(Bounds, OfADemandComeFromItsFlowsAndLayerCuts) {
  const std::vector<Capacities> ones(5, {{1, 1}});
  const Network bridge = testing::bridge();
  const auto bounds_at = [&](double demand) {
    return find_bounds({bridge, {{bridge.source()}, {bridge.sink()}}, Demand{demand, ones}}).works;
  };
  EXPECT_NEAR(bounds_at(1).low, 1 - (1 - 0.9 * 0.6) * (1 - 0.8 * 0.5), 1e-12);
  EXPECT_NEAR(bounds_at(1).high, (1 - 0.1 * 0.2) * (1 - 0.4 * 0.5), 1e-12);
  EXPECT_NEAR(bounds_at(2).low, 0.9 * 0.8 * 0.6 * 0.5, 1e-12);
  EXPECT_NEAR(bounds_at(2).high, 0.9 * 0.8 * 0.6 * 0.5, 1e-12);
  EXPECT_LT(bounds_at(3).high, 1e-300);
}

TEST(Bounds, OfTheBridgeComeFromItsTwoPathsAndTwoCuts) {
  const Bounds bounds = find_bounds(testing::bridge());
  EXPECT_NEAR(bounds.works.low, 1 - (1 - 0.9 * 0.6) * (1 - 0.8 * 0.5), 1e-12);
  EXPECT_NEAR(bounds.works.high, (1 - 0.1 * 0.2) * (1 - 0.4 * 0.5), 1e-12);
  EXPECT_EQ(bounds.paths, 2);
  EXPECT_EQ(bounds.cuts, 2);
}

TEST(Bounds, KeepTheDigitsOfARareFailure) {
  const Bounds bounds = find_bounds(testing::grid(30, 30, 0.999999999));
  EXPECT_NEAR(bounds.fails.low, 2e-18, 1e-24);
  EXPECT_NEAR(bounds.fails.high, 58 * 58 * 1e-18, 1e-20);
  EXPECT_LT(bounds.works.low, 1);
}

TEST(Bounds, StayAboveZeroWhenTheReliabilityUnderflows) {
  const Bounds bounds = find_bounds(testing::grid(1, 2000, 0.5));
  EXPECT_EQ(bounds.works.low, 0);
  EXPECT_GT(bounds.works.high, 0);
}

TEST(Bounds, AreExactWhereNothingIsLeftToChance) {
  EXPECT_EQ(find_bounds(testing::grid(3, 3, 0)).works.high, 0);
  EXPECT_EQ(find_bounds(testing::grid(3, 3, 1)).fails.high, 0);
}

}  // namespace
}  // namespace layercut
