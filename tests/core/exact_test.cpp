#include "exact/exact.hpp"

#include <algorithm>
#include <cmath>
#include <utility>

#include "exact/candidates.hpp"
#include "exact/curve.hpp"
#include "exact/enumerate.hpp"
#include "network/timeline.hpp"
#include "network/variants.hpp"
#include "support/exact.hpp"
#include "support/networks.hpp"

namespace layercut::testing {
namespace {

// The same links, each as two opposite arcs whose probabilities differ too little to show.
Network with_opposite_arcs(const Network& network) {
  std::vector<Arc> arcs;
  for (const Arc& arc : network.arcs()) {
    arcs.push_back({arc.from, arc.to, arc.probability, true});
    arcs.push_back({arc.to, arc.from, {arc.probability.works, arc.probability.fails * (1 + 1e-14)}, true});
  }
  return {network.nodes(), std::move(arcs), network.source(), network.sink()};
}

Network reversed(const Network& network) {
  std::vector<Arc> arcs = network.arcs();
  for (Arc& arc : arcs) std::swap(arc.from, arc.to);
  return {network.nodes(), std::move(arcs), network.sink(), network.source()};
}

TEST(Exact, MatchesBruteForceOnRandomNetworks) {
  for (std::uint64_t seed = 0; seed < 600; ++seed) {
    const Network network = random_network(seed, 6, 11);
    ASSERT_TRUE(agree(solve_exact(network), brute_force(network))) << "seed " << seed;
  }
}

TEST(Exact, MatchesBatOnRandomMeshes) {
  for (std::uint64_t seed = 0; seed < 150; ++seed) {
    const Network network = random_mesh(seed, 3, 3);
    ASSERT_TRUE(agree(solve_exact(network), enumerate(network))) << "seed " << seed;
  }
}

TEST(Exact, GivesTheSameInAnyOrderAndFromEitherEnd) {
  for (std::uint64_t seed = 0; seed < 40; ++seed) {
    const Network network = random_mesh(seed, 5, 6);
    ASSERT_TRUE(agree(solve_exact(shuffled(reversed(network), seed)), solve_exact(network)))
        << "seed " << seed;
  }
}

TEST(Exact, KeepsTheDigitsOfARareFailure) {
  EXPECT_NEAR(solve_exact(shuffled(grid(8, 8, 0.999999), 1)).fails / 2.000004000003e-12, 1, 1e-12);
  EXPECT_NEAR(solve_exact(complete(10, 0.9)).fails / 2.0000014300544066e-09, 1, 1e-12);
}

TEST(Exact, TreatsOppositeOneWayArcsLikeATwoWayArc) {
  const Network network = grid(4, 7, 0.8);
  EXPECT_TRUE(agree(solve_exact(with_opposite_arcs(network)), solve_exact(network)));
}

TEST(Exact, SolvesADenseAcyclicNetwork) {
  constexpr std::uint32_t kNodes = 16;
  // A node is missed if the arcs from all k nodes reached before it fail, so only k matters.
  std::vector<double> reached{0, 1};
  for (std::uint32_t node = 1; node + 1 < kNodes; ++node) {
    reached.push_back(0);
    for (std::size_t k = node; k > 0; --k) {
      reached[k + 1] += reached[k] * (1 - std::pow(0.7, k));
      reached[k] *= std::pow(0.7, k);
    }
  }
  double fails = 0;
  for (std::size_t k = 1; k < reached.size(); ++k) fails += reached[k] * std::pow(0.7, k);
  EXPECT_TRUE(agree(solve_exact(shuffled(complete(kNodes, 0.3, true), 1)), {1 - fails, fails}));
}

TEST(Exact, SolvesAVeryLongLadder) {
  // To first order in q^2, the cuts are the pairs of rails and the two corners.
  constexpr std::uint32_t kRungs = 20'000;
  EXPECT_NEAR(solve_exact(shuffled(grid(2, kRungs, 0.999999999), 1)).fails / ((kRungs + 1) * 1e-18), 1, 1e-8);
}

TEST(Exact, DeclinesAHopelessNetworkWithoutStarting) {
  const Network network = grid(40, 40, 0.9);
  const ExactCost cost = predict_exact(network);
  EXPECT_FALSE(cost.feasible);
  EXPECT_EQ(cost.width, 40);
  EXPECT_TRUE(std::isfinite(cost.seconds) && std::isfinite(cost.bytes));
  bool started = false;
  EXPECT_NE(refusal_of([&] { solve_exact(network, {}, [&](double) { started = true; }); }).find("1 GB"),
            std::string::npos);
  EXPECT_FALSE(started);
}

TEST(Exact, KeepsToItsLimits) {
  const Network network = grid(9, 9, 0.9);
  const ExactCost cost = predict_exact(network);
  EXPECT_NE(refusal_of([&] { solve_exact(network, {cost.seconds / 4}); }).find("time"), std::string::npos);
  EXPECT_NE(refusal_of([&] { solve_exact(network, {1, cost.bytes / 2}); }).find("memory"), std::string::npos);
  EXPECT_EQ(refusal_of([&] { solve_exact(network, {cost.seconds * 1.1, cost.bytes * 1.1}); }), "");
}

TEST(Exact, ReportsProgressThatOnlyGrows) {
  std::vector<double> reports;
  solve_exact(grid(9, 20, 0.9), {}, [&](double done) { reports.push_back(done); });
  ASSERT_GE(reports.size(), 3);
  EXPECT_TRUE(std::is_sorted(reports.begin(), reports.end()));
  EXPECT_GT(reports.back(), 0.5);
  EXPECT_LE(reports.back(), 1);
}

TEST(ExactCurve, MatchesBruteForceAtEveryCommonP) {
  const std::vector<double> points{0, 0.3, 0.999999, 1};
  for (std::uint64_t seed = 0; seed < 150; ++seed) {
    const Network network = random_network(seed, 6, 10);
    const auto variant = [&](std::size_t i) { return variant_at(network, Axis::kP, points[i]); };
    const auto curve = exact_curve(network, Axis::kP, points);
    for (std::size_t i = 0; i < points.size(); ++i)
      ASSERT_TRUE(agree(curve.at(i), brute_force(variant(i).network())))
          << "seed " << seed << ", p " << points[i];
  }
}

// The forecast for this mesh is far too low.
Network underrated() { return random_mesh(11, 6, 6); }

TEST(ExactCurve, FitsManyPointsInTheMemoryThatOneNeeds) {
  const Problem problem = underrated();
  const std::vector<double> points{0.1, 0.2, 0.3, 0.4, 0.5, 0.6, 0.7, 0.8, 0.9};
  const auto curve = exact_curve(problem, Axis::kP, points, {HUGE_VAL, 2e6});
  ASSERT_EQ(curve.size(), points.size());
  for (std::size_t i = 0; i < points.size(); ++i)
    EXPECT_TRUE(agree(curve[i], solve_exact(variant_at(problem, Axis::kP, points[i]))));
  EXPECT_THROW(exact_curve(problem, Axis::kP, points, {HUGE_VAL, 5e5}), OverBudget);
}

TEST(ExactCurve, InsistsOnlyWhereOneSolutionIsReallyQuickEnough) {
  const Problem problem = underrated();
  const double forecast = ExactCurve(problem, Axis::kP, {}).expect(1, 0);
  const auto insist = [&](double seconds) {
    ExactCurve(problem, Axis::kP, {.solution_seconds = seconds}).insist(1, 100);
  };
  EXPECT_THROW(insist(1.5 * forecast), OverBudget);
  EXPECT_NO_THROW(insist(100 * forecast));
}

TEST(ExactCurve, DecaysOnlyTheArcsWithARate) {
  const Network network = network_of(3, {{0, 1, {1, 0}}, {1, 2, {0.5, 0.5}}, {1, 2, {1, 0}}});
  const Problem ageing(network, {}, Connection{},
                       {{{law::Lifetime(law::Exponential{1e-6})}, {}, {}}, {{}, {}, {}}, {}});
  // More points than one pass takes.
  std::vector<double> hours{1e-9};
  while (hours.size() < 100) hours.push_back(1.5 * hours.back());
  const auto curve = exact_curve(ageing, Axis::kTime, hours);
  EXPECT_NEAR(curve.at(0).fails / 1e-15, 1, 1e-14);
  EXPECT_NEAR(curve.at(90).works / std::exp(-1e-6 * hours[90]), 1, 1e-14);
  EXPECT_NE(refusal_of([&] { variant_at(ageing, Axis::kTime, -1); }), "");
}

TEST(ExactCandidates, AreRankedHoweverManyThereAre) {
  const auto ranked = [](const std::vector<Expense>& passes) {
    std::vector<Candidate> candidates;
    for (const Expense pass : passes) candidates.emplace_back().forecast.pass = pass;
    rank(candidates, false, 100);
    std::vector<double> seconds(candidates.size());
    for (std::size_t i = 0; i < seconds.size(); ++i) seconds[i] = candidates[i].forecast.pass.seconds;
    return seconds;
  };
  EXPECT_EQ(ranked({{3, 1}, {1, 1}, {2, 1}}), (std::vector<double>{1, 2, 3}));
  EXPECT_EQ(ranked({{1, 101}, {500, 1}, {2, 1}, {3, 1}}), (std::vector<double>{2, 3, 1}));
}

TEST(ExactCurve, DecaysANodeThatIsPerfectAtFirst) {
  const Problem ageing(network_of(3, {{0, 1, {}}, {1, 2, {}}}), {}, Connection{},
                       {{{}, {}}, {{}, {law::Lifetime(law::Exponential{0.5})}, {}}, {}});
  const auto curve = exact_curve(ageing, Axis::kTime, {2});
  EXPECT_NEAR(curve.at(0).works, std::exp(-1), 1e-15);
}

}  // namespace
}  // namespace layercut::testing
