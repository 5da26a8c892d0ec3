#include "network/circuits.hpp"

#include <gtest/gtest.h>

#include <cmath>

#include "decisions/gains.hpp"
#include "exact/curve.hpp"
#include "exact/exact.hpp"
#include "importance/importance.hpp"
#include "network/timeline.hpp"
#include "network/variants.hpp"
#include "support/exact.hpp"
#include "support/problems.hpp"

namespace layercut::testing {
namespace {

constexpr double kRate = 0.1;

// The flow, with so many ageing units in its first arc, after so many hours.
Problem with_circuits(const Problem& flow, const Redundancy& units, double capacity, double hours) {
  ByPart<Timeline> timelines(flow.network().parts());
  timelines.arc(0) = {
      .life = law::Lifetime(law::Exponential{kRate}), .redundancy = units, .unit_carries = {{capacity, 1}}};
  return variant_at({flow.network(), flow.terminals(), flow.question(), timelines}, Axis::kTime, hours);
}

// By cases: how many of three units work.
double fails_by_cases(const Problem& flow, int needs, double capacity, double hours) {
  const double p = std::exp(-kRate * hours);
  double fails = 0;
  for (int up = 0; up <= 3; ++up) {
    Demand demand = flow.question().as<Demand>();
    demand.capacities[0] = {{std::max(up, 1) * capacity, 1}};
    const Problem known = with_part(flow.with_network(flow.network(), demand), Parts::arc(0),
                                    Probability::of(up < needs ? 0 : 1));
    fails += (up % 3 == 0 ? 1 : 3) * std::pow(p, up) * std::pow(1 - p, 3 - up) * brute_force(known).fails;
  }
  return fails;
}

TEST(Circuits, EachCarryTheCapacityAndAreRankedByWhatPerfectOnesWouldGain) {
  for (std::uint64_t seed = 0; seed < 60; ++seed) {
    const Problem plain = random_problem(seed, Asking::kFlow, 4, 6);
    const Problem flow = seed % 3 == 0 ? with_random_risks(plain, seed, 2) : plain;
    if (flow.network().arc_count() == 0) continue;
    const int needs = seed % 4 == 1 ? 2 : 1;
    const double capacity = seed % 2 == 0 ? 0.1 : 0.2;
    const Problem aged = with_circuits(flow, Redundancy(3, needs), capacity, 2);
    const double now = fails_by_cases(flow, needs, capacity, 2);
    EXPECT_NEAR(solve_exact(aged).fails, now, 1e-13) << seed;

    EXPECT_NEAR(exact_curve(aged, Axis::kTime, {9}).at(0).fails, fails_by_cases(flow, needs, capacity, 9),
                1e-13)
        << seed;

    const auto found = find_importance(aged, AnswerIs::kExact, 1, 10).values.parts;
    const auto gains =
        improvements(aged, by_part(found.parts(), [&](Part part) { return found[part].value; }));
    for (const Part part : aged.network().parts()) {
      const double perfect = part == Parts::arc(0) ? fails_by_cases(flow, needs, capacity, 0)
                                                   : brute_force(with_part(aged, part, {})).fails;
      EXPECT_NEAR(gains[part], now - perfect, 1e-13) << seed;
    }
  }
}

TEST(Circuits, AddTheirStatesAsDecimals) {
  const Capacities both = carried_together({{0.1, 0.5}, {0.2, 0.5}}, Redundancy(2, 2), {0.9, 0.1});
  ASSERT_EQ(both.size(), 3U);
  EXPECT_EQ(both[1].capacity, 0.3);
  EXPECT_EQ(both[1].probability, 0.5);
}

TEST(Circuits, CarryNothingWhileTheyWait) {
  const Capacities running = carried_together({{5, 1}}, Redundancy(4, 2, Spares::kCold), {0.9, 0.1});
  ASSERT_EQ(running.size(), 1U);
  EXPECT_EQ(running[0].capacity, 10);
}

TEST(Circuits, AreRefusedPastAThousand) {
  EXPECT_EQ(carried_together({{1, 1}}, Redundancy(1000), {0.5, 0.5}).size(), 1000U);
  EXPECT_NE(refusal_of([] {
              carried_together({{1, 1}}, Redundancy(1001), {});
            }).find("1,000"),
            std::string::npos);
}

}  // namespace
}  // namespace layercut::testing
