#include <gtest/gtest.h>

#include <cmath>
#include <map>

#include "basics/refusal.hpp"
#include "decisions/node_reach.hpp"
#include "estimators/adaptive.hpp"
#include "estimators/bat_mcs.hpp"
#include "estimators/cbat_mcs.hpp"
#include "estimators/mcs.hpp"
#include "exact/enumerate.hpp"
#include "support/exact.hpp"
#include "support/networks.hpp"
#include "support/problems.hpp"

namespace layercut::testing {
namespace {

using Counts = std::vector<std::uint64_t>;

Counts trials_of(const std::vector<Stratum>& strata) {
  Counts counts(strata.size());
  std::transform(strata.begin(), strata.end(), counts.begin(), [](const Stratum& s) { return s.trials; });
  return counts;
}

std::unique_ptr<Estimator> prepared(const Problem& problem, const SamplingSettings& settings) {
  return settings.method == "adaptive" ? adaptive_estimator(problem, settings)
                                       : paper_estimator(problem, settings);
}

// Arcs side by side, each with these states when it works.
Problem bundle(std::uint32_t width, double p, const Capacities& states, double demand) {
  return {network_of(2, std::vector<Arc>(width, {0, 1, Probability::of(p)})),
          {},
          Demand{demand, std::vector<Capacities>(width, states)}};
}

// That fewer than k of n work.
double fewer_than(int k, int n, double p) {
  double sum = 0;
  for (int i = 0; i < k; ++i)
    sum += std::exp(std::lgamma(n + 1) - std::lgamma(i + 1) - std::lgamma(n - i + 1) + i * std::log(p) +
                    (n - i) * std::log1p(-p));
  return sum;
}

// Paths of two arcs side by side. The first arcs are the super-cut.
Network fan(std::uint32_t width, double first, double second) {
  std::vector<Arc> arcs;
  for (NodeId node = 1; node <= width; ++node) arcs.push_back({0, node, Probability::of(first)});
  for (NodeId node = 1; node <= width; ++node) arcs.push_back({node, width + 1, Probability::of(second)});
  return network_of(width + 2, arcs);
}

// Checks the mean, the intervals and the reported error of many runs against the truth.
void expect_honest(const Problem& problem, const SamplingSettings& settings, double truth, int runs) {
  SCOPED_TRACE(settings.method + " at " + std::to_string(settings.samples));
  const auto estimator = prepared(problem, settings);
  double sum = 0;
  double reported = 0;
  int covered = 0;
  for (int run = 0; run < runs; ++run) {
    const Estimate estimate = estimator->estimate(run, settings.samples);
    ASSERT_NEAR(estimate.value.works + estimate.value.fails, 1, 1e-12);
    ASSERT_NEAR(estimate.works.low + estimate.fails.high, 1, 1e-9);
    sum += estimate.value.fails;
    reported += estimate.standard_error * estimate.standard_error;
    covered += estimate.fails.low - 1e-14 <= truth && truth <= estimate.fails.high + 1e-14 ? 1 : 0;
  }
  EXPECT_NEAR(sum / runs, truth, 4.5 * std::sqrt(reported) / runs + 1e-12);
  EXPECT_GE(covered, 0.93 * runs);
}

TEST(BatMcs, AllocatesAsTable6) {
  EXPECT_EQ(trials_of(bat_mcs_plan(bridge(), 2, 16).strata(0, 0, 16)), (Counts{1, 3, 2, 10}));
}

TEST(BatMcs, SpreadsAnExcessThatTheLargestCannotBear) {
  const Counts counts = trials_of(bat_mcs_plan(grid(3, 3, 0.5), 3, 9).strata(0, 0, 9));
  EXPECT_EQ(counts, (Counts{2, 1, 1, 1, 1, 1, 1, 1}));
}

TEST(BatMcs, RefusesToLeaveASupervectorWithoutATrial) {
  EXPECT_THROW(bat_mcs_plan(bridge(), 3, 7), Refusal);
  EXPECT_THROW(bat_mcs_plan(bridge(), 6, 1000), Refusal);
  EXPECT_EQ(default_beta(fan(3, 0.9, 0.9), 7), 2U);
  EXPECT_EQ(default_beta(fan(3, 0.9, 0.9), 8), 3U);
  EXPECT_EQ(default_beta(fan(3, 0.9, 0.9), 1), 0U);
}

TEST(CbatMcs, AllocatesAsTable8ForEverySeed) {
  const SamplingPlan plan = cbat_mcs_plan(bridge());
  EXPECT_DOUBLE_EQ(normalization_factor(plan, 16), 0.05);
  for (std::uint64_t seed = 0; seed < 200; ++seed)
    EXPECT_EQ(trials_of(plan.strata(seed, 0, 16)), (Counts{6, 4, 6}));
}

TEST(CbatMcs, MeetsWholeSharesExactlyAcrossBlocks) {
  const Tally tally = prepared(fan(3, 0.9, 0.95), {"cbat-mcs", 999000})->draw(5, 0, 999000);
  const Counts shares{0, 9000, 9000, 81000, 9000, 81000, 81000, 729000};
  for (std::size_t id = 0; id < shares.size(); ++id) EXPECT_EQ(tally[2 * id], shares[id]);
}

TEST(CbatMcs, GivesEachSupervectorItsShareOnAverage) {
  const SamplingPlan plan = cbat_mcs_plan(fan(13, 0.1, 0.9));
  constexpr int kRuns = 20000;
  std::map<std::uint32_t, Stratum> totals;
  for (int seed = 0; seed < kRuns; ++seed) {
    for (const Stratum& stratum : plan.strata(seed, 0, 7)) {
      totals.try_emplace(stratum.id, Stratum{stratum.id, stratum.probability, 0}).first->second.trials +=
          stratum.trials;
    }
  }
  for (const auto& [id, total] : totals) {
    const double expected = kRuns * 7 * total.probability / plan.mass.works;
    EXPECT_NEAR(total.trials, expected, 5 * std::sqrt(expected) + 3) << id;
  }
  EXPECT_EQ(totals.count(0), 0U);
  EXPECT_EQ(totals.count(plan.group_count() + 2), 1U);
}

TEST(CbatMcs, IsUnbiasedOnWideCuts) {
  for (const std::uint64_t samples : {1, 23, 5000}) {
    expect_honest(fan(45, 0.03, 0.5), {"cbat-mcs", samples}, std::pow(1 - 0.015, 45), 1000);
    expect_honest(fan(300, 0.001, 0.8), {"cbat-mcs", samples}, std::pow(1 - 0.0008, 300), 300);
  }
}

TEST(CbatMcs, LeavesOutEveryStateOfTheCutThatCannotCarryTheDemand) {
  // Of two arcs that carry 0, 1 or 2 with the chances 0.2, 0.4 and 0.4, only (1, 2), (2, 1) and (2, 2)
  // carry 3.
  const SamplingPlan narrow = cbat_mcs_plan(bundle(2, 0.8, {{1, 0.5}, {2, 0.5}}, 3));
  EXPECT_TRUE(agree(narrow.mass, {0.48, 0.52}));
  EXPECT_EQ(trials_of(narrow.strata(1, 0, 30)), (Counts{10, 10, 10}));

  const Problem wide = bundle(40, 0.1, {{0.1, 1}}, 3);
  const Estimate estimate = prepared(wide, {"cbat-mcs", 5000})->estimate(1, 5000);
  EXPECT_NEAR(estimate.value.works / fewer_than(11, 40, 0.9), 1, 1e-10);
}

TEST(CbatMcs, IsUnbiasedOnWideCutsOfFlows) {
  // The second demand is too fine for the cut's table, which then rounds capacities up.
  for (const double demand : {9.0, 8.0000001}) {
    std::vector<Capacities> states(60, {{1, 1}});
    if (demand != 9) states[29] = states[59] = {{1.00000001, 1}};
    const Problem problem(fan(30, 0.3, 0.8), {}, Demand{demand, states});
    for (const std::uint64_t samples : {1, 23, 700})
      expect_honest(problem, {"cbat-mcs", samples}, fewer_than(9, 30, 0.24), 150);
  }
}

TEST(Estimators, AreUnbiasedWithHonestIntervalsOnRandomProblems) {
  for (const Asking asking : kEveryAsking) {
    for (std::uint64_t seed = 0; seed < 6; ++seed) {
      SCOPED_TRACE(std::to_string(static_cast<int>(asking)) + ", seed " + std::to_string(seed));
      const Problem problem = random_problem(seed, asking, 6, 10);
      const Probability truth = brute_force(problem);
      ASSERT_TRUE(agree(enumerate(problem), truth));
      for (const char* method : {"mcs", "bat-mcs", "cbat-mcs", "adaptive"}) {
        for (const std::uint64_t samples : {1, 23, 1501})
          expect_honest(problem, {method, samples}, truth.fails, 1500);
      }
    }
  }
}

TEST(Estimators, KeepTheirDigitsWhenSuccessIsTiny) {
  const Estimate estimate = prepared(fan(2, 1e-200, 0.5), {"cbat-mcs", 10000})->estimate(1, 10000);
  EXPECT_NEAR(estimate.standard_error / 1e-202, 1, 0.01);
  EXPECT_NEAR(estimate.value.works, 1e-200, 4e-202);
  EXPECT_NEAR((estimate.works.high - estimate.works.low) / 1e-202, 2 * 1.96, 0.1);
}

TEST(NodeReach, IsEachNodesTwoTerminalReliability) {
  for (std::uint64_t seed = 0; seed < 40; ++seed) {
    const Problem problem =
        random_problem(seed, seed % 2 == 0 ? Asking::kSeveralSources : Asking::kEveryNode, 6, 9);
    const Network& network = problem.network();
    const NodeReach reach = estimate_reach(problem, 1e-4, seed);
    for (NodeId node = 0; node < network.node_count(); ++node) {
      const double truth =
          node == network.source()
              ? network.nodes()[node].works
              : brute_force(Problem({network.nodes(), network.arcs(), network.source(), node},
                                    {problem.terminals().sources, {}}, Connection{}))
                    .works;
      EXPECT_NEAR(reach.nodes[node].value.works, truth, 4.5 * reach.nodes[node].standard_error + 1e-12)
          << seed << ", node " << node;
    }
  }
}

TEST(Adaptive, IsUnbiasedWithHonestIntervalsWhereReductionsLeaveMuch) {
  for (const Asking asking : kEveryAsking) {
    for (std::uint64_t seed = 0; seed < 2; ++seed) {
      SCOPED_TRACE(std::to_string(static_cast<int>(asking)) + ", seed " + std::to_string(seed));
      const Problem problem =
          random_question(asking == Asking::kFlow ? grid(3, 3, 0.8) : random_mesh(seed, 3, 3), asking, seed);
      const double truth = enumerate(problem).fails;
      for (const std::uint64_t samples : {40, 3000})
        expect_honest(problem, {"adaptive", samples}, truth, 1500);
    }
  }
}

TEST(Adaptive, CoversFailuresThatItSeldomOrNeverDraws) {
  // Thirty like links in series, each a bridge: far more cuts than it can fix.
  for (const double q : {1e-2, 1e-3, 1e-6}) {
    std::vector<Arc> arcs;
    for (NodeId first = 0; first < 90; first += 3) {
      for (const auto& [from, to] : {std::pair{0U, 1U}, {0U, 2U}, {1U, 2U}, {1U, 3U}, {2U, 3U}})
        arcs.push_back({first + from, first + to, {1 - q, q}});
    }
    const double each = q * q * (2 + q * (2 - q * (5 - 2 * q)));
    expect_honest(network_of(91, arcs), {"adaptive", 30000}, -std::expm1(30 * std::log1p(-each)), 150);
  }
}

TEST(Adaptive, FixesTheArcsAtBothTerminalsOfAGrid) {
  const auto [problem, plan] = adaptive_plan(grid(8, 8, 0.9), kMostSamples);
  for (std::size_t i = 0; i < 4; ++i) {
    const Arc& arc = problem.network().arcs().at(static_cast<std::size_t>(plan.parts.at(i)));
    EXPECT_LE(std::min(arc.from, arc.to), 1U);
  }
  EXPECT_GE(plan.mass.fails, 1 - 0.99 * 0.99 - 1e-12);
}

TEST(Adaptive, TakesAWideCutThatSeldomWorks) {
  std::vector<Arc> arcs = fan(39, 1e-5, 0.5).arcs();
  for (NodeId node = 1; node <= 39; ++node) arcs.push_back({node, node % 39 + 1, Probability::of(0.5)});
  const Network narrows = network_of(41, arcs);
  EXPECT_NEAR(adaptive_plan(narrows, kMostSamples).plan.mass.works, 1 - std::pow(1 - 1e-5, 39), 1e-12);
}

TEST(Estimators, HaveWidthWhenNoFailureIsDrawn) {
  for (const char* method : {"mcs", "bat-mcs", "cbat-mcs"}) {
    const Estimate estimate = prepared(grid(3, 3, 0.999999), {method, 1000})->estimate(1, 1000);
    EXPECT_LT(estimate.value.fails, 1e-11);
    EXPECT_NEAR(estimate.fails.high, 0.00368, 0.0001);
    EXPECT_GT(estimate.standard_error, 0);
  }
}

TEST(Estimators, AreExactWithoutAPath) {
  const Estimate estimate = prepared(network_of(3, {{0, 1, {}}}), {"cbat-mcs", 10})->estimate(1, 10);
  EXPECT_EQ(estimate.kind, Estimate::Kind::kExact);
  EXPECT_EQ(estimate.value.works, 0);
}

TEST(SampleSize, FollowsEq3) {
  // 1.959964² × 0.234 / (0.01² × 0.766) = 11,735.005
  EXPECT_EQ(sample_size(0.766, 0.01, 0.95), 11736);
  EXPECT_THROW(sample_size(0, 0.01, 0.95), Refusal);
}

TEST(BinomialInterval, CoversAtLeast95PercentAtEveryProportion) {
  for (const int n : {1, 2, 7, 23, 100, 990}) {
    for (int step = 1; step < 2000; ++step) {
      const double p = step / 2000.0;
      double coverage = 0;
      for (int k = 0; k <= n; ++k) {
        const auto [low, high] = binomial_interval(k, n - k);
        if (p < low || p > high) continue;
        coverage += std::exp(std::lgamma(n + 1) - std::lgamma(k + 1) - std::lgamma(n - k + 1) +
                             k * std::log(p) + (n - k) * std::log1p(-p));
      }
      ASSERT_GE(coverage, 0.9495) << n << " trials at " << p;
    }
  }
}

}  // namespace
}  // namespace layercut::testing
