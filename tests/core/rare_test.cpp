#include "estimators/rare/rare.hpp"

#include <gtest/gtest.h>

#include <algorithm>
#include <cmath>

#include "estimators/rare/conditioned_trials.hpp"
#include "estimators/rare/cut_trials.hpp"
#include "network/variants.hpp"
#include "support/networks.hpp"

namespace layercut {
namespace {

using testing::brute_force;
using testing::grid;
using testing::random_network;

// Each chance of failing raised to a power, so that failures are rare and of many sizes.
Network rarer(const Network& network, double power) {
  const auto lowered = [&](Probability p) {
    const double fails = std::pow(p.fails, power);
    return Probability{1 - fails, fails};
  };
  std::vector<Arc> arcs = network.arcs();
  for (Arc& arc : arcs) arc.probability = lowered(arc.probability);
  std::vector<Probability> nodes = network.nodes();
  for (Probability& node : nodes) node = lowered(node);
  return {nodes, arcs, network.source(), network.sink()};
}

void expect_mean(Trials& trials, double truth, std::uint64_t seed) {
  Random random(seed);
  Tally tally = no_scores();
  for (int i = 0; i < 2000; ++i) add_score(trials.draw(random), tally);
  const Scores scores(tally);
  const auto [fails, works, scale] = trials.frame();
  EXPECT_NEAR(fails + scale * scores.mean, truth, 4.5 * scale * scores.standard_error(0) + 1e-12 * truth)
      << "seed " << seed;
}

struct Record {
  double coverage;
  double true_error;
  double reported_error;
};

Record over_seeds(Estimator& estimator, double truth, std::uint64_t samples) {
  constexpr int kRuns = 400;
  Record sums{};
  for (int seed = 0; seed < kRuns; ++seed) {
    const Estimate estimate = estimator.estimate(seed, samples);
    sums.coverage += estimate.fails.low <= truth && truth <= estimate.fails.high ? 1 : 0;
    sums.true_error += std::pow(estimate.value.fails / truth - 1, 2);
    sums.reported_error += estimate.standard_error / truth;
  }
  return {sums.coverage / kRuns, std::sqrt(sums.true_error / kRuns), sums.reported_error / kRuns};
}

TEST(Rare, AgreesWithEnumerationOnRandomNetworks) {
  for (std::uint64_t seed = 0; seed < 300; ++seed) {
    const Network network = rarer(random_network(seed, 7, 13), seed % 2 == 0 ? 1 : 12);
    const Probability truth = brute_force(network);
    const Estimate estimate = rare_estimator(network)->estimate(seed, 4000);
    const double allowed = 4.5 * estimate.standard_error;
    EXPECT_NEAR(estimate.value.fails, truth.fails, allowed + 1e-12 * truth.fails) << "seed " << seed;
    EXPECT_NEAR(estimate.value.works, truth.works, allowed + 1e-12 * truth.works) << "seed " << seed;
  }
}

TEST(Rare, EachKindOfTrialIsUnbiasedWithoutReductionsAndWithoutAList) {
  for (std::uint64_t seed = 1000; seed < 1300; ++seed) {
    const Network network = rarer(random_network(seed, 7, 13), seed % 2 == 0 ? 1 : 5);
    const Probability truth = brute_force(network);
    if (truth.works == 0) continue;
    const FlowGraph graph(network);
    ConditionedTrials conditioned(graph, network);
    expect_mean(conditioned, truth.fails, seed);
    for (const std::uint64_t effort : {0, 3000, 100'000}) {
      CutTrials by_cuts(graph, network, effort);
      expect_mean(by_cuts, truth.fails, seed);
    }
  }
}

TEST(Rare, RelativeErrorStaysBoundedAsFailuresGrowRare) {
  for (const double q : {1e-3, 1e-9, 1e-100}) {
    const Estimate estimate = rare_estimator(with_common_p(grid(8, 8, 0.9), {1 - q, q}))->estimate(1, 10'000);
    // Two cuts of two arcs at the corners, and four of three arcs next to them.
    EXPECT_NEAR(estimate.value.fails / (2 * q * q + 4 * q * q * q), 1, 1e-3);
    EXPECT_LT(estimate.standard_error / estimate.value.fails, 1e-3);
    EXPECT_LT(estimate.fails.low, estimate.fails.high);
    EXPECT_LT(estimate.works.low, estimate.works.high);
  }
}

TEST(Rare, IntervalsCoverAndErrorsAreNotUnderstatedAtAnyCount) {
  // From tests/fixtures/answers/families.json.
  for (const auto& [p, truth] : {std::pair{0.5, 0.9148360930169904},
                                 {0.9, 0.024338735517928034},
                                 {0.99, 0.0002040303980768172},
                                 {0.9999, 2.000400030004e-08}}) {
    const auto estimator = rare_estimator(grid(8, 8, p));
    for (const std::uint64_t samples : {1, 7, 100, 1000}) {
      const Record record = over_seeds(*estimator, truth, samples);
      EXPECT_GE(record.coverage, 0.93) << p << " " << samples;
      EXPECT_GE(record.reported_error, 0.9 * record.true_error) << p << " " << samples;
    }
  }
}

TEST(Rare, EstimatesAReliabilityNearZeroInItsOwnRight) {
  // Bridges of p = 1/2 in series, each of which works half the time.
  constexpr std::uint32_t kBridges = 40;
  std::vector<Arc> arcs;
  for (NodeId first = 0; first < 3 * kBridges; first += 3) {
    for (const auto& [from, to] : {std::pair{0U, 1U}, {0, 2}, {1, 2}, {1, 3}, {2, 3}})
      arcs.push_back({first + from, first + to, Probability::of(0.5)});
  }
  const Estimate estimate = rare_estimator(testing::network_of(3 * kBridges + 1, arcs))->estimate(1, 200'000);
  EXPECT_NEAR(estimate.value.works, std::pow(0.5, kBridges), 4 * estimate.standard_error);
  EXPECT_LT(estimate.standard_error, 0.1 * estimate.value.works);
}

TEST(Rare, BlocksMayBeDrawnInAnyOrderByAnyCopy) {
  const Network network = grid(7, 7, 0.85);
  const auto one = rare_estimator(network);
  const auto other = rare_estimator(network);
  const std::uint64_t middle = one->blocks().first * 32;
  const Tally late = one->draw(5, middle, 2 * middle);
  other->draw(5, 0, middle);
  EXPECT_EQ(other->draw(5, middle, 2 * middle), late);
  EXPECT_NE(other->draw(6, middle, 2 * middle), late);
}

TEST(Rare, KnowsWhenNothingIsLeftToChance) {
  const auto p = Probability::of;
  const Estimate no_path = rare_estimator(testing::network_of(3, {{0, 1, p(0.9)}}))->estimate(1, 10);
  EXPECT_TRUE(no_path.exact);
  EXPECT_EQ(no_path.value.works, 0);
  const Estimate certain = rare_estimator(grid(3, 3, 1))->estimate(1, 10);
  EXPECT_TRUE(certain.exact);
  EXPECT_EQ(certain.value.fails, 0);
}

}  // namespace
}  // namespace layercut
