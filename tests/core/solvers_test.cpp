#include "solvers/solvers.hpp"

#include <gtest/gtest.h>

#include <cmath>

#include "bounds/bounds.hpp"
#include "exact/exact.hpp"
#include "network/joined.hpp"
#include "support/exact.hpp"
#include "support/networks.hpp"
#include "support/problems.hpp"

namespace layercut {
namespace {

using testing::grid;

std::string chosen_for(const Network& network) { return open_sampler(network, {{"auto"}}).choice.method; }

Estimate answer_of(const Problem& problem, const SolverRequest& request, std::uint64_t seed) {
  const Outset outset = begin_solving(problem, request);
  if (outset.answer) return *outset.answer;
  return open_sampler(problem, {request.settings, {}, outset.solved})
      .estimator->estimate(seed, request.settings.samples);
}

TEST(Solvers, EachAnswersEveryQuestion) {
  for (std::uint64_t seed = 0; seed < 100; ++seed) {
    const Problem problem = testing::any_problem(seed, 6, 9);
    const double truth = testing::brute_force(problem).fails;
    for (const Solver& solver : solvers()) {
      // Without time for an exact solution, `auto` samples.
      const std::optional<double> seconds =
          solver.name == "auto" && seed % 2 == 0 ? std::optional(0.0) : std::nullopt;
      const Estimate estimate = answer_of(problem, {{std::string(solver.name), 5000}, seconds}, seed);
      const double errors = solver.name == "bounds" ? 1 : 4.5;
      EXPECT_NEAR(estimate.value.fails, truth, errors * estimate.standard_error + 1e-12)
          << solver.name << " " << seed;
    }
  }
}

TEST(Automatic, CountsWhereBothOutcomesAreCommon) { EXPECT_EQ(chosen_for(grid(20, 20, 0.6)), "adaptive"); }

TEST(Automatic, CountsAVeryLargeBlockWithoutAPilotIfAFirstCountMeetsBothOutcomes) {
  EXPECT_EQ(chosen_for(grid(145, 145, 0.9)), "adaptive");
}

TEST(Automatic, DrawsEitherOutcomeDirectlyWhereCountingWouldSeeNone) {
  EXPECT_EQ(chosen_for(grid(12, 12, 0.99999)), "rare");
  EXPECT_EQ(chosen_for(grid(12, 12, 0.1)), "rare");
}

TEST(Automatic, SolvesANarrowBlockExactlyBesideAWideOne) {
  const std::vector<Problem> blocks{testing::bridge(), testing::complete(40, 0.9)};
  const Problem problem = joined({blocks.data(), blocks.size()});
  EXPECT_NE(begin_solving(problem, {{"auto"}})
                .choice.reason.find("Of its 2 blocks in series, 1 was solved exactly"),
            std::string::npos);
  const Estimate estimate = answer_of(problem, {{"auto", 1000}}, 1);
  EXPECT_NEAR(estimate.value.works, 0.766, 1e-15);
  EXPECT_LT(estimate.standard_error, 1e-10);
  EXPECT_LT(estimate.fails.low, 0.234);
  EXPECT_GT(estimate.fails.high, 0.234);
}

TEST(Automatic, SaysWhyAForecastWithinTheBudgetIsStillTooLong) {
  const Network network = grid(10, 10, 0.9);
  const double forecast = predict_exact(network).seconds;
  const auto reason = [&](double seconds) {
    return begin_solving(network, {{"auto"}, seconds}).choice.reason;
  };
  EXPECT_NE(reason(1.2 * forecast).find("If it ran over"), std::string::npos);
  EXPECT_NE(reason(0.5 * forecast).find("more than the budget"), std::string::npos);
}

TEST(Series, OfABlockInDoubtAndASampledOneReachesToTheGuaranteedBoundOfBoth) {
  const std::vector<Problem> blocks{testing::clique_with_hub(1e-12), grid(14, 14, 0.6)};
  const Problem problem = joined({blocks.data(), blocks.size()});
  const Estimate estimate = make_estimator(problem, {"auto"})->estimate(1, 20'000);
  EXPECT_EQ(estimate.at_least, Outcome::kWorks);
  EXPECT_NEAR(estimate.works.high / find_bounds(problem).works.high, 1, 0.01);
}

TEST(Series, OfManyBlocksIsTheirProductAndItsIntervalsCover) {
  // Each bridge of p = 1/2 works half the time. With no time, none is solved exactly.
  const std::vector<Problem> bridges(9, testing::network_of(4, {{0, 1, {0.5, 0.5}},
                                                                {0, 2, {0.5, 0.5}},
                                                                {1, 2, {0.5, 0.5}},
                                                                {1, 3, {0.5, 0.5}},
                                                                {2, 3, {0.5, 0.5}}}));
  const auto estimator = make_estimator(joined({bridges.data(), bridges.size()}), {"auto"});
  constexpr int kRuns = 200;
  double sum = 0;
  int covered = 0;
  for (int seed = 0; seed < kRuns; ++seed) {
    const Estimate estimate = estimator->estimate(seed, 2000);
    sum += 512 * estimate.value.works;
    covered += estimate.works.low <= 1.0 / 512 && 1.0 / 512 <= estimate.works.high ? 1 : 0;
  }
  EXPECT_NEAR(sum / kRuns, 1, 0.02);
  EXPECT_GE(covered, 0.95 * kRuns);
}

}  // namespace
}  // namespace layercut
