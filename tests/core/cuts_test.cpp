#include "cuts/likeliest_cuts.hpp"

#include <gtest/gtest.h>

#include <algorithm>
#include <functional>
#include <map>

#include "support/exact.hpp"
#include "support/networks.hpp"
#include "support/problems.hpp"
#include "verdicts/judge.hpp"

namespace layercut {
namespace {

// Every minimal cut that can fail, as a set of coordinates, by trying all sets.
std::map<std::uint32_t, double> all_minimal_cuts(const Problem& problem) {
  const Network& network = problem.network();
  const std::size_t length = coordinate_count(network);
  const Judge judge = judge_of(problem);
  StateVector best(length, 1);
  for (std::size_t i = 0; i < length && testing::is_flow(problem); ++i) {
    const bool works = coordinate_probability(network, i).works > 0;
    best[i] = works ? static_cast<std::uint8_t>(problem.states(part_at(network, i)).size() - 1) : 0;
  }
  std::vector<bool> separates(std::size_t{1} << length);
  std::map<std::uint32_t, double> cuts;
  for (std::uint32_t set = 0; set < separates.size(); ++set) {
    StateVector x = best;
    bool minimal = set != 0;
    double chance = 1;
    for (std::size_t i = 0; i < length; ++i) {
      if ((set >> i & 1) == 0) continue;
      x[i] = 0;
      chance *= coordinate_probability(network, i).fails;
      minimal = minimal && !separates[set ^ (1U << i)];
    }
    separates[set] = !judge(x);
    if (separates[set] && minimal && chance > 0) cuts[set] = chance;
  }
  return cuts;
}

std::uint32_t coordinates_of(const Network& network, const MinimalCut& cut) {
  std::uint32_t set = 0;
  for (const Part part : cut.parts) set |= 1U << coordinate_of(network, part);
  return set;
}

TEST(LikeliestCuts, AreTheLikeliestMinimalCutsOfRandomProblemsEachOnce) {
  for (std::uint64_t seed = 0; seed < 1000; ++seed) {
    const Problem problem = testing::random_problem(seed, testing::kEveryAsking.at(seed / 2 % 5), 7, 12);
    const Network& network = problem.network();
    auto expected = all_minimal_cuts(problem);
    std::vector<double> chances;
    chances.reserve(expected.size());
    for (const auto& [set, chance] : expected) chances.push_back(chance);
    std::sort(chances.begin(), chances.end(), std::greater());
    const std::size_t count = seed % 2 == 0 ? 3 : 1000;
    const std::vector<MinimalCut> found = likeliest_cuts(problem, count);
    ASSERT_EQ(found.size(), std::min(count, chances.size())) << "seed " << seed;
    for (std::size_t i = 0; i < found.size(); ++i) {
      EXPECT_NEAR(found[i].all_fail / chances[i], 1, 1e-9) << "seed " << seed;
      EXPECT_EQ(expected.erase(coordinates_of(network, found[i])), 1) << "seed " << seed;
    }
  }
}

TEST(LikeliestCuts, WithADemandAreTheFewestArcsThatLeaveTooLittle) {
  // The 30 arcs out of the source carry 2 each, and any 16 meet the demand. Every other cut is stronger.
  const Network network = testing::complete(31, 0.9);
  std::vector<Capacities> capacities;
  for (const Arc& arc : network.arcs())
    capacities.push_back({{arc.from == network.source() || arc.to == network.source() ? 2.0 : 40.0, 1}});
  const std::vector<MinimalCut> cuts = likeliest_cuts({network, {}, Demand{31, capacities}}, 5);
  ASSERT_EQ(cuts.size(), 5);
  for (const MinimalCut& cut : cuts) EXPECT_EQ(cut.parts.size(), 15);
}

TEST(LikeliestCuts, OfALargeGridLieAtItsCorners) {
  std::vector<std::size_t> sizes;
  for (const MinimalCut& cut : likeliest_cuts(testing::grid(50, 50, 0.99), 7))
    sizes.push_back(cut.parts.size());
  EXPECT_EQ(sizes, (std::vector<std::size_t>{2, 2, 3, 3, 3, 3, 4}));
}

}  // namespace
}  // namespace layercut
