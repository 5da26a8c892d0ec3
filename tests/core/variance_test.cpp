#include "experiments/variance.hpp"

#include <gtest/gtest.h>

#include <cmath>

#include "basics/refusal.hpp"
#include "estimators/adaptive.hpp"
#include "estimators/bat_mcs.hpp"
#include "estimators/cbat_mcs.hpp"
#include "estimators/mcs.hpp"
#include "estimators/plan_estimator.hpp"
#include "experiments/stopwatch.hpp"
#include "support/networks.hpp"
#include "support/problems.hpp"

namespace layercut::testing {
namespace {

constexpr double kSeconds = 5;

// Holds the true variance to the mean squared error of many runs, within that mean's own error.
void expect_runs_to_agree(const Problem& problem, const SamplingPlan& plan, std::uint64_t samples,
                          double truth) {
  constexpr int kRuns = 4000;
  PlanEstimator estimator(problem, plan);
  double squares = 0;
  double fourths = 0;
  for (int seed = 0; seed < kRuns; ++seed) {
    const double error = estimator.estimate(seed, samples).value.works - truth;
    squares += std::pow(error, 2) / kRuns;
    fourths += std::pow(error, 4) / kRuns;
  }
  const double variance =
      true_variance(problem, plan, samples, kSeconds).actual / static_cast<double>(samples);
  EXPECT_NEAR(squares, variance, 4.5 * std::sqrt(fourths / kRuns) + 1e-5);
}

TEST(TrueVariance, MatchesTheSpreadOfRunsForEveryQuestion) {
  for (const Asking asking : kEveryAsking) {
    for (std::uint64_t seed = 0; seed < 3; ++seed) {
      SCOPED_TRACE(std::to_string(static_cast<int>(asking)) + ", seed " + std::to_string(seed));
      const Problem problem = random_question(grid(3, 3, 0.7), asking, seed);
      const double truth = brute_force(problem).works;
      expect_runs_to_agree(problem, cbat_mcs_plan(problem), 5, truth);
      expect_runs_to_agree(problem, bat_mcs_plan(problem, 2, 40), 40, truth);
      const auto [rest, plan] = adaptive_plan(problem, 40);
      if (plan.mass.works > 0) expect_runs_to_agree(rest, plan, 40, truth);
    }
  }
}

TEST(TrueVariance, MatchesTheWorkedExample) {
  const Network network = bridge();
  EXPECT_NEAR(true_variance(network, crude_plan(), 16, kSeconds).proportional, 0.179244, 1e-12);
  EXPECT_NEAR(true_variance(network, bat_mcs_plan(network, 2, 16), 16, kSeconds).proportional, 0.166304,
              1e-12);
  const TrueVariance cut = true_variance(network, cbat_mcs_plan(network), 16, kSeconds);
  EXPECT_NEAR(cut.proportional, 0.0257632, 1e-12);
  EXPECT_NEAR(cut.actual, 0.0257632, 1e-12);
}

TEST(TrueVariance, FollowsTheAllocationOfTable6) {
  // Given (1, 0), (0, 1) and (1, 1), the bridge works with 0.74, 0.71 and 0.8.
  const double variance =
      0.18 * 0.18 * 0.74 * 0.26 / 3 + 0.08 * 0.08 * 0.71 * 0.29 / 2 + 0.72 * 0.72 * 0.8 * 0.2 / 10;
  EXPECT_NEAR(true_variance(bridge(), bat_mcs_plan(bridge(), 2, 16), 16, kSeconds).actual, 16 * variance,
              1e-12);
}

TEST(TrueVariance, OfOneTrialIsThatOfACoin) {
  // One cBAT-MCS trial gives 0.8 or 0, with mean 0.766.
  EXPECT_NEAR(true_variance(bridge(), cbat_mcs_plan(bridge()), 1, kSeconds).actual, 0.766 * 0.034, 1e-12);
}

TEST(TrueVariance, KeepsItsDigitsWhenFailuresAreRare) {
  const Probability p = Probability::of(0.999999999);
  const Network network = network_of(3, {{0, 1, p}, {1, 2, p}, {1, 2, p}});
  EXPECT_NEAR(true_variance(network, cbat_mcs_plan(network), 100, kSeconds).proportional / 1e-18, 1, 1e-8);
}

TEST(TrueVariance, IsWhatRunsShowOnRandomNetworksAtAwkwardSampleCounts) {
  for (std::uint64_t seed = 0; seed < 30; ++seed) {
    SCOPED_TRACE(seed);
    const Network network = random_network(seed, 5, 10);
    const std::uint64_t samples = 4 + seed;
    for (const SamplingPlan& plan : {crude_plan(), bat_mcs_plan(network, 2, samples), cbat_mcs_plan(network)})
      expect_runs_to_agree(network, plan, samples, brute_force(network).works);
  }
}

TEST(TrueVariance, IsWhatRunsShowOverACutTooWideToList) {
  std::vector<Arc> arcs;
  for (NodeId middle = 1; middle <= 13; ++middle) {
    arcs.push_back({0, middle, Probability::of(0.1)});
    arcs.push_back({middle, 14, Probability::of(0.6)});
  }
  const Network network = network_of(15, arcs);
  expect_runs_to_agree(network, cbat_mcs_plan(network), 23, 1 - std::pow(0.94, 13));
}

TEST(TrueVariance, IsDeclinedPastItsBudget) {
  EXPECT_THROW(true_variance(grid(30, 30, 0.9), crude_plan(), 100, 0.05), Refusal);
  const Network network = grid(5, 5, 0.9);
  EXPECT_THROW(true_variance(network, bat_mcs_plan(network, 16, 1 << 20), 1 << 20, 0.05), Refusal);
}

TEST(Stopwatch, TimesAMicrosecondWithAClockThatTicksInMilliseconds) {
  for (const double tick : {1e-4, 1e-3, 0.1}) {
    double now = 0.37 * tick;
    const Stopwatch stopwatch([&] { return std::floor((now += 5e-8) / tick) * tick; }, 0);
    EXPECT_NEAR(stopwatch.seconds_of([&](std::uint64_t /*repeat*/) { now += 1.3e-6; }), 1.3e-6, 0.05e-6);
  }
}

TEST(Stopwatch, LeavesOutAPauseOfTheThread) {
  double now = 0;
  const Stopwatch stopwatch([&] { return std::floor((now += 1e-8) / 1e-4) * 1e-4; }, 0.002);
  const auto job = [&](std::uint64_t repeat) { now += repeat == 300 ? 0.02 : 1e-6; };
  EXPECT_NEAR(stopwatch.seconds_of(job), 1e-6, 0.06e-6);
}

TEST(Stopwatch, DoesNotRepeatAJobThatIsLongEnough) {
  double now = 0;
  int calls = 0;
  const Stopwatch stopwatch([&] { return now += 1e-7; }, 0.002);
  const auto job = [&](std::uint64_t /*repeat*/) {
    now += 0.01;
    ++calls;
  };
  EXPECT_NEAR(stopwatch.seconds_of(job), 0.01, 1e-6);
  EXPECT_EQ(calls, 1);
}

}  // namespace
}  // namespace layercut::testing
