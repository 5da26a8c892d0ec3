#include <gtest/gtest.h>

#include <cmath>

#include "lifetime/exact_hazard.hpp"
#include "lifetime/exact_life.hpp"
#include "lifetime/sampled_curve.hpp"
#include "network/timeline.hpp"
#include "support/problems.hpp"

namespace layercut::testing {
namespace {

// Every arc ages, and so do some of the other parts.
Problem ageing_problem(std::uint64_t seed) {
  const Problem plain = with_random_risks(any_problem(seed, 4, 5), seed, 1);
  const Parts parts = plain.network().parts();
  const Problem timed(plain.network(), plain.terminals(), plain.question(), by_part(parts, [&](Part part) {
                        const auto number = static_cast<std::uint32_t>(part);
                        if (!parts.as_arc(part) && number % 3 != 0) return Timeline{};
                        const double spread = 0.6 + 0.3 * (number % 4);
                        return Timeline{number % 2 == 0
                                            ? law::Lifetime(law::Weibull{spread, 3}, number % 3)
                                            : law::Lifetime(law::Lognormal{2, spread}, number % 3)};
                      }));
  return variant_at(timed, Axis::kTime, 0);
}

double brute_force_at(const Problem& problem, double hours) {
  return brute_force(variant_at(problem, Axis::kTime, hours)).works;
}

TEST(SystemLife, AgreesWithBruteForceOnEveryQuestion) {
  constexpr double kHours = 0.5;
  constexpr double kStep = 1e-4;
  int medians = 0;
  for (std::uint64_t seed = 0; seed < 40; ++seed) {
    SCOPED_TRACE(seed);
    const Problem problem = ageing_problem(seed);
    const double median = exact_life(problem).median.value;
    if (median > 0 && median < HUGE_VAL) {
      EXPECT_NEAR(brute_force_at(problem, median), 0.5, 1e-8);
      ++medians;
    }
    const double works = brute_force_at(problem, kHours);
    const Estimate sampled = sampled_curve(problem, {kHours}, {seed, 2000}).points[0].estimate;
    EXPECT_NEAR(sampled.value.works, works, 4 * sampled.standard_error);
    if (works == 0) continue;
    const double fall = brute_force_at(problem, kHours - kStep) - brute_force_at(problem, kHours + kStep);
    EXPECT_NEAR(exact_hazards(problem, {kHours})[0].hazard.value, fall / (2 * kStep) / works, 1e-6);
  }
  EXPECT_GE(medians, 5);
}

}  // namespace
}  // namespace layercut::testing
