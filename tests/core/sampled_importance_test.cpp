#include <gtest/gtest.h>

#include <algorithm>
#include <cmath>

#include "basics/refusal.hpp"
#include "importance/repairs.hpp"
#include "importance/sampled_importance.hpp"
#include "support/networks.hpp"
#include "support/problems.hpp"

namespace layercut {
namespace {

// Values may be withheld only where none is above `unseen`.
void expect_birnbaum(const Problem& problem, const EstimatedImportance& found, double unseen,
                     std::uint64_t seed) {
  const Network& network = problem.network();
  for (const Part part : network.parts()) {
    const Probability own = network.probability(part);
    // In a flow, a part that never works has no capacity to be judged by.
    if (testing::is_flow(problem) && own.works == 0) continue;
    // A node that never fails is not ranked, so it has no say in what is withheld.
    if (found.withheld && own.fails == 0 && !network.parts().as_arc(part)) continue;
    const double truth = testing::brute_force(testing::with_part(problem, part, {0, 1})).fails -
                         testing::brute_force(testing::with_part(problem, part, {1, 0})).fails;
    const Measured measured = found.withheld ? Measured{0, unseen / 4.5} : found.parts[part];
    EXPECT_NEAR(measured.value, truth, 4.5 * measured.standard_error + 1e-12)
        << "seed " << seed << ", part " << static_cast<int>(part);
  }
}

TEST(EstimatedImportance, AgreesWithEnumerationOnRandomProblems) {
  for (std::uint64_t seed = 0; seed < 150; ++seed) {
    const Problem problem = testing::any_problem(seed, 5, 8);
    expect_birnbaum(problem, estimate_importance(problem, seed, 0.002), 0.05, seed);
  }
}

TEST(EstimatedImportance, OfRisksAndTheirMembersAgreeWithEnumeration) {
  for (std::uint64_t seed = 0; seed < 100; ++seed) {
    const Problem alone = testing::any_problem(seed, 5, 7);
    const Problem problem = testing::with_random_risks(alone, seed, 3);
    expect_birnbaum(problem, estimate_importance(problem, seed, 0.002), 0.05, seed);
  }
}

TEST(EstimatedImportance, OfRisksAgreeWithEnumerationWhereEitherOutcomeIsRare) {
  for (std::uint64_t seed = 0; seed < 10; ++seed) {
    const Network network = testing::grid(2, 3, seed % 2 == 0 ? 0.999 : 0.02);
    const Probability holds = Probability::of(seed % 2 == 0 ? 0.9999 : 0.1);
    const Problem problem =
        testing::with_risks(testing::random_question(network, testing::kEveryAsking.at(seed / 2), seed),
                            {{holds, {0, 4}}, {holds, {2, 6}}, {holds, {1}, {2}}});
    expect_birnbaum(problem, estimate_importance(problem, seed, 0.05), 0, seed);
  }
}

TEST(EstimatedImportance, AgreesWithEnumerationWhereEitherOutcomeIsRare) {
  for (std::uint64_t seed = 0; seed < 10; ++seed) {
    const Network network = testing::grid(2, 4, seed % 2 == 0 ? 0.999 : 0.05);
    const Problem problem = testing::random_question(network, testing::kEveryAsking.at(seed / 2), seed);
    expect_birnbaum(problem, estimate_importance(problem, seed, 0.1), 0, seed);
  }
}

TEST(EstimatedImportance, FindsAVeryUnlikelyArcThatMattersMost) {
  const Measured hub = estimate_importance(testing::clique_with_hub(1e-12), 1, 0.5).parts.arc(0);
  // All but 6.6e-16 of the reliability, 1.9493e-13, needs that arc.
  EXPECT_NEAR(hub.value, 0.19427, 4 * hub.standard_error);
  EXPECT_LT(hub.standard_error, 0.01);
}

TEST(SampledRepairs, AreBirnbaumTimesTheChanceOfFailing) {
  for (std::uint64_t seed = 0; seed < 100; ++seed) {
    const Problem problem = testing::random_problem(seed, testing::kEveryAsking.at(seed % 2), 6, 9);
    const ByPart<Measured> repairs = sample_repairs(problem, seed, 2e4);
    const double fails = testing::brute_force(problem).fails;
    for (const Part part : problem.network().parts()) {
      if (problem.network().probability(part).works == 0) continue;
      EXPECT_NEAR(repairs[part].value,
                  fails - testing::brute_force(testing::with_part(problem, part, {1, 0})).fails,
                  4.5 * repairs[part].standard_error)
          << "seed " << seed << ", part " << static_cast<int>(part);
    }
  }
}

TEST(EstimatedImportance, IsWithheldWhereNoneCanBeToldFromNoise) {
  const EstimatedImportance found = estimate_importance(testing::grid(30, 30, 0.3), 1, 0.001);
  EXPECT_NE(found.withheld.value_or("").find("noise"), std::string::npos);
  EXPECT_TRUE(found.parts.empty());
}

TEST(EstimatedImportance, RanksBeyondTheLikeliestCutsAtSixNines) {
  const auto arcs = estimate_importance(testing::grid(12, 12, 0.999999), 1, 0.5).parts.all();
  // The first arc shares a cut with one other. The third shares a cut with two others.
  EXPECT_NEAR(arcs[0].value, 1e-6, 2e-8);
  EXPECT_NEAR(arcs[2].value, 1e-12, 3e-13);
  EXPECT_LT(arcs[0].standard_error, 1e-8);
}

TEST(EstimatedImportance, ReportsProgressToTheEndAndRefusesNoEffort) {
  std::vector<double> reports;
  estimate_importance(testing::bridge(), 1, 0.001, [&](double done) { reports.push_back(done); });
  EXPECT_TRUE(std::is_sorted(reports.begin(), reports.end()));
  EXPECT_EQ(reports.back(), 1);
  EXPECT_THROW(estimate_importance(testing::bridge(), 1, 0), Refusal);
}

}  // namespace
}  // namespace layercut
