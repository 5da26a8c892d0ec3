#include <gtest/gtest.h>

#include <cmath>
#include <string>
#include <vector>

#include "bounds/bounds.hpp"
#include "bounds/chains.hpp"
#include "sampling/random.hpp"
#include "support/networks.hpp"
#include "support/problems.hpp"

namespace layercut::testing {
namespace {

// What the enumeration's own rounding may come to.
constexpr double kSlack = 1 + 1e-13;

void expect_within(Interval bounds, double truth) {
  EXPECT_LE(bounds.low, truth * kSlack);
  EXPECT_LE(truth, bounds.high * kSlack);
}

// The efforts allow no conditioning, some, and all.
TEST(BoundsWithRisks, HoldForEveryQuestionAtAnyEffort) {
  for (const Asking asking : kEveryAsking) {
    for (std::uint64_t seed = 0; seed < 200; ++seed) {
      SCOPED_TRACE("question " + std::to_string(static_cast<int>(asking)) + ", seed " + std::to_string(seed));
      const Problem problem = with_random_risks(random_problem(seed, asking, 5, 8), seed, 5);
      const Probability truth = brute_force(problem);
      for (const std::uint64_t effort : {1000, 15'000, 1'000'000}) {
        const Bounds bounds = find_bounds(problem, effort);
        expect_within(bounds.works, truth.works);
        expect_within(bounds.fails, truth.fails);
      }
    }
  }
}

TEST(BoundsWithRisks, MeetOnTwoOutOfThreeAndKeepItsDigits) {
  const Probability part{1 - 1e-12, 1e-12};
  const Problem problem = with_risks(network_of(2, {{0, 1, {}}, {0, 1, {}}, {0, 1, {}}}),
                                     {{part, {0, 1}}, {part, {0, 2}}, {part, {1, 2}}});
  const Bounds bounds = find_bounds(problem);
  EXPECT_NEAR(bounds.fails.low / 3e-24, 1, 1e-9);
  EXPECT_NEAR(bounds.fails.high / 3e-24, 1, 1e-9);
}

TEST(BoundsWithRisks, FindEverySiteWhoseLinksShareADuctWithoutConditioning) {
  const Network network = grid(20, 20, 1 - 1e-9);
  std::vector<Risk> ducts;
  for (NodeId row = 2; row < 20; row += 3) {
    for (NodeId column = 2; column < 20; column += 3) {
      Risk& duct = ducts.emplace_back(Risk{{1 - 1e-7, 1e-7}});
      for (const Link link : network.out(20 * row + column)) duct.arcs.push_back(link.arc);
    }
  }
  const Bounds bounds = find_bounds(with_risks(every_node(network), ducts), 400'000);
  EXPECT_NEAR(bounds.fails.low / 36e-7, 1, 1e-3);
  EXPECT_LT(bounds.fails.high, 3 * 36e-7);
}

TEST(BoundsWithRisks, FindTheCutAroundEachSinkThatParallelArcsFeed) {
  constexpr NodeId kSinks = 30;
  const Probability line{1 - 1e-4, 1e-4};
  std::vector<Arc> arcs;
  std::vector<Risk> risks;
  for (NodeId sink = 1; sink <= kSinks; ++sink) {
    const auto first = static_cast<ArcId>(arcs.size());
    arcs.insert(arcs.end(), 2, {0, sink, line});
    for (const ArcId arc : {first, first + 1})
      risks.push_back({{1 - 1e-9, 1e-9}, {arc, (arc + 2) % (2 * kSinks)}});
  }
  for (NodeId sink = 1; sink <= kSinks; ++sink) arcs.push_back({sink, sink % kSinks + 1, {0.01, 0.99}});
  const Bounds bounds = find_bounds(with_risks(every_node(network_of(kSinks + 1, arcs)), risks), 20'000);
  EXPECT_NEAR(bounds.fails.low / (kSinks * 1e-8 * 0.99 * 0.99), 1, 1e-3);
  EXPECT_LT(bounds.fails.high, 1.001 * kSinks * 1e-8);
}

// Of parallel arcs with p = 0.3, and risks with p = 0.6.
double chance_that_all_fail(ArcId count, const std::vector<Risk>& risks) {
  double truth = 0;
  for (std::uint32_t struck = 0; struck < 1U << risks.size(); ++struck) {
    double chance = 1;
    std::vector<double> fails(count, 0.7);
    for (RiskId risk = 0; risk < risks.size(); ++risk) {
      const bool strikes = (struck >> risk & 1) != 0;
      chance *= strikes ? 0.4 : 0.6;
      for (const ArcId arc : risks[risk].arcs) fails[arc] = strikes ? 1 : fails[arc];
    }
    for (const double each : fails) chance *= each;
    truth += chance;
  }
  return truth;
}

// Parallel arcs, of which each risk takes out a random third.
TEST(Chains, ErrOnTheSideAskedForWhenRisksAreTooManyToCount) {
  for (const ArcId count : {6U, 30U, 80U}) {
    Random random(count);
    std::vector<Risk> risks(12, {Probability::of(0.6)});
    for (Risk& risk : risks) {
      for (ArcId arc = 0; arc < count; ++arc) {
        if (random.bits() % 3 == 0) risk.arcs.push_back(arc);
      }
    }
    const Network network({{}, {}}, std::vector<Arc>(count, {0, 1, Probability::of(0.3)}), 0, 1, risks);
    Chains chains(network);
    for (ArcId arc = 0; arc < count; ++arc) {
      chains.open();
      chains.add(Parts::arc(arc));
    }
    const Interval fails{chains.any_works(Outcome::kWorks).fails, chains.any_works(Outcome::kFails).fails};
    expect_within(fails, chance_that_all_fail(count, risks));
    EXPECT_EQ(fails.low == fails.high, count == 6);
  }
}

}  // namespace
}  // namespace layercut::testing
