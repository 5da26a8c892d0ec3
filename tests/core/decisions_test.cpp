#include <gtest/gtest.h>

#include <algorithm>

#include "decisions/demands.hpp"
#include "decisions/difference.hpp"
#include "decisions/gains.hpp"
#include "decisions/picking.hpp"
#include "decisions/single_points.hpp"
#include "decisions/weakest_nodes.hpp"
#include "exact/exact.hpp"
#include "importance/exact_importance.hpp"
#include "network/timeline.hpp"
#include "support/exact.hpp"
#include "support/networks.hpp"
#include "support/problems.hpp"

namespace layercut::testing {
namespace {

using Numbers = std::vector<std::uint32_t>;

TEST(SinglePoints, AreThePartsWithoutWhichTheReliabilityIsZero) {
  for (std::uint64_t seed = 0; seed < 2000; ++seed) {
    const Problem problem = any_problem(seed, 8, 12);
    const bool can_work = solve_exact(problem).works > 0;
    std::vector<Part> expected;
    for (const Part part : problem.network().parts()) {
      if (can_work && solve_exact(with_part(problem, part, {0, 1})).works == 0) expected.push_back(part);
    }
    EXPECT_EQ(single_points_of_failure(problem), expected) << seed;
  }
}

TEST(SinglePoints, AreFoundOnALongChainWithoutRecursion) {
  EXPECT_EQ(single_points_of_failure(grid(1, 50'000, 0.9)).size(), 99'999U);
}

TEST(Outages, OfTwoRepairedArcsInParallelLastHalfARepair) {
  const Probability each = Probability::availability(990, 10);
  const Network pair = network_of(2, {{0, 1, each}, {0, 1, each}});
  const ByPart<double> importance({0.01, 0.01}, {0, 0}, {});
  const auto with_cycles = [&](std::optional<double> second) {
    return outages({pair, {}, Connection{}, {{{.cycle_hours = 1000}, {.cycle_hours = second}}, {{}, {}}, {}}},
                   importance, {}, 1e-4);
  };
  const Outages found = with_cycles(1000).value_or(Outages{});
  EXPECT_DOUBLE_EQ(found.per_year, 0.1752);
  EXPECT_DOUBLE_EQ(found.mean_hours.value_or(0), 5);
  EXPECT_FALSE(with_cycles(std::nullopt).has_value());
}

TEST(Outages, OfTwoLinesOnOneRowOfTowersCountTheTowers) {
  const Probability line = Probability::availability(5840, 10);
  const Network lines({{}, {}}, {{0, 1, line}, {0, 1, line}}, 0, 1,
                      {{Probability::availability(58400, 16), {0, 1}}});
  const Problem problem(lines, {}, Connection{},
                        {{{.cycle_hours = 5850}, {.cycle_hours = 5850}}, {{}, {}}, {{.cycle_hours = 58416}}});
  const Importance importance = exact_importance(problem);
  EXPECT_NEAR(improvements(problem, importance).risks()[0], 0.000273896761968172, 1e-15);
  EXPECT_NEAR(outages(problem, importance, {}, solve_exact(problem).fails).value_or(Outages{}).per_year,
              0.1550765139413139, 1e-12);
}

TEST(Ranking, SharesThePlacesThatTheErrorsDoNotTellApart) {
  const std::vector<double> values{0.30, 0, 0.9, 0.32, 0.1};
  const auto places = [&](const std::vector<double>& errors) {
    std::vector<Numbers> rows;
    for (const Place place : rank_values(values, errors))
      rows.push_back({place.index, place.best, place.worst});
    return rows;
  };
  EXPECT_EQ(places({}), (std::vector<Numbers>{{2, 1, 1}, {3, 2, 2}, {0, 3, 3}, {4, 4, 4}}));
  EXPECT_EQ(places({0.01, 0, 0.01, 0.01, 0.01}),
            (std::vector<Numbers>{{2, 1, 1}, {3, 2, 3}, {0, 2, 3}, {4, 4, 4}}));
  EXPECT_EQ(places({0.001, 0.06, 0.001, 0.001, 0.001}).back(), (Numbers{4, 4, 5}));
}

TEST(NodeReach, IsExactWithTimeAndCoversTheTruthWithout) {
  // Sources at both ends of a chain, of which the first can fail, and a node that only leads into it.
  const Probability arc = Probability::of(0.8);
  const Network chain({Probability::of(0.5), {}, {}, {}, {}},
                      {{0, 1, arc}, {1, 2, arc}, {2, 3, arc}, {4, 1, arc, true}}, 0, 1);
  const Problem problem(chain, {{3}, {}}, Connection{});
  const std::vector<double> cut_off{0.5, 0.6 * 0.36, 0.68 * 0.2, 0, 1};
  const NodeReach exact = reach_of_nodes(problem, 1, 1);
  const NodeReach sampled = reach_of_nodes(problem, 1, 1e-5);
  EXPECT_EQ(exact.samples, 0U);
  Numbers order;
  for (const Place place : weakest_nodes(exact)) order.push_back(place.index);
  EXPECT_EQ(order, (Numbers{4, 0, 1, 2}));
  ASSERT_GT(sampled.samples, 0U);
  for (NodeId node = 0; node < cut_off.size(); ++node) {
    EXPECT_NEAR(exact.nodes[node].value.fails, cut_off[node], 1e-14);
    EXPECT_LE(sampled.nodes[node].fails.low, cut_off[node]);
    EXPECT_GE(sampled.nodes[node].fails.high, cut_off[node]);
    EXPECT_LT(sampled.nodes[node].fails.high - sampled.nodes[node].fails.low, 0.11);
  }
}

TEST(NodeReach, CountsTheRisksOfANodeAndOfItsWaysOnce) {
  for (std::uint64_t seed = 0; seed < 60; ++seed) {
    const Problem problem = with_random_risks(any_problem(seed, 5, 6), seed, 3);
    const Network& network = problem.network();
    const NodeReach reach = reach_of_nodes(problem, 1, 10);
    for (NodeId node = 0; node < network.node_count(); ++node) {
      if (node == network.source()) continue;
      const Problem alone(Network(network.nodes(), network.arcs(), network.source(), node, network.risks()),
                          {problem.terminals().sources, {}}, Connection{});
      EXPECT_TRUE(agree(reach.nodes[node].value, brute_force(alone))) << seed;
    }
  }
}

DemandLevels levels_of_pair(double first, double second, double demand, std::uint32_t most = 5) {
  const Network pair = network_of(2, {{0, 1, Probability::of(0.9)}, {0, 1, Probability::of(0.9)}});
  return demand_levels({pair, {}, Demand{demand, {{{first, 1}}, {{second, 1}}}}}, most);
}

using Levels = std::vector<double>;

TEST(DemandLevels, AreTheSumsOfTheCapacitiesTheOwnDemandAndOnePastTheGreatestFlow) {
  EXPECT_EQ(levels_of_pair(0.1, 0.2, 0.3).levels, (Levels{0, 0.1, 0.2, 0.3, 0.4}));
  const DemandLevels found = levels_of_pair(40, 33, 50);
  EXPECT_EQ(found.levels, (Levels{0, 33, 40, 50, 73, 80}));
  EXPECT_EQ(found.greatest_flow, 73);
  EXPECT_TRUE(found.complete);
  EXPECT_EQ(levels_of_pair(40, 33, 1e30).levels, (Levels{0, 33, 40, 73, 1e30}));
}

TEST(DemandLevels, RiseInRoundStepsWhereTheSumsAreTooMany) {
  const DemandLevels found = levels_of_pair(40, 33, 45, 2);
  EXPECT_EQ(found.levels, (Levels{0, 45, 50, 73, 80}));
  EXPECT_FALSE(found.complete);
}

TEST(DemandLevels, RunToTwiceTheDemandWhereTheFlowHasNoLimit) {
  const DemandLevels found = levels_of_pair(HUGE_VAL, 3, 5);
  EXPECT_EQ(found.levels, (Levels{0, 3, 5, 10}));
  EXPECT_FALSE(found.greatest_flow.has_value());
}

TEST(DemandLevels, KeepTheirDigitsBesideAnAmpleCapacityAndPassNothingThroughAFailedNode) {
  const auto through = [](Probability middle) {
    const Network chain({{}, middle, {}}, {{0, 1, {}}, {1, 2, {}}}, 0, 2);
    return demand_levels({chain, {}, Demand{0.25, {{{1e30, 1}}, {{0.5, 1}}}}}, 5);
  };
  EXPECT_EQ(through({}).levels, (Levels{0, 0.25, 0.5, 1}));
  EXPECT_EQ(through({0, 1}).levels, (Levels{0, 0.25}));
  EXPECT_EQ(through({0, 1}).greatest_flow, 0);
}

TEST(DemandLevels, LeaveOutOnlyTheRisksThatAlwaysStrike) {
  const Problem pair(network_of(2, {{0, 1, {}}, {0, 1, {}}}), {}, Demand{1, {{{40, 1}}, {{33, 1}}}});
  const Problem problem = with_risks(pair, {{Probability::of(0), {0}}, {Probability::of(0.5), {1}}});
  EXPECT_EQ(demand_levels(problem, 5).greatest_flow, 33);
}

Compared failing(double value, double low, double high, bool is_range = false) {
  return {{1 - value, value}, {1 - high, 1 - low}, {low, high}, is_range};
}

TEST(Picking, AdvisesDespiteDoubtOnlyWhereTheRangesShowAGain) {
  Compared before = failing(0.1, 0.05, 0.2, true);
  EXPECT_TRUE(is_advised(before, failing(0.08, 0.07, 0.09)));
  before.in_doubt = true;
  EXPECT_FALSE(is_advised(before, failing(0.08, 0.07, 0.09)));
  EXPECT_TRUE(is_advised(before, failing(0.02, 0.01, 0.03)));
}

TEST(Narrowest, GoesByTheSideThatHasTheDigitsAndPrefersTheFirst) {
  EXPECT_EQ(narrowest({failing(2e-20, 1e-20, 4e-20), failing(2e-20, 1e-20, 3e-20)}), 1);
  EXPECT_EQ(narrowest({failing(0.2, 0.1, 0.3), failing(0.2, 0.1, 0.3)}), 0);
}

TEST(Difference, KeepsTinyUnreliabilitiesApart) {
  const Difference found = difference_between(failing(3e-20, 3e-20, 3e-20), failing(1e-20, 1e-20, 1e-20));
  EXPECT_EQ(found.verdict, Difference::Verdict::kBetter);
  EXPECT_DOUBLE_EQ(found.gain.value_or(0), 2e-20);
  const double rounded = 0.1 + 1e-16;
  EXPECT_EQ(difference_between(failing(0.1, 0.1, 0.1), failing(rounded, rounded, rounded)).verdict,
            Difference::Verdict::kSame);
}

TEST(Difference, IsUnclearWithinTheNoiseOrBetweenBoundsThatMeet) {
  // Half-widths of 0.03 and 0.04 join to 0.05, and as bounds to 0.07.
  const Difference sampled = difference_between(failing(0.20, 0.17, 0.23), failing(0.26, 0.22, 0.30));
  EXPECT_EQ(sampled.verdict, Difference::Verdict::kWorse);
  EXPECT_NEAR(sampled.high, -0.01, 1e-15);
  EXPECT_EQ(difference_between(failing(0.20, 0.17, 0.23), failing(0.26, 0.22, 0.30, true)).verdict,
            Difference::Verdict::kUnclear);
  // The long side of a lopsided interval faces the other answer.
  EXPECT_EQ(difference_between(failing(1e-5, 1e-5, 1e-5), failing(1e-7, 9e-8, 1e-4)).verdict,
            Difference::Verdict::kUnclear);
}

TEST(Difference, BesideARangeHasOnlyEndsAndKeepsTheSmallerOfThem) {
  const Compared range = failing(0.085, 3e-30, 0.17, true);
  const Difference apart = difference_between(range, failing(1e-30, 1e-30, 1e-30));
  EXPECT_EQ(apart.verdict, Difference::Verdict::kBetter);
  EXPECT_DOUBLE_EQ(apart.low, 2e-30);
  EXPECT_DOUBLE_EQ(apart.high, 0.17);
  EXPECT_FALSE(apart.gain || apart.share);
  EXPECT_EQ(difference_between(failing(1e-30, 1e-30, 1e-30), range).verdict, Difference::Verdict::kWorse);
  EXPECT_EQ(difference_between(failing(4e-30, 4e-30, 4e-30), range).verdict, Difference::Verdict::kUnclear);
  EXPECT_EQ(difference_between(range, range).verdict, Difference::Verdict::kUnclear);
}

}  // namespace
}  // namespace layercut::testing
