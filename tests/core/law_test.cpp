#include "network/law.hpp"

#include <gtest/gtest.h>

#include <cmath>

#include "network/variants.hpp"
#include "support/networks.hpp"

namespace layercut::testing {
namespace {

GivenPart repaired_units(double mtbf, double mttr, double units) {
  return {law::Repaired{mtbf, mttr}, law::Lifetime{1 / mtbf}, {}, Redundancy(units)};
}

TEST(Redundancy, IsDownOnlyWhileEveryUnitIs) {
  // Each is down a tenth of the time and fails once in 100 hours: all three are down 0.1% of the time, and
  // that begins 3 × 0.01 / 100 times an hour.
  const GivenPart part = repaired_units(90, 10, 3);
  EXPECT_DOUBLE_EQ(part.probability(std::nullopt).value_or(Probability{}).fails, 0.001);
  EXPECT_DOUBLE_EQ(1 / part.lifetime(std::nullopt).cycle_hours.value_or(0), 0.0003);
}

TEST(Redundancy, NeverFailsWhereRepairTakesNoTime) {
  EXPECT_EQ(repaired_units(90, 0, 1).lifetime(std::nullopt).cycle_hours, 90);
  EXPECT_EQ(repaired_units(90, 0, 2).lifetime(std::nullopt).cycle_hours, HUGE_VAL);
}

TEST(Redundancy, AgesAUnitAtATime) {
  const Problem problem(network_of(2, {{0, 1, {}}}), {}, {},
                        {{}, {{}, repaired_units(100, 5, 2).lifetime(std::nullopt)}});
  EXPECT_DOUBLE_EQ(at_time(problem, 300).nodes()[1].works, 2 * std::exp(-3) - std::exp(-6));
}

}  // namespace
}  // namespace layercut::testing
