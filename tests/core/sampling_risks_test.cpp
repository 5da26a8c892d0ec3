// The kernel, and all that runs on it, where parts share risks.

#include <gtest/gtest.h>

#include <cmath>
#include <functional>
#include <string>

#include "decisions/node_reach.hpp"
#include "estimators/adaptive.hpp"
#include "estimators/cbat_mcs.hpp"
#include "estimators/plan_estimator.hpp"
#include "experiments/timed_runs.hpp"
#include "importance/flow_importance.hpp"
#include "importance/repairs.hpp"
#include "search/plsa.hpp"
#include "support/networks.hpp"
#include "support/problems.hpp"

namespace layercut::testing {
namespace {

Problem small_problem(std::uint64_t seed, Asking asking) {
  return with_random_risks(random_problem(seed, asking, 5, 7), seed, 3);
}

void for_every_question(std::uint64_t seeds,
                        const std::function<void(const Problem&, std::uint64_t)>& check) {
  for (const Asking asking : kEveryAsking) {
    for (std::uint64_t seed = 0; seed < seeds; ++seed) {
      SCOPED_TRACE("question " + std::to_string(static_cast<int>(asking)) + ", seed " + std::to_string(seed));
      check(small_problem(seed, asking), seed);
    }
  }
}

std::unique_ptr<Estimator> estimator_of(const Problem& problem, const SamplingSettings& settings) {
  return settings.method == "adaptive" ? adaptive_estimator(problem, settings)
                                       : paper_estimator(problem, settings);
}

double birnbaum(const Problem& problem, Part part) {
  return brute_force(with_part(problem, part, {1, 0})).works -
         brute_force(with_part(problem, part, {0, 1})).works;
}

class WithRisks : public ::testing::TestWithParam<const char*> {};

TEST_P(WithRisks, AnEstimatorFindsTheTruthAndCoversIt) {
  constexpr std::uint64_t kSamples = 20'000;
  int sampled = 0;
  int covered = 0;
  for_every_question(60, [&](const Problem& problem, std::uint64_t seed) {
    const double truth = brute_force(problem).fails;
    const Estimate estimate = estimator_of(problem, {GetParam(), kSamples})->estimate(seed, kSamples);
    EXPECT_NEAR(estimate.value.fails, truth, 5 * estimate.standard_error + 1e-12);
    if (estimate.kind == Estimate::Kind::kExact) return;
    ++sampled;
    covered += estimate.fails.low <= truth + 1e-12 && truth - 1e-12 <= estimate.fails.high ? 1 : 0;
  });
  EXPECT_GE(covered, 0.92 * sampled - 1);
}

TEST_P(WithRisks, ShortRunsAreUnbiasedAndHaveTheTrueVariance) {
  constexpr int kRuns = 1500;
  const SamplingSettings settings{GetParam(), 45, 2};
  for (const Asking asking : kEveryAsking) {
    for (std::uint64_t seed = 0; seed < 3; ++seed) {
      SCOPED_TRACE("question " + std::to_string(static_cast<int>(asking)) + ", seed " + std::to_string(seed));
      const Problem problem = with_random_risks(random_question(grid(2, 4, 0.8), asking, seed), seed, 3);
      const double truth = brute_force(problem).works;
      const auto estimator = estimator_of(problem, settings);
      double bias = 0;
      double squares = 0;
      double fourths = 0;
      for (int run = 0; run < kRuns; ++run) {
        const double error = estimator->estimate(run, settings.samples).value.works - truth;
        bias += error / kRuns;
        squares += std::pow(error, 2) / kRuns;
        fourths += std::pow(error, 4) / kRuns;
      }
      const double variance = method_variances(problem, settings, {settings.samples}, 5).front().actual /
                              static_cast<double>(settings.samples);
      EXPECT_NEAR(bias, 0, 4.5 * std::sqrt(variance / kRuns) + 1e-12);
      EXPECT_NEAR(squares, variance, 4.5 * std::sqrt(fourths / kRuns) + 1e-6);
    }
  }
}

INSTANTIATE_TEST_SUITE_P(Sampling, WithRisks, ::testing::Values("mcs", "bat-mcs", "cbat-mcs", "adaptive"));

TEST(SamplingRisks, TheSuperCutSettlesOnlyItsArcsOwnFailures) {
  const Probability pump = Probability::of(0.95);
  const Problem pumps =
      with_risks(network_of(2, {{0, 1, pump}, {0, 1, pump}}), {{Probability::of(0.99), {0, 1}}});
  EXPECT_NEAR(cbat_mcs_plan(pumps).mass.fails, 0.05 * 0.05, 1e-15);
  const Estimate estimate = paper_estimator(pumps, {"cbat-mcs"})->estimate(1, 1'000'000);
  EXPECT_NEAR(estimate.value.fails, 0.012475, 4e-4);
}

TEST(SamplingRisks, AdaptiveFixesTheRiskThatMattersMostFirst) {
  const Network network = grid(5, 5, 0.99);
  // It takes out a diagonal, which is a cut.
  const Problem problem = with_risks(network, {{Probability::of(0.95), {}, {4, 8, 12, 16, 20}}});
  const auto [rest, plan] = adaptive_plan(problem, 100'000);
  ASSERT_FALSE(plan.parts.empty());
  EXPECT_TRUE(rest.network().parts().as_risk(plan.parts.front()));
  EXPECT_GE(plan.mass.fails, 0.05 - 1e-12);
}

TEST(SamplingRisks, PlsaLeavesOutWhatARiskHasStruck) {
  const Probability sure;
  const Problem problem = with_risks(network_of(4, {{0, 1, sure}, {0, 2, sure}, {1, 3, sure}, {2, 3, sure}}),
                                     {{Probability::of(0.9), {0}}, {Probability::of(0.9), {}, {2}}});
  using Nodes = std::vector<std::vector<NodeId>>;
  EXPECT_EQ(find_layers(problem).layers, (Nodes{{0}, {1, 2}, {3}}));
  EXPECT_EQ(find_layers(problem.network(), {1, 1, 1, 1, 0, 1}).layers, (Nodes{{0}, {2}, {3}}));
  EXPECT_EQ(find_layers(problem.network(), {1, 1, 1, 1, 1, 0}).layers, (Nodes{{0}, {1}, {3}}));
  EXPECT_FALSE(find_layers(problem.network(), {1, 1, 1, 1, 0, 0}).connected);
}

// The chance that the sources reach a node, or that it works if it is one of them.
double reach_of(const Problem& problem, NodeId node) {
  const Network& network = problem.network();
  std::vector<Probability> nodes = network.nodes();
  std::vector<Arc> arcs = network.arcs();
  const NodeId beyond = network.node_count();
  nodes.emplace_back();
  arcs.push_back({node, beyond, {}, true});
  return brute_force({Network(nodes, arcs, network.source(), beyond, network.risks()),
                      {problem.terminals().sources, {}},
                      Connection{}})
      .works;
}

TEST(SamplingRisks, EachNodeIsReachedAsOftenAsEnumerationSays) {
  for (std::uint64_t seed = 0; seed < 60; ++seed) {
    const Problem problem = small_problem(seed, kEveryAsking.at(seed % 2));
    const NodeReach reach = estimate_reach(problem, 2e-4, seed);
    for (NodeId node = 0; node < reach.nodes.size(); ++node) {
      EXPECT_NEAR(reach.nodes[node].value.works, reach_of(problem, node),
                  5 * reach.nodes[node].standard_error + 1e-12)
          << "seed " << seed << ", node " << node;
    }
  }
}

TEST(SamplingRisks, RepairsAreEachPartsChanceOfFailingTimesItsImportance) {
  for (std::uint64_t seed = 0; seed < 80; ++seed) {
    const Problem problem = small_problem(seed, kEveryAsking.at(seed % 2));
    const ByPart<Measured> repairs = sample_repairs(problem, seed, 5000);
    for (const Part part : repairs.parts()) {
      const Probability own = problem.network().probability(part);
      if (own.works == 0) continue;
      EXPECT_NEAR(repairs[part].value, own.fails * birnbaum(problem, part), 5 * repairs[part].standard_error)
          << "seed " << seed << ", part " << static_cast<int>(part);
    }
  }
}

TEST(SamplingRisks, AFlowsImportancesAreThoseOfEnumeration) {
  for (std::uint64_t seed = 0; seed < 40; ++seed) {
    const Problem problem = small_problem(seed, Asking::kFlow);
    const ByPart<Measured> found = sample_flow_importance(problem, seed, 200'000);
    for (const Part part : found.parts()) {
      EXPECT_NEAR(found[part].value, birnbaum(problem, part), 5 * found[part].standard_error + 1e-12)
          << "seed " << seed << ", part " << static_cast<int>(part);
    }
  }
}

}  // namespace
}  // namespace layercut::testing
