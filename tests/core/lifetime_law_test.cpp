// Expected values are from the definitions, worked to 60 digits or more.

#include <gtest/gtest.h>

#include <cmath>
#include <vector>

#include "network/lifetime.hpp"
#include "network/redundancy.hpp"
#include "support/exact.hpp"

namespace layercut::testing {
namespace {

struct Known {
  law::Lifetime::Family family;
  double age;
  double hours;
  double cumulative_hazard;
};

TEST(Lives, KeepTheirDigitsAtAnyAgeAndInBothTails) {
  const std::vector<Known> cases{
      {law::Lognormal{1000, 0.5}, 0, 1, 1.0274605390204221e-43},
      {law::Lognormal{1000, 0.5}, 0, 900, 0.53880077342394665},
      {law::Lognormal{1000, 0.5}, 0, 1e+12, 863.55141792393705},
      {law::Lognormal{1000, 0.5}, 800, 1e-09, 1.3428700964124088e-12},
      {law::Lognormal{1000, 0.5}, 800, 6, 0.0080862895324667158},
      {law::Lognormal{1000, 0.5}, 800, 7, 0.0094396240319989843},
      {law::Lognormal{1000, 0.01}, 1500, 0.001, 0.0027047442481564823},
      {law::Lognormal{1000, 0.01}, 1500, 10, 27.178287292383139},
      {law::Lognormal{1000, 0.1}, 100, 0.001, 2.9658783743155746e-120},
      {law::Lognormal{1000, 3}, 0.001, 100000, 2.7744292123269963},
      {law::Weibull{0.5, 1000}, 0, 1e-06, 3.1622776601683793e-5},
      {law::Weibull{3, 1000}, 900, 1e-09, 2.4300000000027002e-12},
      {law::Weibull{3, 1000}, 100000, 0.001, 0.030000000300000002},
      {law::Weibull{80, 1000}, 0.001, 990, 0.44755937869875693},
      {law::Weibull{0.2, 1000}, 1e-09, 50000, 2.18274307618103},
  };
  for (const auto& [family, age, hours, hazard] : cases) {
    const law::Lifetime life(family, age);
    EXPECT_NEAR(life.cumulative_hazard(hours) / hazard, 1, 1e-11) << hazard;
    EXPECT_NEAR(life.hours_to(hazard) / hours, 1, 1e-7) << hazard;
    EXPECT_EQ(life.survival(0), Probability{});
  }
}

TEST(Lives, RefuseFiguresOutOfRange) {
  const auto refusal = [](law::Lifetime::Family family, double age) {
    return refusal_of([&] { return law::Lifetime(family, age); });
  };
  EXPECT_EQ(refusal(law::Weibull{0, 1}, 0), "A Weibull shape must be a number above 0.");
  EXPECT_EQ(refusal(law::Lognormal{1, NAN}, 0), "A lognormal sigma must be a number above 0.");
  EXPECT_NE(refusal(law::Weibull{1, 1}, -1), "");
}

TEST(Redundancy, OfKOutOfNKeepsTheDigitsOfEitherTail) {
  EXPECT_NEAR(Redundancy(3, 2).probability(Probability::of(0.99)).works, 0.999702, 1e-15);
  EXPECT_NEAR(Redundancy(10, 8).probability({1, 1e-30}).fails / 1.2e-88, 1, 1e-13);
  EXPECT_NEAR(Redundancy(1e6, 1e6 - 1300).probability({0.999, 0.001}).fails / 5.0447059218008529e-20, 1,
              1e-11);
  EXPECT_NEAR(Redundancy(100, 50).probability({0.001, 0.999}).works / 9.6062684546906831e-122, 1, 1e-13);
  EXPECT_EQ(Redundancy(3, 2).probability({1, 0}), (Probability{1, 0}));
  EXPECT_EQ(Redundancy(3, 2).probability({0, 1}), (Probability{0, 1}));
  EXPECT_NE(refusal_of([] { return Redundancy(2, 3); }), "");
}

TEST(Redundancy, OfTwoOutOfThreeFailsWhenASecondUnitDoes) {
  // One of three is down 3 × 0.81 × 0.1 of the time, and each of the others then fails once in 90 hours.
  EXPECT_DOUBLE_EQ(1 / Redundancy(3, 2).cycle_hours({0.9, 0.1}, 100), 0.243 * 2 / 90);
}

TEST(Redundancy, WithColdSparesAgesOnlyTheUnitsThatRun) {
  const Redundancy two_spares(4, 2, Spares::kCold);
  const law::Lifetime unit(law::Exponential{1});
  EXPECT_NEAR(two_spares.survival(unit, 1e-20).fails / 1.3333333333333333e-60, 1, 1e-13);
  EXPECT_NEAR(two_spares.survival(unit, 300).works / 4.7866426786913154e-256, 1, 1e-12);
  EXPECT_EQ(two_spares.survival(unit, 1e300), (Probability{0, 1}));
  EXPECT_NE(refusal_of([&] { return two_spares.survival(law::Lifetime(law::Weibull{2, 1}), 1); }), "");
}

}  // namespace
}  // namespace layercut::testing
