#include <gtest/gtest.h>

#include <algorithm>
#include <limits>
#include <random>

#include "decisions/best_doubling.hpp"
#include "decisions/doubled.hpp"
#include "decisions/picking.hpp"
#include "exact/exact.hpp"
#include "support/exact.hpp"
#include "support/networks.hpp"
#include "support/problems.hpp"

namespace layercut::testing {
namespace {

constexpr double kBarred = std::numeric_limits<double>::infinity();
using Chosen = std::vector<Part>;
using Costs = ByPart<double>;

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

}  // namespace
}  // namespace layercut::testing
