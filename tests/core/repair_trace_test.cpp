#include "trace/repair_trace.hpp"

#include <gtest/gtest.h>

#include <cmath>

#include "basics/refusal.hpp"
#include "network/law.hpp"
#include "support/networks.hpp"
#include "support/problems.hpp"

namespace layercut::testing {
namespace {

GivenPart repaired(double mtbf, double mttr, Redundancy units = {}) {
  return {.law = Repair{mtbf, mttr}, .redundancy = units};
}

// Each part that is left to chance takes the figures that `give` has for it.
template <class Give>
Problem with_repair(const Problem& problem, Give give) {
  ByPart<Timeline> timelines(problem.network().parts());
  const Network network = with_parts(problem.network(), [&](Part part, Probability own) {
    if (own.works == 0 || own.fails == 0) return own;
    const GivenPart given = give(part);
    timelines[part] = given.timeline(std::nullopt);
    return given.probability(std::nullopt).value_or(own);
  });
  return {network, problem.terminals(), problem.question(), timelines};
}

Problem side_by_side(const std::vector<GivenPart>& parts) {
  return with_repair(network_of(2, std::vector<Arc>(parts.size(), {0, 1, {0.5, 0.5}})),
                     [&](Part part) { return parts.at(static_cast<std::size_t>(part)); });
}

RepairTrace trace(const Problem& problem, std::uint64_t seed, double events = 20'000) {
  return trace_repair(problem, {seed, events, 10});
}

TEST(RepairTrace, OnePartHasTheTextbookChainAndScatter) {
  const RepairTrace one = trace(side_by_side({repaired(90, 10)}), 1);
  EXPECT_DOUBLE_EQ(one.availability.value.works, 0.9);
  EXPECT_DOUBLE_EQ(one.down_hours_a_year, 876);
  for (const auto& [hours, availability] : one.settling)
    EXPECT_NEAR(availability.works, 0.9 + 0.1 * std::exp(-hours / 9), 1e-14);
  const HistoryReading& end = one.leaps.back().back();
  EXPECT_EQ(end.hours, 1e6);
  EXPECT_NEAR(end.expected_outages, 1e4, 1e-6);
  // The variance of an alternating process's share is 2 lambda mu / (lambda + mu)^3 over the time.
  // The start adds a little.
  EXPECT_NEAR(end.margin / (2 * std::sqrt(2.0 / 900 * 729 / 1e6)), 1.001, 0.001);
}

TEST(RepairTrace, ASeedGivesTheSameHistoryForEver) {
  const RepairTrace pinned = trace(
      with_repair(bridge(), [](Part part) { return repaired(50 + 10 * static_cast<int>(part), 20); }), 1);
  EXPECT_EQ(pinned.first_spells[0].rho, 0.87402);
  EXPECT_EQ(pinned.events[7].hours, 66.9);
  EXPECT_EQ(pinned.leaps.back().back().events, 11273U);
  EXPECT_EQ(pinned.leaps.back().back().outages, 1169U);
  EXPECT_EQ(pinned.leaps.back().back().down_hours, 11269.2);
}

TEST(RepairTrace, HistoriesOfRandomNetworksStayWithinTheirMargins) {
  int histories = 0;
  int outside = 0;
  double squares = 0;
  double outages = 0;
  double expected = 0;
  for (std::uint64_t seed = 0; histories < 200; ++seed) {
    Problem problem = random_problem(seed, kEveryAsking.at(seed % 4), 5, 7);
    if (seed % 3 == 0) problem = with_random_risks(problem, seed, 2);
    Random random(seed);
    problem = with_repair(problem, [&](Part /*part*/) {
      const std::uint64_t units = 1 + random.bits() % 6 / 2;
      const double mttr = std::pow(30, random.uniform());
      return repaired(mttr * std::pow(20, random.uniform()), mttr,
                      Redundancy(static_cast<double>(units), static_cast<double>(1 + random.bits() % units)));
    });
    const Probability exact = brute_force(problem);
    if (exact.works == 0 || exact.fails == 0) {
      EXPECT_THROW(trace(problem, seed), Refusal);
      continue;
    }
    const HistoryReading end = trace(problem, seed).leaps.back().back();
    const double off = std::abs(end.share.fails - exact.fails) / end.margin;
    if (end.expected_outages > 30) {
      EXPECT_LT(off, 2.2) << seed;
    }
    ++histories;
    outside += off > 1 ? 1 : 0;
    squares += off * off;
    outages += static_cast<double>(end.outages);
    expected += end.expected_outages;
  }
  EXPECT_LE(outside, histories / 20 + 5);
  // An exact margin would give a quarter. Much less would be a margin too wide to say anything.
  EXPECT_GT(squares / histories, 0.12);
  EXPECT_LT(squares / histories, 0.3);
  EXPECT_NEAR(outages / expected, 1, 0.01);
}

TEST(RepairTrace, TheMarginAllowsForLongOutagesThatAHistorySeldomMeets) {
  const std::vector parts{repaired(100, 1), repaired(2e6, 2e4)};
  const Problem problem = with_repair(network_of(3, {{0, 1, {0.5, 0.5}}, {1, 2, {0.5, 0.5}}}),
                                      [&](Part part) { return parts.at(static_cast<std::size_t>(part)); });
  int outside = 0;
  for (std::uint64_t seed = 0; seed < 100; ++seed) {
    const HistoryReading end = trace(problem, seed, 4000).leaps.back().back();
    outside += std::abs(end.share.works - 100.0 / 101 * 100 / 101) > end.margin ? 1 : 0;
  }
  EXPECT_LE(outside, 10);
}

TEST(RepairTrace, TheMarginAllowsForAStartThatIsFarFromTheLongRun) {
  // The second part outlasts most histories, though in the long run it is nearly always down.
  const std::vector parts{repaired(100, 1), repaired(1e6, 1e9)};
  const Problem problem = with_repair(network_of(3, {{0, 1, {0.5, 0.5}}, {1, 2, {0.5, 0.5}}}),
                                      [&](Part part) { return parts.at(static_cast<std::size_t>(part)); });
  const HistoryReading end = trace(problem, 1, 4000).leaps.back().back();
  EXPECT_GT(end.share.works, 0.9);
  EXPECT_GT(end.margin, end.share.works - 0.001);
}

TEST(RepairTrace, TheFirstOutageIsTheOneThatTheEventsReach) {
  const Problem problem = side_by_side({repaired(90, 10, Redundancy(3, 2))});
  for (std::uint64_t seed = 0; seed < 10; ++seed) {
    const RepairTrace each = trace(problem, seed, 200'000);
    const auto ends = std::find_if(each.events.begin(), each.events.end(), [](const HistoryEvent& event) {
      return event.down_hours > 0 && event.network_up;
    });
    ASSERT_NE(ends, each.events.end());
    EXPECT_EQ(each.first_outage.back().hours, ends->hours);
    for (const HistoryEvent& event : each.events) EXPECT_EQ(event.network_up, event.down.size() < 2);
  }
}

TEST(RepairTrace, ANetworkThatIsAlmostNeverDownMeetsNoOutageAndExpectsNone) {
  const RepairTrace safe = trace(side_by_side({repaired(87'600, 2, Redundancy(3))}), 1);
  const HistoryReading& end = safe.leaps.back().back();
  EXPECT_TRUE(safe.first_outage.empty());
  EXPECT_LT(end.expected_outages, 1e-4);
  EXPECT_GT(end.margin, safe.availability.value.fails);
}

TEST(RepairTrace, RefusesWhatHasNoHistory) {
  EXPECT_THROW(trace(bridge(), 1), Refusal);
  EXPECT_THROW(trace(side_by_side({repaired(9, 1, Redundancy(101, 95))}), 1), Refusal);
  EXPECT_THROW(trace(side_by_side({repaired(9, 1e-9)}), 1), Refusal);
  const Problem one = side_by_side({repaired(9, 1)});
  EXPECT_THROW(trace(one.with_network(one.network(), Demand{1}), 1), Refusal);
}

}  // namespace
}  // namespace layercut::testing
