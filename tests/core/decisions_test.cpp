#include <gtest/gtest.h>

#include <algorithm>
#include <limits>
#include <random>

#include "decisions/best_doubling.hpp"
#include "decisions/demands.hpp"
#include "decisions/difference.hpp"
#include "decisions/doubled.hpp"
#include "decisions/gains.hpp"
#include "decisions/picking.hpp"
#include "decisions/single_points.hpp"
#include "decisions/weakest_nodes.hpp"
#include "exact/exact.hpp"
#include "importance/exact_importance.hpp"
#include "support/exact.hpp"
#include "support/networks.hpp"
#include "support/problems.hpp"

namespace layercut::testing {
namespace {

constexpr double kBarred = std::numeric_limits<double>::infinity();
using Chosen = std::vector<Part>;
using Costs = ByPart<double>;
using Numbers = std::vector<std::uint32_t>;

Problem any_problem(std::uint64_t seed, std::uint32_t most_nodes, std::uint32_t most_arcs) {
  return random_problem(seed, kEveryAsking.at(seed % kEveryAsking.size()), most_nodes, most_arcs);
}

// An arc's twin is a second arc here, which the code under test never makes.
Problem with_twins(const Problem& problem, const Chosen& parts, Route route) {
  const Network& network = problem.network();
  std::vector<Risk> risks = network.risks();
  const auto twice = [](Probability& unit) {
    unit = {unit.works * (1 + unit.fails), unit.fails * unit.fails};
  };
  std::vector<Arc> arcs = network.arcs();
  std::vector<Probability> nodes = network.nodes();
  Demand demand =
      is_flow(problem) ? problem.question().as<Demand>() : Demand{0, std::vector<Capacities>(arcs.size())};
  for (const Part part : parts) {
    network.parts().match(
        part,
        [&](ArcId arc) {
          for (const RiskId risk : network.risks_of(part)) {
            if (route == Route::kSame) risks[risk].arcs.push_back(static_cast<ArcId>(arcs.size()));
          }
          arcs.push_back(network.arcs()[arc]);
          demand.capacities.push_back(demand.capacities[arc]);
        },
        [&](NodeId node) { twice(nodes[node]); }, [&](RiskId risk) { twice(risks[risk].probability); });
  }
  return {Network(nodes, arcs, network.source(), network.sink(), risks), problem.terminals(),
          is_flow(problem) ? Question(demand) : Connection{}};
}

template <class Visit>
void every_choice(const Costs& costs, double left, Chosen& chosen, Visit visit) {
  visit(chosen);
  for (const Part part : costs.parts()) {
    if (costs[part] > left || (!chosen.empty() && part <= chosen.back())) continue;
    chosen.push_back(part);
    every_choice(costs, left - costs[part], chosen, visit);
    chosen.pop_back();
  }
}

// Returns how many entries of the curve are proven.
int expect_true_to_every_choice(const Problem& problem, const Costs& costs, double budget,
                                const std::vector<Doubling>& curve, Route route = Route::kSame) {
  const auto value_of = [&](const Chosen& parts) {
    const Problem twinned = with_twins(problem, parts, route);
    return problem.network().risks().empty() ? solve_exact(twinned) : brute_force(twinned);
  };
  const auto cost_of = [&](const Chosen& parts) {
    double sum = 0;
    for (const Part part : parts) sum += costs[part];
    return sum;
  };
  for (const Doubling& entry : curve) {
    EXPECT_EQ(entry.cost, cost_of(entry.parts));
    EXPECT_LE(entry.cost, budget);
    EXPECT_TRUE(agree(entry.value, value_of(entry.parts), 1e-9));
  }
  Chosen chosen;
  every_choice(costs, budget, chosen, [&](const Chosen& parts) {
    const auto best =
        std::find_if(curve.rbegin(), curve.rend(), [&](const auto& at) { return at.cost <= cost_of(parts); });
    if (!best->proven) return;
    const Probability value = value_of(parts);
    EXPECT_GE(value.fails, best->value.fails * (1 - 1e-8));
    EXPECT_LE(value.works, best->value.works * (1 + 1e-8));
  });
  return static_cast<int>(
      std::count_if(curve.begin(), curve.end(), [](const auto& at) { return at.proven; }));
}

Costs arc_costs(const Network& network) {
  return by_part(network.parts(), [&](Part part) { return network.parts().as_arc(part) ? 1 : kBarred; });
}

TEST(Doubling, IsProvenAndAsGoodAsEveryChoiceForEveryQuestion) {
  std::size_t steps = 0;
  for (std::uint64_t seed = 0; seed < 1000; ++seed) {
    SCOPED_TRACE(seed);
    const Problem problem = any_problem(seed, 6, 11);
    std::mt19937_64 random(seed);
    const Network& network = problem.network();
    const Costs costs = by_part(network.parts(), [&](Part part) {
      const bool perfect_node = !network.parts().as_arc(part) && network.probability(part).fails == 0;
      return perfect_node ? kBarred : static_cast<double>(seed % 3 == 0 ? 2 : 2 + random() % 6) / 2;
    });
    const auto curve = best_doubling(problem, costs, 4, 10);
    EXPECT_EQ(expect_true_to_every_choice(problem, costs, 4, curve), curve.size());
    steps += curve.size() - 1;
  }
  EXPECT_GT(steps, 1000U);
}

TEST(Doubling, IsProvenAndAsGoodAsEveryChoiceWithRisksOnEitherRoute) {
  std::size_t steps = 0;
  for (std::uint64_t seed = 0; seed < 300; ++seed) {
    SCOPED_TRACE(seed);
    const Problem problem = with_random_risks(any_problem(seed, 4, 5), seed, 3);
    const Route route = seed % 3 == 0 ? Route::kSame : Route::kOther;
    std::mt19937_64 random(seed);
    const Costs costs = by_part(problem.network().parts(), [&](Part part) {
      const bool barred = !problem.network().parts().as_arc(part) && random() % 2 == 0;
      return barred ? kBarred : static_cast<double>(2 + random() % 2) / 2;
    });
    const auto curve = best_doubling(problem, costs, 3, 10, route);
    EXPECT_EQ(expect_true_to_every_choice(problem, costs, 3, curve, route), curve.size());
    steps += curve.size() - 1;
  }
  EXPECT_GT(steps, 300U);
}

// Three arcs in a row lie in one duct, and never fail by themselves. A fourth does.
Problem along_a_duct() {
  return with_risks(network_of(5, {{0, 1, {}}, {1, 2, {}}, {2, 3, {}}, {3, 4, Probability::of(0.99)}}),
                    {{Probability::of(0.9), {0, 1, 2}}});
}

TEST(Doubling, FindsTwinsThatEscapeADuctOnlyTogether) {
  const Problem problem = along_a_duct();
  const Costs costs = arc_costs(problem.network());
  EXPECT_EQ(best_doubling(problem, costs, 3, 10).back().parts, parts_of({3}));
  const Doubling apart = best_doubling(problem, costs, 3, 10, Route::kOther).back();
  EXPECT_EQ(apart.parts, parts_of({0, 1, 2}));
  EXPECT_NEAR(apart.value.fails, 0.01, 1e-14);
  EXPECT_TRUE(apart.proven);
}

TEST(Doubling, KeepsItsDigitsWhereFailuresOrSuccessesAreRare) {
  for (const double p : {1e-6, 0.5, 0.999999999}) {
    SCOPED_TRACE(p);
    const Network network = grid(2, 4, p);
    const auto curve = best_doubling(network, arc_costs(network), 3, 10);
    EXPECT_EQ(expect_true_to_every_choice(network, arc_costs(network), 3, curve), 4);
  }
}

TEST(Doubling, LeavesTheBestBuyWhenTwoOthersFitTheBudgetBetter) {
  const Network chain = network_of(
      4, {{0, 1, Probability::of(0.7)}, {1, 2, Probability::of(0.8)}, {2, 3, Probability::of(0.8)}});
  const Costs costs({4, 3, 3}, std::vector(4, kBarred), {});
  const Doubling best = best_doubling(chain, costs, 6, 10).back();
  EXPECT_EQ(best.parts, parts_of({1, 2}));
  EXPECT_NEAR(best.value.works, 0.7 * 0.96 * 0.96, 1e-14);
}

TEST(Doubling, FindsTwoTwinsThatLiftAFlowOnlyTogether) {
  const Network chain = network_of(3, {{0, 1, Probability::of(0.9)}, {1, 2, Probability::of(0.8)}});
  const Problem problem(chain, {}, Demand{2, {{{1, 1}}, {{1, 1}}}});
  const auto curve = best_doubling(problem, arc_costs(chain), 2, 10);
  ASSERT_EQ(curve.size(), 2U);
  EXPECT_NEAR(curve[1].value.works, 0.81 * 0.64, 1e-14);
}

TEST(Doubling, ClaimsNoProofThatItsWorkDidNotReach) {
  const Network network = grid(3, 3, 0.6);
  bool cut_short = false;
  for (double seconds = 1e-3; seconds < 0.1 && !cut_short; seconds *= 1.5) {
    std::vector<Doubling> curve;
    if (!refusal_of([&] { curve = best_doubling(network, arc_costs(network), 4, seconds); }).empty())
      continue;
    cut_short = expect_true_to_every_choice(network, arc_costs(network), 4, curve) < 5;
    EXPECT_TRUE(curve[1].proven);
  }
  EXPECT_TRUE(cut_short);
}

TEST(Doubling, RefusesCostsOfNothingAndNetworksThatWouldTakeTooLong) {
  EXPECT_NE(refusal_of([] { best_doubling(bridge(), Costs(bridge().parts()), 1, 1); }), "");
  const Network wide = grid(6, 6, 0.5);
  EXPECT_NE(refusal_of([&] { best_doubling(wide, arc_costs(wide), 1, 1e-5); }), "");
}

// The parts that are picked after each round.
std::vector<Chosen> rounds_of(const Network& network, double budget, Picked picked,
                              std::optional<double> seconds_left = std::nullopt) {
  std::vector<Chosen> rounds;
  while (const auto next = pick_further(network, arc_costs(network), budget, picked, AnswerIs::kExact,
                                        {1, 1, seconds_left})) {
    picked = *next;
    rounds.push_back(picked.parts);
  }
  return rounds;
}

TEST(Picking, RanksAnewInEachRoundUnlessTimeIsShort) {
  // Doubling gains p(1 − p) times the importance: 0.121 for a4, 0.096 for a5, and 0.02 or less for the
  // others.
  EXPECT_EQ(rounds_of(bridge(), 2, {}), (std::vector{parts_of({3}), parts_of({3, 4})}));
  EXPECT_EQ(rounds_of(bridge(), 2, {}, 0.5), std::vector<Chosen>{parts_of({3, 4})});
  EXPECT_TRUE(rounds_of(bridge(), 0.5, {}).empty());
}

TEST(Picking, GoesByTheLikeliestCutsWhereImportancesAreWithheld) {
  // The bridge's a4 and a5 are its likeliest cut.
  EXPECT_EQ(rounds_of(bridge(), 2, {.withheld = "late"}).back(), parts_of({3, 4}));
}

TEST(Picking, CountsTheRisksThatATwinOnAnotherRouteEscapes) {
  // The duct holds the first arc, which leads nowhere, and the second, which is needed.
  const Problem problem =
      with_risks(network_of(4, {{0, 2, Probability::of(0.5)}, {0, 1, {}}, {1, 3, Probability::of(0.99)}}),
                 {{Probability::of(0.9), {0, 1}}});
  const Part duct = problem.network().parts().risk(0);
  for (const Picked& start : {Picked{}, Picked{.withheld = "late"}}) {
    const auto after = [&](const Costs& costs, const Picked& before, Route route) {
      return pick_further(problem, costs, before.cost + 1, before, AnswerIs::kExact, {1, 1, {}}, route)
          .value_or(before);
    };
    Costs costs = arc_costs(problem.network());
    EXPECT_EQ(after(costs, start, Route::kSame).parts, parts_of({2}));
    const Picked apart = after(costs, start, Route::kOther);
    EXPECT_EQ(apart.parts, parts_of({1}));
    costs[duct] = 1;
    EXPECT_EQ(after(costs, start, Route::kSame).parts, Chosen{duct});
    EXPECT_EQ(after(costs, apart, Route::kOther).parts, parts_of({1, 2}));
  }
}

TEST(Picking, TakesNoTwinThatEscapesADuctOnlyWithOthers) {
  const Problem problem = along_a_duct();
  for (const Picked& start : {Picked{}, Picked{.withheld = "late"}}) {
    const auto picked = pick_further(problem, arc_costs(problem.network()), 1, start, AnswerIs::kExact,
                                     {1, 1, {}}, Route::kOther);
    EXPECT_EQ(picked.value_or(start).parts, parts_of({3}));
  }
}

TEST(SinglePoints, AreThePartsWithoutWhichTheReliabilityIsZero) {
  for (std::uint64_t seed = 0; seed < 2000; ++seed) {
    const Problem problem = any_problem(seed, 8, 12);
    const bool can_work = solve_exact(problem).works > 0;
    Chosen expected;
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
  EXPECT_NEAR(improvements(lines, importance).risks()[0], 0.000273896761968172, 1e-15);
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
