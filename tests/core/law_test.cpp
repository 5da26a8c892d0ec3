#include "network/law.hpp"

#include <gtest/gtest.h>

#include <cmath>

#include "network/variants.hpp"
#include "support/networks.hpp"

namespace layercut::testing {
namespace {

GivenPart repaired_units(double mtbf, double mttr, double units) {
  return {law::Repaired{mtbf, mttr}, law::Lifetime(law::Exponential{1 / mtbf}), {}, Redundancy(units)};
}

TEST(Redundancy, IsDownOnlyWhileEveryUnitIs) {
  // Each is down a tenth of the time and fails once in 100 hours: all three are down 0.1% of the time, and
  // that begins 3 × 0.01 / 100 times an hour.
  const GivenPart part = repaired_units(90, 10, 3);
  EXPECT_DOUBLE_EQ(part.probability(std::nullopt).value_or(Probability{}).fails, 0.001);
  EXPECT_DOUBLE_EQ(1 / part.timeline(std::nullopt).cycle_hours.value_or(0), 0.0003);
}

TEST(Redundancy, NeverFailsWhereRepairTakesNoTime) {
  EXPECT_EQ(repaired_units(90, 0, 1).timeline(std::nullopt).cycle_hours, 90);
  EXPECT_EQ(repaired_units(90, 0, 2).timeline(std::nullopt).cycle_hours, HUGE_VAL);
}

TEST(Redundancy, AgesAUnitAtATime) {
  const Problem problem(network_of(2, {{0, 1, {}}}), {}, Connection{},
                        {{Timeline{}}, {{}, repaired_units(100, 5, 2).timeline(std::nullopt)}, {}});
  EXPECT_DOUBLE_EQ(variant_at(problem, Axis::kTime, 300).network().nodes()[1].works,
                   2 * std::exp(-3) - std::exp(-6));
}

Probability arc_at(const GivenPart& arc, Axis axis, double hours) {
  const Network network = network_of(2, {{0, 1, arc.probability(std::nullopt).value_or(Probability{})}});
  const Problem problem(network, {}, Connection{}, {{arc.timeline(std::nullopt)}, {{}, {}}, {}});
  return variant_at(problem, axis, hours).network().arcs()[0].probability;
}

TEST(Availability, StartsAtOneAndSettlesOnTheLongRunAUnitAtATime) {
  const auto down = [](double units, double hours) {
    return arc_at(repaired_units(90, 10, units), Axis::kAvailability, hours).fails;
  };
  EXPECT_EQ(down(1, 0), 0);
  // At first it fails as if it were never mended.
  EXPECT_NEAR(down(1, 9e-14) / 1e-15, 1, 1e-12);
  EXPECT_DOUBLE_EQ(down(1, 9), 0.1 * (1 - std::exp(-1)));
  EXPECT_DOUBLE_EQ(down(2, 1e6), 0.01);
  EXPECT_EQ(arc_at(repaired_units(90, 0, 1), Axis::kAvailability, 5).fails, 0);
}

TEST(Curves, NeverBringBackAnArcThatCarriesNothing) {
  GivenPart arc = repaired_units(90, 10, 1);
  arc.carries = {{0, 1}};
  for (const Axis axis : {Axis::kP, Axis::kTime, Axis::kAvailability})
    EXPECT_EQ(arc_at(arc, axis, 1).works, 0);
}

}  // namespace
}  // namespace layercut::testing
