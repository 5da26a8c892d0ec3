#include <gtest/gtest.h>

#include <cmath>
#include <map>

#include "estimators/bat_mcs.hpp"
#include "estimators/cbat_mcs.hpp"
#include "estimators/mcs.hpp"
#include "estimators/methods.hpp"
#include "network/refusal.hpp"
#include "search/super_cut.hpp"
#include "support/networks.hpp"

namespace layercut::testing {
namespace {

using Counts = std::vector<std::uint64_t>;

Counts trials_of(const std::vector<Stratum>& strata) {
  Counts counts(strata.size());
  std::transform(strata.begin(), strata.end(), counts.begin(), [](const Stratum& s) { return s.trials; });
  return counts;
}

Plan cut_plan(const Network& network) { return cbat_mcs_plan(network, super_cut(network)); }

// Paths of two arcs side by side. The first arcs are the super-cut.
Network fan(std::uint32_t width, double first, double second) {
  std::vector<Arc> arcs;
  for (NodeId node = 1; node <= width; ++node) arcs.push_back({0, node, Probability::of(first)});
  for (NodeId node = 1; node <= width; ++node) arcs.push_back({node, width + 1, Probability::of(second)});
  return network_of(width + 2, arcs);
}

// Checks the mean, the intervals and the reported error of many runs against the truth.
void expect_honest(const Network& network, const SamplingSettings& settings, double truth, int runs) {
  SCOPED_TRACE(settings.method + " at " + std::to_string(settings.samples));
  const auto estimator = make_estimator(network, settings);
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
  const Plan plan = cut_plan(bridge());
  EXPECT_DOUBLE_EQ(normalization_factor(plan, 16), 0.05);
  for (std::uint64_t seed = 0; seed < 200; ++seed)
    EXPECT_EQ(trials_of(plan.strata(seed, 0, 16)), (Counts{6, 4, 6}));
}

TEST(CbatMcs, MeetsWholeSharesExactlyAcrossBlocks) {
  const Tally tally = make_estimator(fan(3, 0.9, 0.95), {"cbat-mcs", 999000})->draw(5, 0, 999000);
  const Counts shares{0, 9000, 9000, 81000, 9000, 81000, 81000, 729000};
  for (std::size_t id = 0; id < shares.size(); ++id) EXPECT_EQ(tally[2 * id], shares[id]);
}

TEST(CbatMcs, GivesEachSupervectorItsShareOnAverage) {
  const Plan plan = cut_plan(fan(13, 0.1, 0.9));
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

TEST(Estimators, AreUnbiasedWithHonestIntervalsOnRandomNetworks) {
  for (std::uint64_t seed = 0; seed < 25; ++seed) {
    SCOPED_TRACE(seed);
    const Network network = random_network(seed, 7, 12);
    const double truth = brute_force(network).fails;
    for (const char* method : {"mcs", "bat-mcs", "cbat-mcs"}) {
      for (const std::uint64_t samples : {1, 7, 23, 300, 3001})
        expect_honest(network, {method, samples}, truth, 1500);
    }
  }
}

TEST(Estimators, HaveWidthWhenNoFailureIsDrawn) {
  for (const char* method : {"mcs", "bat-mcs", "cbat-mcs"}) {
    const Estimate estimate = make_estimator(grid(3, 3, 0.999999), {method, 1000})->estimate(1, 1000);
    EXPECT_LT(estimate.value.fails, 1e-11);
    EXPECT_NEAR(estimate.fails.high, 0.00368, 0.0001);
    EXPECT_GT(estimate.standard_error, 0);
  }
}

TEST(Estimators, AreExactWithoutAPath) {
  const Estimate estimate = make_estimator(network_of(3, {{0, 1, {}}}), {"cbat-mcs", 10})->estimate(1, 10);
  EXPECT_TRUE(estimate.exact);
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
